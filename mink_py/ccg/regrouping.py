# cython: nonecheck=True
"""Regroups a word and its dependents into a phrase as CCG sees it.

Universal Dependencies hangs prepositions, copulas, complementisers and conjunctions on the content word.
Here each becomes the head of a layer of its own, with the content word's phrase as its complement.
"""

from mink_py.ccg import word_lists
from mink_py.ccg.category import NP, PP, VP, Category, S
from mink_py.ccg.english import (
    AUXILIARY,
    CLAUSE,
    CLAUSE_LEVEL,
    CLAUSE_LEVEL_BESIDE_NOUN,
    COMPLEMENT,
    CONJUNCT,
    CONJUNCTION,
    COPULA,
    DANGLING_PARTICIPLES,
    FLEXIBLE,
    INVERTED_CONDITIONS,
    LINKER,
    LIST_SEPARATORS,
    MARKER,
    NEGATED_FROM_OUTSIDE,
    NEGATIONS,
    NOMINAL,
    OBJECT,
    PHRASE_INTERNAL,
    RELATIVE_WORDS,
    STOP,
    SUBJECT,
    TAG_VERBS,
)
from mink_py.ccg.labels import WordLabels
from mink_py.ccg.phrases import Phrase, bare_phrase, conjunct_of, is_word, lacks_subject


def make_phrase(
    word: int, key: str, lemma: str, labels: WordLabels, left: list[Phrase], right: list[Phrase]
) -> Phrase:
    """The phrase of a word whose dependents, nearest first, are all known. `key` is its normalized form."""
    role = _role_of_clause(labels.role, key, left, right) if labels.may_change_role else labels.role
    if right and labels.is_adjective and role is labels.role and lemma in word_lists.TOUGH_ADJECTIVES:
        _open_infinitive(right[0])
    phrase = bare_phrase(word, key, labels.kind, labels.category)
    phrase.lemma, phrase.tag, phrase.finite = lemma, labels.xpos, labels.finite
    phrase.open = labels.kind == CLAUSE
    phrase.reduced = labels.reduced and role is labels.role
    if not left and not right:
        phrase.stranded = labels.stranded
    elif labels.function == CONJUNCT:
        phrase = _grow_conjunct(phrase, role, left, right)
    else:
        phrase = _grow(phrase, role, left, right)
    phrase.role, phrase.function = role, labels.function
    return phrase


def _role_of_clause(role: str, key: str, left: list[Phrase], right: list[Phrase]) -> str:
    if role == "parataxis":
        return "tag" if key in TAG_VERBS and _is_question_tag(left, right) else role
    if left and _is_inverted_condition(left):
        return "condition"
    return "dangling" if key in DANGLING_PARTICIPLES else role


def _open_infinitive(clause: Phrase) -> None:
    """In "it is easy TO OPEN", the infinitive lacks its object and not its subject."""
    has_room = clause.stranded or (clause.open and clause.lemma not in word_lists.INTRANSITIVES)
    if clause.role == "xcomp" and clause.kind == CLAUSE and clause.subject is None and has_room:
        clause.gapped, clause.open, clause.stranded = True, False, False


def _is_question_tag(left: list[Phrase], right: list[Phrase]) -> bool:
    """Are these the dependents of the verb in "it's locked, ISN'T IT"?"""
    said = [part for part in left + right if part.function != STOP and part.key not in NEGATIONS]
    return len(said) == 1 and said[0] in right and said[0].function == SUBJECT and is_word(said[0])


def _is_inverted_condition(left: list[Phrase]) -> bool:
    """Are these the dependents before the verb in "SHOULD IT rain"?"""
    said = [part for part in left if part.function != STOP]
    return len(said) > 1 and said[-1].key in INVERTED_CONDITIONS and said[-2].function == SUBJECT


def is_function_word(phrase: Phrase) -> bool:
    """Can it head a layer? A noun with dependents cannot: its categories may already be final."""
    return phrase.kind == FLEXIBLE or (phrase.kind != LINKER and is_word(phrase))


def _grow_conjunct(phrase: Phrase, role: str, left: list[Phrase], right: list[Phrase]) -> Phrase:
    conjunction = _conjunction_at(left)
    if conjunction >= 0:
        conjunct = _grow(phrase, role, left[:conjunction], right)
        phrase = _govern(left[conjunction], LINKER, conjunct)
        for dependent in left[conjunction + 1 :]:
            _add_left(phrase, dependent)
        return phrase
    return _grow(phrase, role, left, right)


