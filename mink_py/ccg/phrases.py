# cython: nonecheck=True
"""Regroups a word and its dependents into a phrase as CCG sees it.

Universal Dependencies hangs prepositions, copulas, complementisers and conjunctions on the content word.
Here each becomes the head of a layer of its own, with the content word's phrase as its complement.
"""

from mink_py.ccg import english, word_lists
from mink_py.ccg.category import NP, PP, VP, Category, S
from mink_py.ccg.english import (
    AUXILIARY,
    CLAUSE,
    COMPLEMENT,
    CONJUNCT,
    CONJUNCTION,
    COPULA,
    FLEXIBLE,
    LINKER,
    MARKER,
    MODIFIER,
    NOMINAL,
    OBJECT,
    STOP,
    SUBJECT,
)


class Phrase:
    """A head with its dependents on each side, nearest first. It is not changed once it is a dependent."""

    __slots__ = (
        "category",
        "end",
        "finite",
        "function",
        "gapped",
        "key",
        "kind",
        "left",
        "lemma",
        "open",
        "predicate",
        "reduced",
        "right",
        "role",
        "start",
        "stranded",
        "subject",
        "tag",
        "word",
    )

    def __init__(self, word: int, key: str, kind: int, category: Category) -> None:
        self.word = self.start = self.end = word
        self.key = self.lemma = key
        self.tag = ""  # its head's Penn tag
        self.kind = kind
        self.category = category  # what it is when left to itself
        self.role = ""
        self.function = MODIFIER
        self.left: list[Phrase] = []
        self.right: list[Phrase] = []
        self.subject: Phrase | None = None
        self.predicate: Phrase | None = None  # the nominal that heads a clause with no verb
        self.finite = False
        self.open = False  # it has room for an object that stands elsewhere
        self.reduced = False  # it stands where a participle needs no auxiliary
        self.stranded = False  # it is, or ends in, a preposition with no object
        self.gapped = False  # it is a relative clause that lacks its object


def make_phrase(
    word: int,
    key: str,
    lemma: str,
    upos: str,
    xpos: str,
    deprel: str,
    left: list[Phrase],
    right: list[Phrase],
) -> Phrase:
    """The phrase of a word whose dependents, nearest first, are all known. `key` is its normalized form."""
    role = role_of(deprel)
    kind, category = english.RETURN_TYPES.get(upos, english.NOUN_TYPE)
    if kind == CLAUSE and role in english.VERB_AS_FUNCTION_WORD:
        kind = FLEXIBLE
    if role == "parataxis" and key in english.TAG_VERBS and _is_question_tag(left, right):
        role = "tag"
    elif role == "advcl" and left and _is_inverted_condition(left):
        role = "condition"
    phrase = Phrase(word, key, kind, category)
    phrase.lemma, phrase.tag = lemma, xpos
    phrase.finite = xpos in english.FINITE_TAGS
    phrase.open = kind == CLAUSE
    phrase.reduced = kind == CLAUSE and role in english.PARTICIPLE_ROLES
    if left or right:
        phrase = _regroup(phrase, role, left, right)
    else:
        phrase.stranded = upos in english.PREPOSITION_TAGS and role != "particle"
    phrase.role = role
    phrase.function = english.ROLE_FUNCTIONS.get(role, MODIFIER)
    if phrase.function == MARKER and xpos == "TO" and role == "mark":
        phrase.function = AUXILIARY  # infinitival "to" is (S\NP)/(S\NP)
    return phrase


def _is_question_tag(left: list[Phrase], right: list[Phrase]) -> bool:
    """Are these the dependents of the verb in "it's locked, ISN'T IT"?"""
    said = [part for part in left + right if part.function != STOP and part.key not in english.NEGATIONS]
    return len(said) == 1 and said[0] in right and said[0].function == SUBJECT and is_word(said[0])


def _is_inverted_condition(left: list[Phrase]) -> bool:
    """Are these the dependents before the verb in "SHOULD IT rain"?"""
    said = [part for part in left if part.function != STOP]
    return len(said) > 1 and said[-1].key in english.INVERTED_CONDITIONS and said[-2].function == SUBJECT


