"""The usual categories of each part of speech, which the chart tries beside the parser's own."""

from typing import NamedTuple

from mink_py.ccg.category import NP, VP, Category, S, backward, forward, read_category
from mink_py.search import costs

# The forms of a noun phrase, and of a verb phrase or clause. Each is a bit of a set.
NOUN, DETERMINED, MODIFIED, PRONOUN = 1, 2, 4, 8
BARE, TENSED, ING, PARTICIPLE, PREDICATE, INFINITIVE = 16, 32, 64, 128, 256, 512
NOMINAL = NOUN | DETERMINED | MODIFIED | PRONOUN
ANY_FORM = 0
VERB_FORMS = {"VB": BARE, "VBP": BARE, "VBG": ING, "VBN": PARTICIPLE}
PRENOMINAL = forward(NP, NP)


class Use(NamedTuple):
    """One way to use a word.

    `relation` is the arc from its phrase to what that modifies. A function word hangs from its first
    argument by its `marker`. It `takes` some forms of what it modifies, and `gives` the whole a form.
    """

    upos: str
    category: Category
    role: str
    relation: str = ""
    marker: str = ""
    cost: int = 0
    takes: int = ANY_FORM
    gives: int = ANY_FORM
    plain: Category | None = None
    listed: bool = False  # only for a word with an entry of its own


def _uses(upos: str, categories: str, use: Use) -> list[Use]:
    written = categories.replace("VP", r"(S\NP)").split()
    return [use._replace(upos=upos, category=read_category(text)) for text in written]


def _as(role: str, relation: str = "", marker: str = "", cost: int = 0) -> Use:
    return Use("", NP, role, relation, marker, cost)


_BEFORE_NOUN = _as("")._replace(takes=NOUN, gives=NOUN)
_ADVERB = _as("advmod", "advmod")
_RELATIVE = _as("relative", "acl:relcl")._replace(gives=MODIFIED, listed=True)
_AUXILIARY = _as("aux", "aux")._replace(gives=TENSED, listed=True)

# A noun is a vocative only at the start.
VOCATIVE = "vocative"

USES: list[Use] = [
    *_uses("NOUN", "NP", _as("")._replace(gives=NOUN)),
    *_uses(
        "NOUN",
        "NP/NP",
        _BEFORE_NOUN._replace(role="compound", relation="compound", plain=NP, cost=costs.COMPOUND),
    ),
    *_uses("NOUN", "S/S", _as(VOCATIVE, VOCATIVE, cost=costs.VOCATIVE)._replace(plain=NP)),
    *_uses("PRON", "NP", _as("")._replace(gives=PRONOUN, listed=True)),
    *_uses(
        "PRON",
        "NP/NP",
        _BEFORE_NOUN._replace(role="possessor", relation="nmod:poss", gives=DETERMINED, listed=True),
    ),
    *_uses("PRON", r"NP\NP/VP", _RELATIVE._replace(marker="nsubj")),
    *_uses("PRON", r"NP\NP/(S/NP)", _RELATIVE._replace(marker="obj")),
    *_uses("DET", "NP/NP", _BEFORE_NOUN._replace(role="det", relation="det", gives=DETERMINED)),
    *_uses(
        "DET",
        "NP/NP",
        _as("det", "det:predet", cost=costs.PREDETERMINER)._replace(takes=DETERMINED, gives=DETERMINED),
    ),
    *_uses("DET", "NP", _as("", cost=costs.BARE_DETERMINER)._replace(gives=PRONOUN, listed=True)),
    *_uses("NUM", "NP/NP", _BEFORE_NOUN._replace(role="nummod", relation="nummod")),
    *_uses("NUM", "NP", _as("", cost=costs.BARE_NUMBER)._replace(gives=DETERMINED)),
    *_uses(
        "NUM", r"NP\NP", _as("nummod", "nummod", cost=costs.NUMBER_AFTER_NOUN)._replace(takes=NOUN, plain=NP)
    ),
    *_uses("ADJ", "NP/NP", _BEFORE_NOUN._replace(role="amod", relation="amod")),
    *_uses("ADJ", "VP", _as("complement", cost=costs.PREDICATIVE)._replace(gives=PREDICATE)),
    *_uses("ADV", r"S/S S\S VP/VP VP\VP", _ADVERB._replace(cost=costs.ADVERBIAL)),
    *_uses("ADV", "NP/NP/(NP/NP)", _ADVERB._replace(cost=costs.DEGREE)),
    *_uses("ADV", r"NP\NP/S", _RELATIVE._replace(marker="advmod")),
    *_uses(
        "ADV",
        r"S/S/S S\S/S VP\VP/S",
        _as("advcl", "advcl", "advmod", costs.SUBORDINATOR)._replace(listed=True),
    ),
    *_uses("ADV", "PP", _as("complement", cost=costs.ADVERB_AS_COMPLEMENT)),
    *_uses("ADP", r"NP\NP/NP", _as("nmod", "nmod", "case")._replace(gives=MODIFIED)),
    *_uses("ADP", r"S\S/NP VP\VP/NP", _as("obl", "obl", "case", costs.ADVERBIAL)),
    *_uses("ADP", "PP/NP", _as("complement", "obl", "case")),
    *_uses("ADP", r"S/S/NP S\S/PP VP\VP/PP", _as("obl", "obl", "case", costs.UNUSUAL_PREPOSITION)),
    *_uses("ADP", r"S/S/VP S\S/VP VP\VP/VP", _as("advcl", "advcl", "mark", costs.PREPOSITION_OF_VERB)),
    *_uses("ADP", r"S\S VP\VP", _as("particle", "compound:prt", cost=costs.PARTICLE)),
    *_uses("SCONJ", r"S/S/S S\S/S VP\VP/S", _as("advcl", "advcl", "mark", costs.SUBORDINATOR)),
    *_uses("SCONJ", r"S/S/VP S\S/VP VP\VP/VP", _as("advcl", "advcl", "mark", costs.PREPOSITION_OF_VERB)),
    *_uses("SCONJ", "S/S", _as("ccomp", "mark", cost=costs.COMPLEMENTISER)),
    *_uses("PART", "VP/VP", _as("mark", "mark")._replace(takes=BARE, gives=INFINITIVE, listed=True)),
    *_uses("PART", "S/S VP/VP", _ADVERB._replace(listed=True, cost=costs.NEGATION)),
    *_uses(
        "PART", r"NP/NP\NP", _as("possessor", "nmod:poss", "case")._replace(gives=DETERMINED, listed=True)
    ),
    *_uses("AUX", "S/S VP/VP", _AUXILIARY._replace(takes=BARE | ING | PARTICIPLE)),
    *_uses(
        "AUX",
        "S/S VP/VP",
        _AUXILIARY._replace(role="passive", relation="aux:pass", takes=PARTICIPLE, cost=costs.PASSIVE),
    ),
    *_uses("AUX", "S/S VP/VP", _AUXILIARY._replace(role="cop", relation="cop", takes=PREDICATE)),
    *_uses("AUX", "VP/NP VP/PP", _as("head", "", "cop")._replace(gives=TENSED, listed=True)),
    *_uses("CCONJ", "CONJ", _as("cc")),
    *_uses("CCONJ", "S/S", _as("cc", "cc", cost=costs.OPENING_CONJUNCTION)),
    *_uses("INTJ", r"S/S S\S VP/VP VP\VP", _as("discourse", "discourse")),
    *_uses("PUNCT", "PUNCT", _as("punct")),
    *_uses("PUNCT", "CONJ", _as("cc", cost=costs.COMMA_AS_CONJUNCTION)._replace(listed=True)),
    *_uses("VERB", "VP VP/NP S S/NP", _as("head")),
    *_uses(
        "VERB", "VP/NP/NP VP/VP VP/VP/NP S/NP/NP S/VP S/VP/NP", _as("head", cost=costs.FURTHER_COMPLEMENT)
    ),
    *_uses("VERB", "VP/S", _as("head", cost=costs.CLAUSE_AS_COMPLEMENT)),
    *_uses(
        "VERB",
        "NP/NP",
        _BEFORE_NOUN._replace(role="amod", relation="amod", cost=costs.PARTICIPLE_BEFORE_NOUN),
    ),
]

