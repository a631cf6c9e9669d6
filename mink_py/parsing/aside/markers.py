"""Finds a recognizer's or a transcriber's markers: [unk], <sil>, (silence), [clears throat]."""

import re
from collections.abc import Sequence

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.aside.vocabulary import FUNCTION_WORDS, NEGATIONS, NO_SOUND, SOUNDS, UNHEARD

LONGEST_MARKER = 8
BRACKETS = {"[": "]", "(": ")", "<": ">", "{": "}", "*": "*"}
FIRST_MARKS = frozenset("♪♫♬%+").union(BRACKETS)  # each marker begins with one

_WORD = re.compile(r"[^\W\d_]+(?:'t)?")
_NOISE = re.compile(r"[♪♫♬]+|%hesitation|\+\+\w+\+\+|<\|.+\|>|\[_.+\]")
_TIME_STAMP = re.compile(r"\[(?:\d\d?:\d\d[:.,][\d.,]+|00?:\d\d)\]|[<(]\d\d?:\d\d:\d\d[\d.,]*[>)]")
_TAG = re.compile(r"</?[a-z][\w.-]*/?>|<(?:v|c|font|lang)\b.*>|<[a-z]+ [\w-]+ ?=.*>")
_GAP = re.compile(r"[\[(] ?(?:\?+|_+) ?[\])]")


def marker_length(words: Sequence[str], is_all: bool) -> tuple[int, Aside] | None:
    """How many of the words are a marker, and of what kind; None if that depends on words to come."""
    closer = BRACKETS.get(words[0])
    length = 1
    if closer is not None:
        for length, word in enumerate(words[1:LONGEST_MARKER], 2):  # noqa: B007
            if word == closer:
                break
        else:
            return None if not is_all and len(words) < LONGEST_MARKER else (0, Aside.NOISE)
    inside = " ".join(words[1 : length - 1])
    kind = marker_kind((words[0] if closer is None else words[0] + inside + closer).lower())
    return (0, Aside.NOISE) if kind is None else (length, kind)


def marker_kind(text: str) -> Aside | None:
    """What a text in lower case marks, if all of it is a marker."""
    if _TIME_STAMP.fullmatch(text):
        return Aside.LABEL
    if _NOISE.fullmatch(text):
        return Aside.NOISE
    if text[0] not in BRACKETS or text[-1] != BRACKETS[text[0]]:
        return None
    words = _WORD.findall(text)
    if len(words) == 2 and words[0] == "no" and words[1] in NO_SOUND:
        return Aside.NOISE
    if not NEGATIONS.isdisjoint(words):
        return None
    is_clause = not FUNCTION_WORDS.isdisjoint(words)
    if _GAP.fullmatch(text) or (not UNHEARD.isdisjoint(words) and (text[0] == "[" or not is_clause)):
        return Aside.UNHEARD
    if _TAG.fullmatch(text):
        return Aside.LABEL if text.startswith(("<v ", "<v.")) else Aside.NOISE
    if not SOUNDS.isdisjoint(words) and (text[0] == "[" or not is_clause):
        return Aside.NOISE
    # Square brackets also hold what an editor supplies, "[the door]"; a sound is told as "[door creaks]".
    is_event = text[0] == "[" and len(words) > 1 and words[-1].endswith(("s", "ing")) and not is_clause
    return Aside.NOISE if is_event else None
