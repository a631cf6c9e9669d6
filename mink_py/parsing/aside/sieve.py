"""Decides the fate of each word, from left to right. A decision never depends on how the words arrive."""

from collections.abc import Sequence

from mink_py.parsing.aside.labels import LONGEST_LABEL, label_length
from mink_py.parsing.aside.markers import FIRST_MARKS, marker_length
from mink_py.parsing.aside.sifting import Aside, Fate, Sifting
from mink_py.parsing.aside.vocabulary import CLITIC_HOSTS, NEGATED_STEMS
from mink_py.parsing.parser import Parser, _check_length
from mink_py.parsing.spelling import plain_spelling
from mink_py.parsing.tokenizer import lowered
from mink_py.parsing.tree import Tree

_FRAGMENTS = frozenset({"t", "'t", "nt", "n", "'", *CLITIC_HOSTS})
_MAY_BE_SPLIT = _FRAGMENTS.union(NEGATED_STEMS)
_FRAGMENTS_AS_WRITTEN = frozenset(
    case(each) for each in _FRAGMENTS for case in (str.lower, str.upper, str.title)
)
_LONGEST_SPLIT = max(map(len, _MAY_BE_SPLIT))
_AUXILIARIES = frozenset({*NEGATED_STEMS.values(), "can"})
# The ways in which the end of a negated auxiliary is cut, after "don" and after "do".
_AFTER_STEM = (["t"], ["'t"], ["'", "t"])
_AFTER_AUXILIARY = (["nt"], ["n", "t"], ["n", "'t"], ["n", "'", "t"])


def parse_sifted(parser: Parser, forms: Sequence[str]) -> Tree:
    """The tree over all the words: a `SiftedTree` if any was set aside or respelled."""
    sifting = sift(forms)
    return parser.parse(forms) if sifting is None else sifting.widened(parser.parse(sifting.heard))


def heard_words(forms: Sequence[str]) -> Sequence[str]:
    """The words that are kept, as the parser hears them."""
    sifting = sift(forms)
    return forms if sifting is None else sifting.heard


def sift(forms: Sequence[str]) -> Sifting | None:
    """The sifting of a whole utterance, or None if every word is heard as it is written."""
    if _is_ordinary(forms) and "." not in forms[1:4]:
        return None
    _check_length(len(forms))
    fates = fates_of(forms, 0, None, True)
    return None if fates == list(forms) else Sifting(forms, fates)


def _is_ordinary(forms: Sequence[str]) -> bool:
    for form in forms:
        for char in form:
            if not ("a" <= char <= "z" or "A" <= char <= "Z" or "0" <= char <= "9" or char in " ,.?!'"):
                return False
    return _FRAGMENTS_AS_WRITTEN.isdisjoint(forms)


def _may_be_respelled(forms: list[str]) -> bool:
    """`plain_spelling` changes no other character than these."""
    for form in forms:
        for char in form:
            if not "!" <= char <= "~" or char in "&{`":
                return True
    return "" in forms


def _may_be_split(word: str) -> bool:
    return len(word) <= _LONGEST_SPLIT and lowered(word) in _MAY_BE_SPLIT


def fates_of(forms: Sequence[str], start: int, previous: str | None, is_all: bool) -> list[Fate]:
    """The fates of the words from `start` on, as far as they are certain; all of them, if `is_all`.

    `previous` is the last word that was kept, or None at the front of an utterance.
    """
    spelled = words = list(forms[start:])
    if _may_be_respelled(spelled):
        spelled = [plain_spelling(form).strip() for form in spelled]
        words = [word for word in spelled if word]
    found: list[Fate] = []
    while len(found) < len(words):
        word = words[len(found)]
        if previous is not None and word[0] not in FIRST_MARKS and not _may_be_split(word):
            found.append(word)
            previous = word
            continue
        fates = _next_fates(words[len(found) : len(found) + LONGEST_LABEL], previous, is_all)
        if not fates:
            break
        found += fates
        for fate in fates:
            previous = fate if isinstance(fate, str) else previous
    if len(words) < len(spelled):
        for at, word in enumerate(spelled):
            if not word and at <= len(found):
                found.insert(at, Aside.SPELLING)
    return found


def _next_fates(words: list[str], previous: str | None, is_all: bool) -> Sequence[Fate]:
    """The fates of the first word and of those that go with it; none, while that is uncertain."""
    if words[0][0] in FIRST_MARKS:
        marker = marker_length(words, is_all)
        if marker is None:
            return []
        if marker[0]:
            return [marker[1]] * marker[0]
    if previous is None:
        length = label_length(words, is_all)
        if length != 0:
            return [Aside.LABEL] * (length or 0)
    return _contraction(words, (previous or "").lower(), is_all)


def _contraction(words: list[str], previous: str, is_all: bool) -> Sequence[Fate]:
    """Mend a contraction that is split or lacks its apostrophe: "don t" is heard as "do n't"."""
    word = words[0]
    key = word.lower()
    if key not in _MAY_BE_SPLIT:
        return [word]
    keys = [each.lower() for each in words[:4]]
    mended: list[tuple[list[str], list[Fate]]] = []
    # To wait after every "can" would slow a stream, so only at the front is it cut as "ca n't".
    if key in NEGATED_STEMS and (key != "can" or not previous):
        mended += [([key, *end], [word[:-1], *_joined(end, "n't")]) for end in _AFTER_STEM]
    if previous in _AUXILIARIES:
        ends = _AFTER_AUXILIARY + (_AFTER_STEM if previous == "can" else ())
        mended += [(end, _joined(end, "n't")) for end in ends]
    for clitic, hosts in CLITIC_HOSTS.items():
        if previous in hosts:
            mended += [(end, _joined(end, f"'{clitic}")) for end in ([clitic], ["'", clitic])]
    for written, fates in mended:
        if keys[: len(written)] == written:
            return fates
    may_go_on = not is_all and any(written[: len(keys)] == keys for written, _ in mended)
    return [] if may_go_on else [word]


def _joined(fragments: list[str], clitic: str) -> list[Fate]:
    return [*[Aside.SPELLING] * (len(fragments) - 1), clitic]
