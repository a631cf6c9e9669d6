"""Carries an author's edits of a generated file over to its next draft."""

import re
from collections import Counter
from typing import NamedTuple

WIDTH = 100
UNLEARNED = "# Not learned: "
OBSOLETE = "# No longer learned: "

_HEADER = re.compile(r'(?:intent|query)\s+("[^"]+"|\S+)')
_PART = re.compile(r'\s+\+\s*(?:("[^"]+"|\w+)\s*[?!]?\s*=(?!>)|(?=("))|)')
_WORD_LIST = re.compile(r'(\s+\+\s*(?:verb\s*\??\s*=\s*)?)("[^"]+"(?:\s*,\s*"[^"]+")*)')
_QUOTED = re.compile(r'"[^"]+"')
# A name has one line with a meaning, whatever its classes, and one without for each class.
_SUBJECT = re.compile(r'"[^"]+"(?=\s*<[^:#]*:)|"[^"]+"\s*<\s*\w+|.*?=>')

# The intent that a line is in, what the line is about, and how many such came before it.
LineKey = tuple[str, str, int]


class Merged(NamedTuple):
    """`edits` counts the lines that the author added, changed or deleted. The `obsolete` are now comments."""

    text: str
    edits: int
    obsolete: list[str]


def merged(first: str, edited: str, second: str) -> Merged:
    """The `second` draft, with what was changed between the `first` and the `edited` file."""
    base, mine, new = _keyed(first), _keyed(edited), _keyed(second)
    edits = sum(base.get(key) != mine.get(key) for key in {*base, *mine} if key[1].strip())
    if not edits:
        return Merged(wrapped(second), 0, [])
    gone = {key[0] for key in base if key[1] == "header" and (key not in mine or key not in new)}
    fresh: dict[LineKey | None, list[str]] = {}
    anchor = None
    for key, line in new.items():
        if key in mine:
            anchor = key
        elif key not in base and not (key[0] and key[0] in gone):
            is_apart = anchor is not None and anchor[0] not in ("", key[0])  # it must not split that intent
            last = (
                next(each for each in reversed(mine) if each[0] == anchor[0])
                if anchor and is_apart
                else anchor
            )
            fresh.setdefault(last, []).append(line)
    lines, obsolete = fresh.get(None, []), []
    for key, line in mine.items():
        is_gone = key not in new and (key[0] in gone or (key in base and bool(key[0])))
        if line == base.get(key):
            lines += [new[key]] if key in new else []
        elif is_gone:
            obsolete.append(line.strip())
            lines.append(OBSOLETE + " ".join(line.split()))
        else:
            lines.append(_with_new_words(base.get(key, ""), line, new.get(key, "")))
        lines += fresh.get(key, [])
    return Merged(wrapped("\n".join(lines) + "\n"), edits, obsolete)


def _with_new_words(base: str, mine: str, new: str) -> str:
    """The author's line. If it is a plain list of words, it gains those that were learned since."""
    own, drafted = _WORD_LIST.fullmatch(mine), _WORD_LIST.fullmatch(new)
    if own is None or drafted is None:
        return mine
    known = _QUOTED.findall(base + mine)
    return ", ".join([mine, *(word for word in _QUOTED.findall(drafted[2]) if word not in known)])


def _keyed(text: str) -> dict[LineKey, str]:
    keyed, intent, seen = {}, "", Counter[tuple[str, str]]()
    for line in _unwrapped(text).splitlines():
        line = line.rstrip()
        if header := _HEADER.match(line) if "=>" not in line else None:
            intent, about = header[1], "header"
        elif part := _PART.match(line) if intent else None:
            about = part[1] or part[2] or line.strip()
        else:
            intent = intent if line[:1].isspace() or line.startswith("#") else ""
            about = subject[0] if (subject := _SUBJECT.match(line.removeprefix(UNLEARNED))) else line
        keyed[intent, about, seen[intent, about]] = line
        seen[intent, about] += 1
    return keyed


def _unwrapped(text: str) -> str:
    return re.sub(r'(?<=",)[ \t]*\n[ \t]+(?=")', " ", text)


def wrapped(text: str) -> str:
    """Long lists of words go on after a comma."""
    lines = []
    for line in text.splitlines():
        listed = _WORD_LIST.fullmatch(line)
        lines.append(line if listed is None else listed[1])
        for at, word in enumerate(_QUOTED.findall(listed[2]) if listed else ()):
            if at and len(lines[-1]) + len(word) + 3 > WIDTH:
                lines[-1:] = [lines[-1] + ",", f"    {word}"]
            else:
                lines[-1] += ", " * bool(at) + word
    return "".join(f"{line}\n" for line in lines)
