# cython: nonecheck=True
"""Finds the places in a tree that a mend may apply to.

A stream has already called the categories within a plain noun phrase final (`provisional.settled_part`),
so no mend changes an arc there.
"""

from mink_py.ccg import english
from mink_py.ccg.english import CONJUNCT, COPULA, SUBJECT
from mink_py.ccg.labels import WordLabels
from mink_py.ccg.mending import (
    arguments,
    clauses,
    complements,
    conjuncts,
    orders,
    pasts,
    phrases,
    questions,
    relatives,
    subjects,
    verbs,
)
from mink_py.ccg.mending.arcs import OBJECTS, SUBJECTS, Arcs
from mink_py.ccg.mending.verbs import mend_passive, mend_verb
from mink_py.ccg.tagging import top_down
from mink_py.ccg.word_lists import SAYING_VERBS, THINKING_WORDS, VERBS_WITH_A_TITLE
from mink_py.parsing.irregular_verbs import IRREGULAR_PASTS
from mink_py.parsing.tree import Tree

_PRONOUNS = english.RELATIVE_PRONOUNS
_WATCHED = _PRONOUNS | {"'d", "'s", "-", "to", "what", "where", "whether"}
_SUBJECTS = frozenset(SUBJECTS)
_MAYBE_RELATIVE = frozenset({"acl", "acl:relcl", "advcl", "ccomp", "parataxis"})
_LOOSE = frozenset({"advcl", "parataxis"})
_SUBORDINATE = frozenset({"advcl", "ccomp", "csubj", "obl", "parataxis", "xcomp"})


def mended(
    tree: Tree, keys: list[str], lemmas: list[str], labels: list[WordLabels], dependents: list[list[int]]
) -> Arcs | None:
    """A likelier tree for the same words, whose arcs may cross; or None if this one will do."""
    arcs = Arcs(tree, keys, lemmas, labels, dependents)
    watched = [at + 1 for at in range(len(keys)) if keys[at] in _WATCHED]
    if len(watched) > 1 and not _mend_embeddings(arcs):
        arcs = Arcs(tree, keys, lemmas, labels, dependents)
    _mend_clauses(arcs)
    for word in range(len(keys), 0, -1):  # a gap is looked for once its preposition is in place
        if watched and watched[-1] == word:
            _mend_function_word(arcs, watched.pop())
        elif arcs.labelled(word).function == COPULA and arcs.deprel(word) == "cop":
            mend_passive(arcs, word)
            if arcs.deprel(arcs.head(word)) in _LOOSE:
                complements.mend_loose_clause(arcs, arcs.head(word))
    for word in range(1, len(keys) + 1):
        if arcs.labelled(word).is_verb:
            if arcs.deprel(word) in _SUBORDINATE:
                _mend_subordinate(arcs, word)
            mend_verb(arcs, word)
            if arcs.deprel(word) in _MAYBE_RELATIVE:
                relatives.mend_bare_relative(arcs, word)
    return arcs if arcs.edited and _is_one_tree(arcs) else None


def _mend_embeddings(arcs: Arcs) -> bool:
    """False if the words around a centre embedding were so hung that no tree is left."""
    pronouns = 0
    for word in range(1, len(arcs.keys) + 1):
        if arcs.keys[word - 1] in _PRONOUNS:
            pronouns += 1
        elif pronouns > 1 and arcs.is_noun(word - 1):
            relatives.mend_centre_embedding(arcs, word)
            if arcs.edited and not _is_one_tree(arcs):
                return False
    return True


def _mend_clauses(arcs: Arcs) -> None:
    if arcs.key(1) in ("what", "who", "whom"):
        _mend_wh_question(arcs)
    elif arcs.key(1) == "whose":
        questions.mend_copular_question(arcs)
    elif arcs.key(1) == "thanks" and not arcs.head(1):
        clauses.mend_thanks(arcs)
    elif arcs.key(1) == "neither":
        conjuncts.find_verb_after_neither(arcs, arcs.dependents[0][0])
    if arcs.deprel(len(arcs.keys)) == "flat":
        phrases.find_last_adverb(arcs, len(arcs.keys))
    for word in range(1, len(arcs.keys) + 1):
        if arcs.is_noun(word) and arcs.key(word) in IRREGULAR_PASTS and arcs.tag(word) in ("NOUN", "PROPN"):
            clauses.mend_past_as_noun(arcs, word)
        function = arcs.labelled(word).function
        if function == SUBJECT:
            _mend_subject(arcs, word)
        elif function == CONJUNCT and arcs.deprel(word) == "conj" and arcs.deprel(arcs.head(word)) == "conj":
            conjuncts.flatten_series(arcs, word)
        elif function == CONJUNCT and arcs.tag(word) == "PROPN":
            conjuncts.mend_place_name(arcs, word)
    root = arcs.dependents[0][0]
    if arcs.deprels[0] == "reparandum":
        orders.find_title(arcs, root)
        root = arcs.dependents[0][0]
    if root == 1 and arcs.keys[0] in VERBS_WITH_A_TITLE:
        orders.mark_title(arcs)
    if root <= 4 and not arcs.labelled(root).finite:
        if root == 1 and arcs.xpos[0] == "VB":
            orders.find_speaker(arcs, root)
        else:
            pasts.find_past_verb(arcs, root)
            root = arcs.dependents[0][0]
    if arcs.is_noun(root):
        if not orders.find_order(arcs, root):
            clauses.find_main_verb(arcs, root)
    elif arcs.key(1) in english.INVERTED_CONDITIONS:
        clauses.mend_condition(arcs)