def _conjunction_at(left: list[Phrase]) -> int:
    for position, dependent in enumerate(left):
        if dependent.function == CONJUNCTION and is_function_word(dependent):
            return position
    if left and is_word(left[-1]) and left[-1].key in LIST_SEPARATORS:
        return len(left) - 1
    return -1


def _after(function: int, dependents: list[Phrase]) -> int:
    """How many dependents there are up to the first function word with this function; 0 if none has it."""
    for position, dependent in enumerate(dependents):
        if dependent.function == function and is_function_word(dependent):
            return position + 1
    return 0


def _internal(left: list[Phrase], with_preposition: bool) -> int:
    """How many of the words before a head belong to its own phrase."""
    count = 0
    for dependent in left:
        if dependent.role == "case" and not with_preposition:
            break
        if dependent.role not in PHRASE_INTERNAL and dependent.key != "how":
            break
        count += 1
    return count


def _grow(phrase: Phrase, role: str, left: list[Phrase], right: list[Phrase]) -> Phrase:
    copula = _after(COPULA, left)
    if not copula and (late_copula := _after(COPULA, right)):
        return _grow_from_fronted_predicate(phrase, role, left, right, late_copula - 1)
    taken = 0
    for dependent in right:
        inside = _left_dependents_inside(phrase, dependent, left, copula) if left else 0
        while taken < inside:
            phrase = _attach_left(phrase, role, left[taken])
            taken += 1
        phrase = _attach_right(phrase, dependent)
    for at in range(taken, len(left)):
        phrase = _attach_left(phrase, role, left[at])
    return phrase


def _grow_from_fronted_predicate(
    phrase: Phrase, role: str, left: list[Phrase], right: list[Phrase], copula: int
) -> Phrase:
    """As in "WHAT is it" and "HOW BIG would that be"."""
    own = 0
    while own < copula and right[own].function != AUXILIARY and right[own].function != SUBJECT:
        own += 1
    internal = _internal(left, True)
    predicate = _as_complement(_grow(phrase, "", left[:internal], right[:own]))
    clause = _copy(right[copula], CLAUSE, VP)
    for dependent in right[copula + 1 :]:
        _add_right(clause, dependent)
    for dependent in [*reversed(right[own:copula]), predicate, *left[internal:]]:
        clause = _attach_left(clause, role, dependent)
    return clause


def _left_dependents_inside(phrase: Phrase, dependent: Phrase, left: list[Phrase], copula: int) -> int:
    """How many left dependents join the head before this right one does."""
    if dependent.function == CONJUNCT:
        conjunct = conjunct_of(dependent)
        if conjunct.kind == LINKER:
            return _after(MARKER, left)
        return copula if conjunct.kind == CLAUSE else _internal(left, False)
    if dependent.function == MARKER or dependent.role == "appos":
        return _internal(left, False)
    if not copula:
        return 0
    outer = CLAUSE_LEVEL_BESIDE_NOUN if phrase.kind == NOMINAL else CLAUSE_LEVEL
    return copula if dependent.role in outer else 0


def _attach_left(phrase: Phrase, role: str, dependent: Phrase) -> Phrase:
    if dependent.function == COPULA and is_function_word(dependent):
        return _govern(dependent, CLAUSE, phrase)
    if phrase.kind == CLAUSE and role == "relative" and _is_relative_word(dependent):
        lacks_object = dependent.function != MARKER and dependent.role != "advmod"
        has_room = phrase.open or phrase.stranded or (dependent.function == OBJECT and _gives(phrase))
        phrase.gapped = lacks_object and phrase.subject is not None and has_room
        clause = _govern(dependent, LINKER, phrase)
        clause.open = clause.stranded = False
        return clause
    if dependent.function == MARKER and is_function_word(dependent):
        return _govern(dependent, LINKER, phrase)
    if dependent.function == SUBJECT and phrase.kind != CLAUSE:
        phrase = _as_clause(phrase)
    if dependent.function == AUXILIARY and dependent.key in NEGATED_FROM_OUTSIDE:
        dependent = _with_negation(dependent, phrase)
    _add_left(phrase, dependent)
    return phrase


