# cython: nonecheck=True
"""Mends a verb's own arcs: its voice, its particle, and its objects."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import HELPERS, OBJECTS, SUBJECTS, Arcs
from mink_py.ccg.mending.conjuncts import join_objects, share_object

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
    if key in words.IRREGULAR_PASTS:
        return words.IRREGULAR_PASTS[key]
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
    if not lemma or (arcs.tag(word) not in ("ADJ", "VERB") and (arcs.head(word) or word != copula + 1)):
        return
    has_recipient = lemma in words.GIVING_VERBS and arcs.marked(word, "to")
    if has_recipient or arcs.find(word, OBJECTS) or arcs.marked(word, "by"):
        arcs.retag(word, "VERB", "VBN", lemma)
        arcs.relabel(copula, "aux:pass")
        mend_verb(arcs, word)


def mend_verb(arcs: Arcs, verb: int) -> None:
    lemma, tag = arcs.lemma(verb), arcs.fine_tag(verb)
    if (tag == "VBD" or tag == "VBN") and words.IRREGULAR_PASTS.get(arcs.key(verb), lemma) != lemma:
        lemma = words.IRREGULAR_PASTS[arcs.key(verb)]
        arcs.retag(verb, "VERB", tag, lemma)
    if (
        tag == "VBN"
        and arcs.deprel(verb - 1) == "aux"
        and arcs.key(verb - 1) in _FORMS_OF_BE
        and arcs.head(verb - 1) == verb
        and lemma not in words.INTRANSITIVES
    ):
        arcs.relabel(verb - 1, "aux:pass")
    if lemma in words.PARTICLES:
        _mend_particle(arcs, verb, words.PARTICLES[lemma])
    if lemma in words.MOTION_VERBS and arcs.key(verb + 1) in words.DIRECTIONS:
        _mend_direction(arcs, verb, verb + 1)
    if arcs.find(verb, ("conj", "parataxis")):
        share_object(arcs, verb)
        join_objects(arcs, verb)
    if arcs.find(verb, OBJECTS):
        _mend_objects(arcs, verb, lemma)
    if lemma in words.GIVING_VERBS:
        _find_recipient(arcs, verb)
    if arcs.fine_tag(verb) == "VBN" and arcs.find(verb, ("aux:pass",)) and not arcs.marked(verb, "by"):
        _find_agent(arcs, verb)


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
        and arcs.lemma(verb) in words.SWITCHING_VERBS
    ):
        arcs.attach(verb + 1, verb, "compound:prt")
        arcs.relabel(noun, "obj")


def _mend_direction(arcs: Arcs, verb: int, word: int) -> None:
    if arcs.head(word) == verb and arcs.deprel(word) != "advmod" and not arcs.dependents[word]:
        arcs.retag(word, "ADV", "RB", arcs.key(word))
        arcs.relabel(word, "advmod")


def _mend_objects(arcs: Arcs, verb: int, lemma: str) -> None:
    objects = []
    for word in arcs.every(verb, OBJECTS):
        if word > verb and arcs.key(word) in words.TIME_NOUNS and lemma not in words.REPORTING_VERBS:
            arcs.relabel(word, "obl")
        elif word > verb:
            objects.append(word)
    if len(objects) != 1 or lemma not in words.GIVING_VERBS or arcs.find(verb, ("aux:pass",)):
        return
    thing = objects[0]
    before = arcs.dependents[thing][0] if arcs.dependents[thing] else 0
    if arcs.deprel(before) == "reparandum" and _is_person(arcs, before) and not _is_person(arcs, thing):
        if arcs.tag(before + 1) == "DET" and arcs.first(before) == verb + 1:
            arcs.attach(before, verb, "iobj")
        return
    if arcs.marked(verb, "to"):
        return
    for word in arcs.right_edge(thing)[1:]:  # "gave the girl on the stage A ROSE"
        start = arcs.first(word)
        is_bare = arcs.tag(start) == "DET" and arcs.tag(start - 1) not in ("PUNCT", "INTJ")
        host = arcs.head(word)
        is_stray = arcs.deprel(word) == "appos" or (
            arcs.deprel(word) == "obj" and (arcs.is_noun(host) or _has_no_room(arcs, host, word))
        )
        if is_bare and is_stray and (_is_person(arcs, thing) or not _is_person(arcs, word)):
            arcs.relabel(thing, "iobj")
            arcs.attach(word, verb, "obj")
            return


def _has_no_room(arcs: Arcs, verb: int, thing: int) -> bool:
    """Has a relative clause's verb an object already, or no use for one?"""
    lemma = arcs.lemma(verb)
    if arcs.deprel(verb) != "acl:relcl" or lemma in words.DITRANSITIVES:
        return False
    has_gap = arcs.is_noun(verb - 1) and arcs.fine_tag(verb - 1) not in ("WDT", "WP")
    full = has_gap or arcs.find(verb, OBJECTS) != thing or bool(arcs.find(verb, ("aux:pass",)))
    return full or lemma in words.INTRANSITIVES