_POSTNOMINAL = backward(NP, NP)
# For a phrase of each category: the forms in which it may become a modifier, and how.
CHANGES: dict[Category, list[tuple[int, Use]]] = {
    forward(S, NP): [
        (TENSED, Use("", _POSTNOMINAL, "relative", "acl:relcl", cost=costs.BARE_RELATIVE, gives=MODIFIED))
    ],
    VP: [
        (ING | PARTICIPLE, Use("", _POSTNOMINAL, "acl", "acl", cost=costs.REDUCED_RELATIVE, gives=MODIFIED)),
        (INFINITIVE | ING, Use("", backward(VP, VP), "advcl", "advcl", cost=costs.BARE_ADVERBIAL)),
        (INFINITIVE | ING, Use("", backward(S, S), "advcl", "advcl", cost=costs.BARE_ADVERBIAL)),
    ],
    S: [
        (TENSED, Use("", backward(S, S), "conj", "parataxis", cost=costs.RUN_ON_CLAUSE)),
        (BARE, Use("", backward(S, S), "conj", "parataxis", cost=costs.RUN_ON_COMMAND)),
    ],
}
# "DINING ROOM table"
NAME_AS_COMPOUND = Use(
    "", forward(NP, NP), "compound", "compound", cost=costs.COMPOUND, takes=NOUN, gives=NOUN
)

# A schema such as X|X fits many uses. These are only for their own words, unless the parser says so.
CLOSED_TAGS = {
    "AUX": frozenset(
        {"be", "do", "have", "can", "could", "may", "might", "must", "shall", "should", "will", "would"}
    ),
    "PART": frozenset({"to", "not", "n't", "'s", "'"}),
    "PUNCT": frozenset[str](),
}
# The tags that stand for one of the above, and the usual Penn tag of each.
SAME_TAG = {"PROPN": "NOUN", "X": "NOUN", "SYM": "NOUN"}
PENN_TAGS = {
    "ADJ": "JJ",
    "ADP": "IN",
    "ADV": "RB",
    "AUX": "MD",
    "CCONJ": "CC",
    "DET": "DT",
    "INTJ": "UH",
    "NOUN": "NN",
    "NUM": "CD",
    "PART": "TO",
    "PRON": "PRP",
    "PUNCT": ",",
    "SCONJ": "IN",
}