def _gives(clause: Phrase) -> bool:
    """Has it one of the two objects that its verb takes, or is it a passive with none?"""
    objects = [part for part in clause.right if part.function == OBJECT or part.function == COMPLEMENT]
    return len(objects) < 2 and clause.lemma in word_lists.DITRANSITIVES


def _is_relative_word(dependent: Phrase) -> bool:
    return is_word(dependent) and dependent.key in RELATIVE_WORDS


def _attach_right(phrase: Phrase, dependent: Phrase) -> Phrase:
    if dependent.function == MARKER and phrase.kind == NOMINAL and is_word(dependent):
        postposition = _copy(dependent, LINKER, NP)  # "John 'S"
        _add_left(postposition, _as_complement(phrase))
        return postposition
    _add_right(phrase, dependent)
    return phrase


def _as_clause(phrase: Phrase) -> Phrase:
    """A predicate that has a subject and no verb: "you READY"."""
    if phrase.kind == NOMINAL:
        clause = bare_phrase(phrase.word, phrase.key, CLAUSE, VP)
        clause.predicate, clause.start, clause.end = phrase, phrase.start, phrase.end
        return clause
    phrase.kind, phrase.category = CLAUSE, VP
    return phrase


def _with_negation(modal: Phrase, phrase: Phrase) -> Phrase:
    if not phrase.left or phrase.left[-1].key not in NEGATIONS or modal.kind != FLEXIBLE:
        return modal
    negated = _copy(modal, FLEXIBLE, modal.category)
    negated.role, negated.function = modal.role, modal.function
    _add_right(negated, phrase.left.pop())
    return negated


def _govern(function_word: Phrase, kind: int, complement: Phrase) -> Phrase:
    """A new layer, headed by the function word that stands before the complement."""
    if kind == CLAUSE:
        category: Category = VP
    else:
        category = complement.category if function_word.role == "mark" else PP
    phrase = _copy(function_word, kind, category)
    _add_right(phrase, _as_complement(complement))
    if function_word.function == CONJUNCTION or function_word.function == STOP:
        complement.role = "conjunct"
    return phrase


def _as_complement(phrase: Phrase) -> Phrase:
    phrase.role, phrase.function = "complement", COMPLEMENT
    return phrase


def _copy(function_word: Phrase, kind: int, category: Category) -> Phrase:
    phrase = bare_phrase(function_word.word, function_word.key, kind, category)
    phrase.lemma, phrase.tag = function_word.lemma, function_word.tag
    if function_word.left or function_word.right:
        phrase.left, phrase.right = function_word.left[:], function_word.right[:]
    phrase.start, phrase.end, phrase.finite = function_word.start, function_word.end, function_word.finite
    return phrase


def _add_left(phrase: Phrase, dependent: Phrase) -> None:
    phrase.left = _extended(phrase.left, dependent)
    phrase.start = dependent.start
    _note(phrase, dependent)


def _add_right(phrase: Phrase, dependent: Phrase) -> None:
    phrase.right = _extended(phrase.right, dependent)
    phrase.end = dependent.end
    _note(phrase, dependent)
    if phrase.kind == NOMINAL:
        return
    if dependent.function == OBJECT or dependent.function == COMPLEMENT:
        phrase.open = dependent.open or (phrase.open and dependent.role == "iobj") or lacks_subject(dependent)
        phrase.stranded = dependent.stranded
    elif dependent.stranded and is_word(dependent):
        phrase.stranded = True


def _extended(dependents: list[Phrase], dependent: Phrase) -> list[Phrase]:
    if not dependents:  # an empty list may be shared
        return [dependent]
    dependents.append(dependent)
    return dependents


def _note(phrase: Phrase, dependent: Phrase) -> None:
    """Record what a dependent tells of its clause."""
    if phrase.kind != CLAUSE:
        return
    if dependent.function == AUXILIARY:
        phrase.finite = phrase.finite or dependent.finite
        phrase.open = phrase.open and dependent.role != "passive"
    elif dependent.function == SUBJECT and _outranks(dependent, phrase):
        phrase.subject, phrase.category = dependent, S


def _outranks(subject: Phrase, clause: Phrase) -> bool:
    """Of several subjects, the nearest before the verb is the one; failing that, the first after it."""
    if clause.subject is None:
        return subject.word < clause.word or clause.predicate is None
    return subject.word < clause.word < clause.subject.word
