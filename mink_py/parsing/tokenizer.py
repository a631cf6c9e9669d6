"""Text to words, split as the English treebanks split them.

Each whitespace-separated chunk is tokenized alone, so a stream and a batch agree. Splits are found
on a plain, lower-case copy of the chunk, so letter case and the way it is spelled never move them.
"""

import re
import threading
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from mink_py.parsing.aside.markers import marker_kind
from mink_py.parsing.spelling import BLANKS, MARKUP, plain_spelling

# Contractions that are written without an apostrophe, or that the clitic rule would cut wrongly.
# Those that are also ordinary words (id, its, ill, well, were, wed, shell, hell) stay whole.
_FUSED = {
    split.replace("|", ""): tuple(map(len, split.split("|")))
    for split in """
    can|not do|not gon|na wan|na got|ta out|ta lem|me gim|me du|n|no y'|all c'm|on
    ai|nt are|nt ca|nt could|nt did|nt does|nt do|nt had|nt has|nt have|nt is|nt must|nt need|nt
    might|nt sha|nt should|nt was|nt were|nt wo|nt would|nt could|ve should|ve would|ve might|ve must|ve
    i|m i|ve you|re you|ve you|ll you|d they|re they|ve they|ll they|d we|ve he|s she|s it|ll
    that|s there|s here|s what|s where|s who|s how|s
    """.split()
}
_LONGEST_FUSED = max(map(len, _FUSED))
_ABBREVIATIONS = frozenset(
    """
    mr mrs ms messrs dr prof rev gen gov sen rep capt lt col sgt jr sr st mt ft ave blvd rd
    inc corp co ltd bros dept etc vs approx ext jan feb apr jun jul aug sep sept oct nov dec al
    """.split()
)
# The treebanks split at hyphens, but not after these.
_BOUND_PREFIXES = "anti|bi|co|counter|de|e|ex|inter|mid|mis|multi|non|post|pre|pro|re|semi|sub|un|vice"

_CLITIC = re.compile(r"(?<=[^\W_])(?:n't|'(?:s|m|d|re|ve|ll))$")
_BARE_CLITIC = r"n't|'(?:t|s|m|d|re|ve|ll|em|cause|til)"
_LETTERS = r"[^\W\d_]+(?:'[a-z]+)*"
_INITIALS = r"(?:[a-z]\.){2,}|ph\.d\."
# Words and numbers in ordinary punctuation. Speech has little else, so it does not wait for spaCy to load.
_COMMON_CHUNK = re.compile(
    rf"""(["(\[$£€]*)({_INITIALS}|{_LETTERS}(?:[-—]{_LETTERS})*|\d+(?:[.,:]\d+)*|{_BARE_CLITIC})"""
    r"""((?:[,;:%")\]]|\.+(?!\.)|[?!]+(?![?!]))*)"""
)
_CLOSING_MARK = re.compile(r"\.+|[?!]+|.")
_WORD_OR_DASH = re.compile(rf"(?:(?:{_BOUND_PREFIXES})-)?[^-—]+|.")
_WHOLE = re.compile(
    rf"(?:{_BARE_CLITIC}|{_INITIALS}|[a-z]+-|[?!]+|-+|\d+(?:/\d+){{1,2}}"
    r"|\d{3}-(?:\d{3}-)?\d{4}|'?\d0s)$"
)
_ROUGH_PIECE = re.compile(r"(?:https?://|www\.).*|\w+|(.)\1*")
# A recognizer's marker, or a subtitle's tag, is one token wherever it stands: [unk], </s>, <|0.00|>.
_MARKER = re.compile(r"\[[\w:.,-]+\]|</?[a-z][\w.-]*/?>|<\|[\w.]+\|>|\+\+[a-z]+\+\+|%hesitation")
# A tag with attributes is several chunks, and words may cling to the first and the last.
_TAG_START = re.compile(r"(.+)(<[a-z]+)")
_TAG_END = re.compile(r"""([^<>]*(?:=[^<>]+|[\w;]["']))(/?>)(.*)""")
# A bullet or a list's number that lacks its space.
_LIST_MARK = re.compile(r"([-–—•◦▪‣·]|>>+|\d{1,2}(?=[.)][a-z]{2}))([.)]?)([a-z]{2}.*|i|i'.*)")

_CACHED_CHUNKS = 20_000
_LONGEST_CHUNK = 120  # spaCy takes quadratic time on a run of punctuation


def normalize(form: str) -> str:
    """The key under which a word is looked up: its plain spelling, in lower case."""
    if _is_key(form):
        return form  # and not a copy, whose hash would be worked out again
    if form.isascii():
        return form.lower()
    return (plain_spelling(form) or form).lower()


def lowered(form: str) -> str:
    """As `str.lower`, but with no copy of a word that is in lower case already."""
    return form if _is_key(form) else form.lower()


def _is_key(form: str) -> bool:
    for letter in form:  # noqa: SIM110 (compiled, this is quicker than `all`)
        if letter > "z" or "A" <= letter <= "Z":
            return False
    return True


def _is_plain_word(chunk: str) -> bool:
    for letter in chunk:
        if not ("a" <= letter <= "z" or "A" <= letter <= "Z"):
            return False
    return len(chunk) > _LONGEST_FUSED or lowered(chunk) not in _FUSED


def _is_word_and_mark(chunk: str) -> bool:
    if not 1 < len(chunk) <= _LONGEST_CHUNK or chunk[-1] not in ",.?!;:" or not _is_plain_word(chunk[:-1]):
        return False
    return normalize(chunk[:-1]) not in _ABBREVIATIONS