def _is_person(arcs: Arcs, word: int) -> bool:
    lemma = arcs.lemma(word)
    return arcs.tag(word) == "PROPN" or lemma in words.PEOPLE or lemma in words.PERSONAL_PRONOUNS - {"it"}


def label_recipient(arcs: Arcs, verb: int) -> None:
    """Where one of two objects is a gap, a person is the recipient: "the cake that Ann gave BEN"."""
    objects = [word for word in arcs.every(verb, OBJECTS) if word > verb]
    if (
        len(objects) == 1
        and arcs.lemma(verb) in words.DITRANSITIVES
        and not arcs.marked(verb, "to")
        and arcs.deprel(objects[0]) == "obj"
        and _is_person(arcs, objects[0])
    ):
        arcs.relabel(objects[0], "iobj")


def _lacks_recipient(arcs: Arcs, verb: int) -> bool:
    if arcs.lemma(verb) not in words.GIVING_VERBS or arcs.find(verb, ("iobj", "ccomp", "xcomp")):
        return False
    objects = len(arcs.every(verb, ("obj", "aux:pass")))
    return objects < 2 and not arcs.marked(verb, "to")


def _find_recipient(arcs: Arcs, verb: int) -> None:
    """In "gave the rose that Ann grew TO BEN", only one verb has a use for the phrase."""
    if not _lacks_recipient(arcs, verb):
        return
    for dependent in reversed(arcs.dependents[verb]):
        if dependent > verb and arcs.deprel(dependent) in ("obj", "obl"):
            for host in arcs.right_edge(dependent):
                if found := _spare_goal(arcs, host):
                    _lift(arcs, found, verb)
                    if arcs.deprel(host) == "acl:relcl":
                        label_recipient(arcs, host)
                    return
    noun = arcs.head(verb) if arcs.deprel(verb) == "acl:relcl" else 0
    outer = arcs.head(noun) if noun else 0
    if outer and arcs.tag(outer) == "VERB" and not _takes_goal(arcs.lemma(outer)):
        found = arcs.marked(outer, "to")
        if found and arcs.first(found) == arcs.right_edge(verb)[-1] + 1:
            arcs.attach(found, verb, "obl")


def _takes_goal(lemma: str) -> bool:
    return lemma in words.DITRANSITIVES or lemma in words.MOTION_VERBS or lemma in words.GOAL_WORDS


def _spare_goal(arcs: Arcs, host: int) -> int:
    """The host's last phrase with "to", if the host can do without it."""
    goals = [word for word in arcs.dependents[host] if arcs.key(arcs.find(word, ("case",))) == "to"]
    lemma = arcs.lemma(host)
    if not goals or goals[-1] < host or not arcs.is_noun(goals[-1]) or lemma in words.GOAL_WORDS:
        return 0
    if arcs.tag(host) != "VERB":
        is_spare = arcs.is_noun(host)
    elif lemma in words.GIVING_VERBS:
        is_spare = len(goals) + len(arcs.every(host, ("obj", "iobj", "aux:pass"))) > 2
    else:
        is_spare = lemma not in words.MOTION_VERBS or _is_person(arcs, goals[-1])
    return goals[-1] if is_spare else 0


def _find_agent(arcs: Arcs, verb: int) -> None:
    """In "was given to the boy BY ANN", the phrase was hung on the boy."""
    for host in arcs.right_edge(verb)[1:]:
        found = arcs.marked(host, "by")
        if arcs.tag(host) == "VERB" and arcs.fine_tag(host) != "VBD":
            return
        if found and arcs.is_noun(found) and arcs.lemma(host) not in words.WORKS:
            _lift(arcs, found, verb)
            return


def _lift(arcs: Arcs, word: int, verb: int) -> None:
    """Hang a phrase on a verb above it, with all that follows it on the way there."""
    host, moved = arcs.head(word), [word]
    while host != verb:
        moved += [each for each in arcs.dependents[host] if each > max(word, host)]
        host = arcs.head(host)
    for each in moved:
        if each != word and arcs.deprel(each) not in ("nmod", "obl", "advmod", "punct"):
            return
        if arcs.deprel(each) == "nmod" and arcs.key(arcs.find(each, ("case",))) not in ("by", "to"):
            return
    for each in moved:
        arcs.attach(each, verb, "obl" if arcs.deprel(each) == "nmod" else arcs.deprel(each))
