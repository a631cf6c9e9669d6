"""Finds what stands in front of an utterance: a speaker's label, a time stamp or a list marker.

Each word is given a one-letter class, so that a label is a regular expression over a few letters.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

from mink_py.parsing.aside.vocabulary import COUNTED, FUNCTION_WORDS, NEGATIONS, NOT_NAMES

LONGEST_LABEL = 12

_CLASSES = re.compile(
    r"""(?P<T>\d\d?:\d\d:\d\d(?:[.,:]\d+)?|\d\d?:\d\d[.,]\d+|00?:\d\d)  # no time of day is written so
    |(?P<t>\d\d?:\d\d)
    |(?P<S>\[[\d:.,]+\])
    |(?P<D>\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{2,4})
    |(?P<Y>\d{4})
    |(?P<n>\d{1,3}(?:\.\d{1,3})*[a-z]?)
    |(?P<m>[ap]m|[ap]\.m\.)
    |(?P<l>[a-f]|[ivx]{1,4})
    |(?P<L>[a-z])
    |(?P<d>[-–—]+)
    |(?P<b>[*+•◦▪▫■□●○‣⁃·∙►▶➤→»☐✓✔]|>>+)
    """,
    re.VERBOSE,
)
# N a name, w a word in lower case, K a word that is counted, X and x other words, with a capital and without.
_NAME = r"(?:K\#?[nlLw]|[NKlL](?:[d.,]?[NKlL]){0,3}\.?\#?n?|w)"
_REMARK = r"(?:\([NKwnlLTtm,d.]{1,5}\)|\[[NKwnlLTtm,d.]{1,5}\]|,?[Tt]m?|S)"
_TIME = r"(?:(?:D|[nY]dnd[nY]),?)?[Tt]m?"
_LABEL = re.compile(
    rf"""(?:
      {_NAME}{_REMARK}?:(?![:/)])
    | K\#?[nlL](?:[.)]|d(?=[NX]))
    | \[(?:{_TIME}(?:d>?{_TIME})?|n|[lL]|N{{1,3}}n?|K[nlL]|)\]:?
    | \((?:{_TIME}|n|[lL]|K[nlL])\):?
    | <{_NAME}>
    | [Tt]d>?[Tt](?=[NXKdb<\[])|Td>?T
    | (?:D|[nY]dnd[nY])?T(?![d:m])|(?:D|[nY]dnd[nY])?[Tt]m?(?:[d:](?![Ttn>])|(?=[NXK]))
    | \#?n(?:[.):]|d(?=[NX]))\)?|l\.\)?|[lL]\)
    | [bd>:\#](?<!\#(?=n))
    )(?=.)""",
    re.VERBOSE,
)
# The words so far, if more words could make them a label, or a longer one.
_UNFINISHED = re.compile(
    r"""(?:
      (?:K\#?[nlLw]?|[NKlL](?:[d.,]?[NKlL]){0,3}[d.,]?\#?n?|w)
        (?:[(\[][NKwnlLTtm,d.]{0,5}[)\]]?|,?[Tt]m?|S)?[:.)d]?
    | [(\[<][NKwnlLTtmDY,d.>]{0,10}[)\]>]?:?
    | (?:D|Y|[nY]d(?:n(?:d[nY]?)?)?)?(?:[Tt]m?(?::|d>?[Tt]?)?)?
    | \#?n(?:[.):d]\)?)?|l\.\)|[bd>:\#]
    )""",
    re.VERBOSE,
)


def label_length(words: Sequence[str], is_all: bool) -> int | None:
    """How many of the words are a label; None if that depends on words to come. Something must follow one."""
    classes = ""
    for word in words[:LONGEST_LABEL]:
        classes += _class_of(word)
        if not _UNFINISHED.fullmatch(classes):
            break
    else:
        if not is_all and len(classes) < LONGEST_LABEL:
            return None
    label = _LABEL.match(classes)
    return label.end() if label else 0


@lru_cache(maxsize=4096)
def _class_of(word: str) -> str:
    key = word.lower()
    if key in ("(", ")", "[", "]", "<", ">", ":", ".", ",", "#"):
        return key
    if found := _CLASSES.fullmatch(key):
        return found.lastgroup or "x"
    if key in COUNTED:
        return "K"
    is_negation = not NEGATIONS.isdisjoint(re.split("[_-]", key))
    if is_negation or key in FUNCTION_WORDS or key in NOT_NAMES or not word.lstrip("@")[:1].isalpha():
        return "X" if word[0].isupper() else "x"
    return "N" if word[0].isupper() or any(map(str.isdigit, word)) else "w"
