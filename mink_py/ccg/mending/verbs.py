# cython: nonecheck=True
"""Mends a verb's own arcs: its voice, its particle, and its objects."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import HELPERS, OBJECTS, SUBJECTS, Arcs
from mink_py.ccg.mending.arguments import find_agent, find_recipient, mend_objects, mend_thing_told
from mink_py.ccg.mending.conjuncts import join_objects, share_object
from mink_py.ccg.mending.orders import find_addressee, find_perfect
from mink_py.parsing.irregular_verbs import IRREGULAR_PASTS

_FORMS_OF_BE = frozenset({"am", "are", "be", "been", "is", "was", "were"})


def mend_contraction(arcs: Arcs, word: int) -> None:
    """ "she's TAKEN the keys" and "he's LEFT" have "has", and "she'd TAKEN them" has "had"."""
    verb = arcs.head(word)
    if verb < word or arcs.deprel(word) not in HELPERS or arcs.lemma(word) == "have":
        return
    if arcs.every(verb, HELPERS)[-1] != word:
        perfect = arcs.key(arcs.every(verb, HELPERS)[-1]) == "been" and arcs.key(word + 1) != "have"
    elif arcs.key(verb) in words.PERFECT_FORMS and not arcs.find(verb, ("det", "case")):
        perfect = arcs.fine_tag(arcs.find(verb, SUBJECTS)) != "WP" or arcs.key(verb) != "left"
        if perfect:
            arcs.retag(verb, "VERB", "VBN", words.PERFECT_FORMS[arcs.key(verb)])
    elif arcs.fine_tag(verb) in ("VBD", "VBN"):
        lemma, objects = arcs.lemma(verb), arcs.every(verb, OBJECTS)
        active = bool(objects) and lemma not in words.NAMING_VERBS and not arcs.marked(verb, "by")
        perfect = active or lemma in words.INTRANSITIVES or arcs.key(word) == "'d"
    else:
        perfect = False
    if perfect:
        arcs.retag(word, "AUX", "VBD" if arcs.key(word) == "'d" else "VBZ", "have")
        arcs.relabel(word, "aux")


def past_lemma(key: str) -> str:
    """The verb of which this could be the past tense or participle, or ""."""
    if key in IRREGULAR_PASTS:
        return IRREGULAR_PASTS[key]
    if len(key) < 5 or not key.endswith("ed") or key.endswith("eed") or key in words.NOT_PASTS:
        return ""
    for lemma in (key[:-1], key[:-2], key[:-3]):
        if lemma in words.DITRANSITIVES or lemma in words.REPORTING_VERBS or lemma in words.INTRANSITIVES:
            return lemma
    return key  # its spelling does not say whether the lemma ends in "e"


def mend_passive(arcs: Arcs, copula: int) -> None:
    """In "it was LENT to Ann by Ben", a participle was taken for an adjective."""
    word = arcs.head(copula)
    lemma = past_lemma(arcs.key(word)) if word > copula and arcs.deprel(word - 1) != "det" else ""
    if word > copula and arcs.fine_tag(word) == "VBN" and arcs.deprel(word - 1) != "det":
        lemma = arcs.lemma(word) if arcs.tag(word) == "VERB" else lemma
    if not lemma or (arcs.tag(word) not in ("ADJ", "VERB") and (arcs.head(word) or word != copula + 1)):
        return
    has_recipient = lemma in words.GIVING_VERBS and arcs.marked(word, "to")
    is_verbal = arcs.fine_tag(word) == "VBN" and arcs.tag(word) == "VERB" and lemma not in words.INTRANSITIVES
    if is_verbal or has_recipient or arcs.find(word, OBJECTS) or arcs.marked(word, "by"):
        arcs.retag(word, "VERB", "VBN", lemma)
        arcs.relabel(copula, "aux:pass")
        mend_verb(arcs, word)


def mend_verb(arcs: Arcs, verb: int) -> None:
    lemma, tag = arcs.lemma(verb), arcs.fine_tag(verb)
    if (tag == "VBD" or tag == "VBN") and IRREGULAR_PASTS.get(arcs.key(verb), lemma) != lemma:
        lemma = IRREGULAR_PASTS[arcs.key(verb)]
        arcs.retag(verb, "VERB", tag, lemma)
    if (
        tag == "VBN"
        and arcs.deprel(verb - 1) == "aux"
        and arcs.key(verb - 1) in _FORMS_OF_BE
        and arcs.head(verb - 1) == verb
        and lemma not in words.INTRANSITIVES
    ):
        arcs.relabel(verb - 1, "aux:pass")
    if tag == "VB" or tag == "VBP":
        _mend_bare_verb(arcs, verb)
    elif tag == "VBN" and lemma in words.ADDRESSING_VERBS:
        mend_thing_told(arcs, verb)
    if lemma in words.PARTICLES:
        _mend_particle(arcs, verb, words.PARTICLES[lemma])
    if lemma in words.MOTION_VERBS and arcs.key(verb + 1) in words.DIRECTIONS:
        _mend_direction(arcs, verb, verb + 1)
    if arcs.find(verb, ("conj", "parataxis")):
        share_object(arcs, verb)
        join_objects(arcs, verb)
    if arcs.find(verb, OBJECTS):
        mend_objects(arcs, verb, lemma)
    if lemma in words.GIVING_VERBS:
        find_recipient(arcs, verb)
    if arcs.fine_tag(verb) == "VBN" and arcs.find(verb, ("aux:pass",)) and not arcs.marked(verb, "by"):
        find_agent(arcs, verb)


def _mend_bare_verb(arcs: Arcs, verb: int) -> None:
    if verb == 1 and arcs.keys[0] == "have":
        find_perfect(arcs)
    elif verb == 3 and arcs.keys[1] == ",":
        find_addressee(arcs, verb)
    follows_bare_verb = arcs.deprel(verb) == "conj" and arcs.fine_tag(arcs.head(verb)) == "VB"
    if follows_bare_verb and arcs.fine_tag(verb) == "VBP" and not arcs.find(verb, SUBJECTS):
        arcs.retag(verb, "VERB", "VB", arcs.lemma(verb))  # "come and LOOK" has no tense


def _mend_particle(arcs: Arcs, verb: int, particles: frozenset[str]) -> None:
    """As in "turn the radio OFF" and "switch ON the oven"."""
    if arcs.find(verb, ("compound:prt",)):
        return
    for word in arcs.dependents[verb]:
        if word > verb and arcs.key(word) in particles and not arcs.dependents[word]:
            arcs.relabel(word, "compound:prt")
            return
    noun = arcs.head(verb + 1) if arcs.key(verb + 1) in particles else 0
    if (
        noun > verb
        and arcs.deprel(verb + 1) == "case"
        and arcs.head(noun) == verb
        and not arcs.find(verb, (*OBJECTS, "aux:pass"))
        and arcs.lemma(verb) in words.PHRASAL_VERBS
    ):
        arcs.attach(verb + 1, verb, "compound:prt")
        arcs.relabel(noun, "obj")


def _mend_direction(arcs: Arcs, verb: int, word: int) -> None:
    if arcs.head(word) == verb and arcs.deprel(word) != "advmod" and not arcs.dependents[word]:
        arcs.retag(word, "ADV", "RB", arcs.key(word))
        arcs.relabel(word, "advmod")
