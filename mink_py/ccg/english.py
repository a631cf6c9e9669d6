"""What the tag builder knows of English and of Universal Dependencies, as tables."""

from mink_py.ccg.category import NP, PP, PUNCT, VP, Category, S

# The kinds of phrase. A nominal is always an NP inside, and a clause an S or an S\NP.
# The other two take whatever category their place asks for.
NOMINAL, CLAUSE, LINKER, FLEXIBLE = range(4)

# A word's kind and return type, by its tag.
RETURN_TYPES: dict[str, tuple[int, Category]] = {
    "VERB": (CLAUSE, VP),
    "AUX": (CLAUSE, VP),
    "ADJ": (FLEXIBLE, VP),
    "ADV": (FLEXIBLE, PP),
    "ADP": (FLEXIBLE, PP),
    "PART": (FLEXIBLE, PP),
    "SCONJ": (FLEXIBLE, PP),
    "CCONJ": (FLEXIBLE, PP),
    "INTJ": (FLEXIBLE, S),
    "PUNCT": (FLEXIBLE, PUNCT),
}
NOUN_TYPE = (NOMINAL, NP)

# What a dependent does for its head.
MODIFIER, SUBJECT, OBJECT, COMPLEMENT, AUXILIARY, COPULA, MARKER, CONJUNCTION, CONJUNCT, STOP = range(10)

FUNCTIONS = {
    "nsubj": SUBJECT,
    "csubj": SUBJECT,
    "expl": SUBJECT,
    "obj": OBJECT,
    "iobj": OBJECT,
    "ccomp": COMPLEMENT,
    "xcomp": COMPLEMENT,
    "aux": AUXILIARY,
    "cop": COPULA,
    "case": MARKER,
    "mark": MARKER,
    "cc": CONJUNCTION,
    "conj": CONJUNCT,
    "punct": STOP,
}

# Subtypes that are roles in their own right. Any other relation's role is the part before the colon.
SUBTYPE_ROLES = {
    "acl:relcl": "relative",
    "advcl:relcl": "relative",
    "aux:pass": "passive",
    "cc:preconj": "preconj",
    "compound:prt": "particle",
    "nmod:poss": "possessor",
    "obj:title": "title",
}
ROLE_FUNCTIONS = {**FUNCTIONS, "passive": AUXILIARY, "title": OBJECT}

# In these roles a verb is no clause: "WOUNDED people", "DID you go", "INCLUDING me".
VERB_AS_FUNCTION_WORD = frozenset(
    {"amod", "aux", "case", "cc", "compound", "det", "fixed", "flat", "goeswith", "mark", "passive"}
)
# Roles of the words before a noun or an adjective that belong to its own phrase.
PREMODIFIERS = frozenset({"amod", "compound", "det", "nummod", "possessor"})
PHRASE_INTERNAL = PREMODIFIERS | {"nmod", "case"}
# With a copula, dependents in these roles belong to the clause and not to its predicate.
CLAUSE_LEVEL = frozenset(
    {"advcl", "condition", "csubj", "dangling", "discourse", "dislocated", "nsubj", "parataxis", "tag"}
    | {"vocative"}
)
CLAUSE_LEVEL_BESIDE_NOUN = CLAUSE_LEVEL | {"advmod", "obl"}
# A clause without a subject stands by itself in these roles, as an imperative does.
FREE_STANDING = frozenset({"ccomp", "discourse", "list", "parataxis", "reparandum", "root", "tag", "title"})

RELATIVE_PRONOUNS = frozenset({"that", "which", "who", "whom"})
RELATIVE_WORDS = RELATIVE_PRONOUNS | {"where", "when", "why"}
QUESTION_WORDS = frozenset({"what", "which", "who", "whom", "whose", "where", "when", "why", "how"})
# "the day he left" lacks no object, as "the box he left" does.
ADVERBIAL_NOUNS = frozenset({"day", "minute", "moment", "night", "place", "reason", "time", "way", "year"})
# "can't go" denies the modal, where "mustn't go" denies the going.
NEGATED_FROM_OUTSIDE = frozenset({"can", "could", "ca"})
NEGATIONS = frozenset({"not", "n't", "nt"})
TAG_VERBS = frozenset(
    {"am", "are", "is", "was", "were", "do", "does", "did", "have", "has", "had"}
    | {"can", "ca", "could", "will", "wo", "would", "shall", "should"}
)
# "SHOULD it rain", "HAD I known"
INVERTED_CONDITIONS = frozenset({"had", "should", "were"})
# These are not said of their clause's subject: "it's cheap, CONSIDERING its size".
DANGLING_PARTICIPLES = frozenset(
    {"according", "assuming", "barring", "concerning", "considering", "depending", "excluding", "including"}
    | {"judging", "regarding", "supposing"}
)
# A clause with one of these stands outside a negation: "don't go IF it rains".
CONDITIONS = frozenset(
    {"although", "because", "if", "once", "since", "though", "till", "unless", "until", "when", "whenever"}
)
CLAUSE_NEGATIONS = NEGATIONS | {"never"}
# A conjunct with one of these is set against a negation before it: "don't push BUT pull".
CONTRASTS = frozenset({"always", "but", "instead", "just", "only", "rather", "simply", "yet"})
# These reach over "or" but count only one conjunct: "AN apple and milk".
SINGULAR_DETERMINERS = frozenset({"a", "an", "another"})
# In these roles a participle with no auxiliary is passive: "a book WRITTEN by Ann".
PARTICIPLE_ROLES = frozenset({"acl", "advcl", "relative", "xcomp"})
LIST_SEPARATORS = frozenset({",", ";", "/", "&"})
FINITE_TAGS = frozenset({"MD", "VBD", "VBP", "VBZ"})
NOUN_TAGS = frozenset({"NOUN", "NUM", "PRON", "PROPN"})
PREPOSITION_TAGS = frozenset({"ADP", "SCONJ"})