def role_of(deprel: str) -> str:
    if ":" not in deprel:
        return deprel
    return english.SUBTYPE_ROLES.get(deprel) or deprel.partition(":")[0]


def is_word(phrase: Phrase) -> bool:
    return phrase.start == phrase.end


def is_function_word(phrase: Phrase) -> bool:
    """Can it head a layer? A noun with dependents cannot: its categories may already be final."""
    return phrase.kind == FLEXIBLE or (phrase.kind != LINKER and is_word(phrase))


def _regroup(phrase: Phrase, role: str, left: list[Phrase], right: list[Phrase]) -> Phrase:
    conjunction = _conjunction_at(left) if role == "conj" else -1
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
    if left and is_word(left[-1]) and left[-1].key in english.LIST_SEPARATORS:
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
        if dependent.role not in english.PHRASE_INTERNAL and dependent.key != "how":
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
    for dependent in left[taken:]:
        phrase = _attach_left(phrase, role, dependent)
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
    outer = english.CLAUSE_LEVEL_BESIDE_NOUN if phrase.kind == NOMINAL else english.CLAUSE_LEVEL
    return copula if dependent.role in outer else 0


def conjunct_of(dependent: Phrase) -> Phrase:
    """What follows the conjunction, or the whole of a conjunct that has none."""
    return dependent.right[-1] if has_conjunction(dependent) else dependent


def has_conjunction(dependent: Phrase) -> bool:
    return dependent.kind == LINKER and bool(dependent.right) and dependent.right[-1].role == "conjunct"


def _attach_left(phrase: Phrase, role: str, dependent: Phrase) -> Phrase:
    if dependent.function == COPULA and is_function_word(dependent):
        return _govern(dependent, CLAUSE, phrase)
    if role == "relative" and phrase.kind == CLAUSE and _is_relative_word(dependent):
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
    if dependent.function == AUXILIARY and dependent.key in english.NEGATED_FROM_OUTSIDE:
        dependent = _with_negation(dependent, phrase)
    _add_left(phrase, dependent)
    return phrase


def _gives(clause: Phrase) -> bool:
    """Has it one of the two objects that its verb takes, or is it a passive with none?"""
    objects = [part for part in clause.right if part.function == OBJECT or part.function == COMPLEMENT]
    return len(objects) < 2 and clause.lemma in word_lists.DITRANSITIVES


def lacks_subject(clause: Phrase) -> bool:
    """As in "who did you say LEFT"."""
    if clause.role != "ccomp" or clause.kind != CLAUSE or clause.subject is not None:
        return False
    return clause.finite or (clause.tag == "VBN" and not clause.left)


def _is_relative_word(dependent: Phrase) -> bool:
    return is_word(dependent) and dependent.key in english.RELATIVE_WORDS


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
        clause = Phrase(phrase.word, phrase.key, CLAUSE, VP)
        clause.predicate, clause.start, clause.end = phrase, phrase.start, phrase.end
        return clause
    phrase.kind, phrase.category = CLAUSE, VP
    return phrase


def _with_negation(modal: Phrase, phrase: Phrase) -> Phrase:
    if not phrase.left or phrase.left[-1].key not in english.NEGATIONS or modal.kind != FLEXIBLE:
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
    phrase = Phrase(function_word.word, function_word.key, kind, category)
    phrase.lemma, phrase.tag = function_word.lemma, function_word.tag
    phrase.left, phrase.right = function_word.left[:], function_word.right[:]
    phrase.start, phrase.end, phrase.finite = function_word.start, function_word.end, function_word.finite
    return phrase


def _add_left(phrase: Phrase, dependent: Phrase) -> None:
    phrase.left.append(dependent)
    phrase.start = dependent.start
    _note(phrase, dependent)


def _add_right(phrase: Phrase, dependent: Phrase) -> None:
    phrase.right.append(dependent)
    phrase.end = dependent.end
    _note(phrase, dependent)
    if phrase.kind == NOMINAL:
        return
    if dependent.function == OBJECT or dependent.function == COMPLEMENT:
        phrase.open = dependent.open or (phrase.open and dependent.role == "iobj") or lacks_subject(dependent)
        phrase.stranded = dependent.stranded
    elif dependent.stranded and is_word(dependent):
        phrase.stranded = True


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