def tokenize(text: str) -> list[str]:
    """The words of a text. Each is a substring of it, and holds no whitespace.

    >>> tokenize("Don't move, it's hot!")
    ['Do', "n't", 'move', ',', 'it', "'s", 'hot', '!']
    """
    forms: list[str] = []
    for chunk in text.split():
        if _is_plain_word(chunk):
            forms.append(chunk)
        elif _is_word_and_mark(chunk):
            forms += (chunk[:-1], chunk[-1])
        elif len(chunk) <= _LONGEST_CHUNK:
            forms += _split_remembered(chunk)
        else:
            forms += _split(chunk)
    return forms


def _split(chunk: str) -> tuple[str, ...]:
    cuts = set()
    for plain, starts in _plain_runs(chunk):
        at = 0
        for piece in _pieces(plain):
            for length in _contraction_lengths(piece):
                cuts.add(starts[at])
                at += length
    # What has no plain spelling goes with the word before it, and a ligature is not cut in two.
    return tuple([chunk[start:end] for start, end in pairwise([0, *sorted(cuts)[1:], len(chunk)])])


_split_remembered = lru_cache(maxsize=_CACHED_CHUNKS)(_split)


def _plain_runs(chunk: str) -> list[tuple[str, Sequence[int]]]:
    """The chunk in plain lower case, with each character's place in it; in parts, where it hides a space."""
    hidden = {at for code in MARKUP.finditer(chunk) for at in range(code.start() + 1, code.end())}
    if chunk.isascii() and chunk.isprintable() and not hidden:
        return [(chunk.lower().replace("`", "'"), range(len(chunk)))]
    runs: list[tuple[str, Sequence[int]]] = []
    letters: list[str] = []
    places: list[int] = []
    starts = [at for at, char in enumerate(chunk) if at == 0 or not unicodedata.combining(char)]
    for start, end in pairwise([*[at for at in starts if at not in hidden], len(chunk)]):
        plain = plain_spelling(chunk[start:end]).lower()
        kept = [char for char in plain if not unicodedata.combining(char)] or plain[:1]
        letters += kept
        places += [start] * len(kept)
        if letters and not plain and (chunk[start] in BLANKS or letters[-3:] == ["n", "'", "t"]):
            runs.append(("".join(letters), places))
            letters, places = [], []
    return [*runs, ("".join(letters), places)] if letters else runs


def _pieces(plain: str) -> list[str]:
    """Cut the punctuation off a normalized chunk."""
    if not plain:
        return []
    if len(plain) == 1 or _WHOLE.match(plain):
        return [plain]
    if len(plain) <= _LONGEST_CHUNK:
        for marker in _MARKER.finditer(plain):
            if marker_kind(marker.group()):
                return [*_pieces(plain[: marker.start()]), marker.group(), *_pieces(plain[marker.end() :])]
        if "<" in plain and (tag := _TAG_START.fullmatch(plain)):
            return [*_pieces(tag[1]), "<", tag[2][1:]]
        if ">" in plain and (tag := _TAG_END.fullmatch(plain)):
            return [tag[1] + tag[2][:-1], ">", *_pieces(tag[3])]
        if listed := _LIST_MARK.fullmatch(plain):
            return [*filter(None, listed.group(1, 2)), *_pieces(listed.group(3))]
    if common := _COMMON_CHUNK.fullmatch(plain):
        opening, middle, closing = common.groups()
        words, marks = _WORD_OR_DASH.findall(middle), _CLOSING_MARK.findall(closing)
        if marks[:1] == ["."] and words[-1] in _ABBREVIATIONS:
            words[-1] += marks.pop(0)
        return [*opening, *words, *marks]
    if len(plain) > _LONGEST_CHUNK:
        return [piece.group() for piece in _ROUGH_PIECE.finditer(plain)]
    return _SPACY.split(plain)


def _contraction_lengths(word: str) -> tuple[int, ...]:
    clitics: list[int] = []
    while "'" in word and len(word) <= _LONGEST_CHUNK and (clitic := _CLITIC.search(word)):
        clitics.insert(0, len(clitic.group()))
        word = word[: clitic.start()]
    return (*_FUSED.get(word, (len(word),)), *clitics)


class _SpacyTokenizer:
    """spaCy's English rules for punctuation, numbers, addresses and emoticons, loaded on first use."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._tokenizer: Any = None
        self._chunks_left = 0

    def split(self, plain: str) -> list[str]:
        with self._lock:
            if self._chunks_left == 0:  # spaCy keeps every string that it sees, so start afresh
                self._tokenizer, self._chunks_left = self._build(), _CACHED_CHUNKS
            self._chunks_left -= 1
            return [token.text for token in self._tokenizer(plain)]

    @staticmethod
    def _build() -> Any:
        from spacy.lang.en import English
        from spacy.lang.tokenizer_exceptions import emoticons
        from spacy.tokenizer import Tokenizer
        from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex
        from spacy.vocab import Vocab

        english = English.Defaults
        whole = {face.lower() for face in emoticons} | {f"{word}." for word in _ABBREVIATIONS}
        return Tokenizer(
            Vocab(),
            rules={text: [{"ORTH": text}] for text in sorted(whole)},
            prefix_search=compile_prefix_regex(["--+", *(english.prefixes or ())]).search,
            suffix_search=compile_suffix_regex(["[?!]+", "-+", *(english.suffixes or ())]).search,
            infix_finditer=compile_infix_regex(["--+", *(english.infixes or ())]).finditer,
            token_match=re.compile(rf"{_WHOLE.pattern}|(?:{_BOUND_PREFIXES})-[a-z]+$").match,
            url_match=english.url_match,
        )


_SPACY = _SpacyTokenizer()