def _mend_subject(arcs: Arcs, word: int) -> None:
    if arcs.deprel(word) in _SUBJECTS:
        verb = arcs.head(word)
        first = arcs.find(verb, SUBJECTS)
        if verb and first < word:
            clauses.mend_two_subjects(arcs, verb, first, word)
        elif verb == word + 1 and arcs.deprel(verb) == "aux" and arcs.head(verb):
            questions.mend_question(arcs, word, verb)
        elif arcs.find(word, ("case",)):
            subjects.mend_marked_subject(arcs, word)
        elif arcs.labelled(word).is_verb and arcs.find(word, SUBJECTS):
            arcs.relabel(word, "csubj")
    elif arcs.deprel(word) == "nsubj:outer":
        complements.mend_cleft(arcs, word)


def _mend_wh_question(arcs: Arcs) -> None:
    if arcs.lemma(2) == "do" and arcs.dependents[2]:
        questions.mend_do_support(arcs)
    elif arcs.lemma(2) == "do" and arcs.deprel(2) == "aux" and arcs.head(2) > 3:
        questions.find_supported_verb(arcs)
    elif arcs.deprel(2) == "cop" and not arcs.head(1):
        questions.mend_stranded_question(arcs)
    elif arcs.deprel(3) == "cop" and not arcs.head(2) and arcs.head(3) > 3:
        subjects.find_clausal_subject(arcs, 2)


def _mend_subordinate(arcs: Arcs, verb: int) -> None:
    head, deprel, tag = arcs.head(verb), arcs.deprel(verb), arcs.fine_tag(verb)
    if head > verb:
        if tag == "VBG" and deprel == "advcl":
            subjects.find_gerund_subject(arcs, verb)
    elif arcs.key(arcs.first(verb)) == "to":
        complements.mend_infinitive(arcs, verb)
    elif tag == "VBG" and arcs.first(verb) == verb:
        complements.mend_gerund(arcs, verb)
    elif arcs.key(verb) == "attached" or arcs.key(verb) == "enclosed":
        complements.mend_attachment(arcs, verb)
    elif tag == "VBD" and deprel == "advcl" and head == verb - 1 and not arcs.find(verb, SUBJECTS):
        conjuncts.join_verb_series(arcs, verb)
    elif not arcs.find(verb, SUBJECTS):
        if tag == "VBN" and arcs.lemma(head) == "have":
            subjects.mend_perfect(arcs, verb)
        elif arcs.lemma(head) in THINKING_WORDS:
            subjects.find_reported_subject(arcs, verb)
    elif deprel == "parataxis" and arcs.lemma(verb) in SAYING_VERBS:
        complements.mend_quotation(arcs, verb)
    elif deprel in _LOOSE:
        complements.mend_loose_clause(arcs, verb)


def _mend_function_word(arcs: Arcs, word: int) -> None:
    key = arcs.key(word)
    if key == "'s" or key == "'d":
        verbs.mend_contraction(arcs, word)
    elif key == "whether":
        phrases.mend_whether(arcs, word)
    elif key == "to":
        if arcs.head(word) < word:
            relatives.mend_stranding(arcs, word)
    elif key == "that" and arcs.tag(word - 1) == "VERB":
        clauses.mend_report(arcs, word)
    elif key == "where":
        relatives.mend_stranded_place(arcs, word)
    elif key == "-":
        phrases.mend_hyphens(arcs, word)
    elif key != "what" and (arcs.is_noun(word - 1) or arcs.key(word - 1) == ","):
        relatives.mend_relative(arcs, word)
    elif arcs.deprel(word) == "obl" and not arcs.dependents[word]:
        arguments.mend_bare_oblique(arcs, word)
    elif key == "what" and arcs.deprel(word) in OBJECTS and arcs.head(word) > word:
        arguments.label_recipient(arcs, arcs.head(word))


def _is_one_tree(arcs: Arcs) -> bool:
    return len(top_down(arcs.dependents)) == len(arcs.keys)
