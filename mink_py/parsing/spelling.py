"""The plain spelling of a word: what a reader sees, whichever characters were typed for it."""

import html
import re
import unicodedata
from functools import lru_cache

# These are drawn as a space, though Unicode does not call them one.
BLANKS = "\u2800\u3164\uffa0"

# A terminal's colour code and a subtitle's style are not seen, and a character reference is seen as one.
MARKUP = re.compile(
    r"\x1b\[[\d;]*[A-Za-z]|\{\\[^{}\s]{1,40}\}|&(?:#\d{2,5}|#x[\dA-Fa-f]{2,4}|apos|[lr]squo|quot|amp);"
)

_LOOK_ALIKES = {
    **dict.fromkeys("`´‘’‚‛′‵ʹʻʼʽʾʿˈˊˋ˴ʹ΄՚՛՝׳ߴߵ᾽᾿῾`´❛❜ꞌꞋ＇｀\x91\x92", "'"),
    **dict.fromkeys("“”„‟＂", '"'),
    **dict.fromkeys("‐‑", "-"),
}
# Beside the format and control characters: joiners, fillers and variation selectors.
_INVISIBLE = frozenset(
    [*BLANKS, *"\u034f\u115f\u1160\u17b4\u17b5\u180b\u180c\u180d\u180f\u2065"]
    + [chr(code) for code in (*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0))]
)
# Other decompositions change what is meant: 2² is not 22.
_SAME_CHARACTER = ("<wide>", "<font>", "<small>")
_ACCENTS_AS_APOSTROPHES = ("\u0300", "\u0301", "\u0313", "\u0315")


def plain_spelling(form: str) -> str:
    """Straight quotes, ordinary letters, composed accents and nothing invisible. Letter case is kept.

    >>> plain_spelling("Ｄonʼt"), plain_spelling("ﬁ\u00adnd"), plain_spelling("\u200b")
    ("Don't", 'find', '')
    """
    if "&" in form or "{" in form or "\x1b" in form:
        form = MARKUP.sub(lambda code: html.unescape(code[0]) if code[0][0] == "&" else "", form)
    if form.isascii() and form.isprintable():
        return form.replace("`", "'")
    if form.startswith(_ACCENTS_AS_APOSTROPHES):  # what NFKC makes of ´, less its space
        form = "'" + form[1:]
    return unicodedata.normalize("NFC", "".join(map(_plain_character, form)))


@lru_cache(maxsize=4096)
def _plain_character(char: str) -> str:
    if char in _LOOK_ALIKES:
        return _LOOK_ALIKES[char]
    if char.isspace():
        return " "
    if char in _INVISIBLE or unicodedata.category(char) in ("Cf", "Cc"):
        return ""
    decomposition = unicodedata.decomposition(char)
    is_ligature = decomposition.startswith("<compat>") and unicodedata.name(char).startswith("LATIN")
    if is_ligature or decomposition.startswith(_SAME_CHARACTER):
        return unicodedata.normalize("NFKC", char).replace("ʼ", "'").strip()
    return char
