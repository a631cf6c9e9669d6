"""Works out which encoding a file is in, and says so where that cannot be known."""

import codecs
import re

from mink_py.errors import MinkError, printable

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
SIGNATURES = {
    b"PK\x03\x04": "a ZIP archive, such as a Word or Excel file",
    b"\xd0\xcf\x11\xe0": "a Word or Excel file",
    b"\x1f\x8b": "compressed with gzip",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "an RTF file",
}

# A byte that does not decode is kept as a lone surrogate, so that only its own line is lost.
KEEP_BYTES = "mink-keep-bytes"
UNDECODED = re.compile("[\ud800-\udfff]")
# Java and some databases write an emoji as its two halves in UTF-16, each in three bytes (CESU-8).
HALVES = re.compile("\udced[\udca0-\udcaf][\udc80-\udcbf]\udced[\udcb0-\udcbf][\udc80-\udcbf]")

# What other code pages look like when they are read as Windows-1252.
NOT_WESTERN = re.compile(
    r"""[\ufffd¤¦¨¬¯¸ƒˆ˜]                     # unassigned, or hardly ever typed
      | [a-z][À-ÖØ-ÞŒŠŽŸ]                     # Mac Roman: donÕt, cafŽ
      | [A-Za-z][‚„‰‹¢£¥] | [A-Za-z][†‡›¡¿¹³±¶§][a-zß-ÿ]  # DOS and Central European: caf‚, Wa³êsa
      | [À-ÖØ-öø-ÿ]{4}                        # Cyrillic, Greek, East Asian
    """,
    re.VERBOSE,
)


def _keep_bytes(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error(KEEP_BYTES, _keep_bytes)


def join_halves(text: str) -> str:
    """Text from UTF-8, with the characters that were written in two halves made whole."""

    def whole(halves: re.Match[str]) -> str:
        pair = halves[0].encode("utf-8", "surrogateescape").decode("utf-8", "surrogatepass")
        return pair.encode("utf-16", "surrogatepass").decode("utf-16")

    return HALVES.sub(whole, text)


def canonical(encoding: str) -> str:
    """Python's own name for a text encoding."""
    try:
        "a\n".encode(encoding).decode(encoding, KEEP_BYTES)
    except (LookupError, ValueError):
        raise MinkError(
            f"'{printable(encoding)}' is not a text encoding; try utf-8, utf-16, cp1252 or mac-roman"
        ) from None
    return codecs.lookup(encoding).name


def choose_encoding(head: bytes, stated: str | None) -> str | None:
    """The encoding of a file that begins with `head`, or None where nothing marks it.

    A byte-order mark outranks what the user stated, so one `--encoding` can serve a mixed set of files.
    """
    stated = stated and canonical(stated)
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    if stated in ("utf-16", "utf-32"):
        return stated + ("-be" if head.startswith(b"\0") else "-le")
    return stated or _wide_encoding(head[:1024])


def _wide_encoding(head: bytes) -> str | None:
    """English in UTF-16 or UTF-32 shows itself by the zero bytes in nearly every character."""
    if b"\0" not in head:
        return None
    for encoding, width in (("utf-32-le", 4), ("utf-32-be", 4), ("utf-16-le", 2), ("utf-16-be", 2)):
        text = head[: len(head) - len(head) % width].decode(encoding, "replace")
        if "\0" not in text and sum(char.isascii() for char in text) > len(text) / 2:
            return encoding
    return None


def binary_kind(head: bytes) -> str | None:
    """What an unmarked file that begins with `head` is, if it is not plain text."""
    for signature, kind in SIGNATURES.items():
        if head.startswith(signature):
            return kind
    return "binary data" if b"\0\0" in head[:1024] else None


def as_western(raw: bytes) -> str | None:
    """The bytes as Windows-1252, unless that reading is unlike anything a person would write."""
    text = raw.decode("cp1252", "replace")
    return None if NOT_WESTERN.search(text) else text


def likely_encoding(raw: bytes) -> str:
    """An encoding to offer as an example. A line is too little evidence to act on."""
    from charset_normalizer import from_bytes

    usual = ["mac_roman", "cp850", "cp1250", "cp1251", "cp932", "gb18030"]
    best = from_bytes(raw, cp_isolation=usual).best()
    return best.encoding.replace("_", "-") if best else "cp1252"
