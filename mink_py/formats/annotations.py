"""Examples with their intents and slots, as every reader of such files gives them."""

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from mink_py.errors import Limit, LimitError, MinkError, excerpt
from mink_py.files.charsets import UNDECODED
from mink_py.files.decoding import InputError
from mink_py.formats.columns import heading_key

MOST_EXAMPLES = 200_000
MOST_NAME_CHARACTERS = 200
NO_INTENT = frozenset(
    {"outofscope", "oos", "outofdomain", "ood", "nlufallback", "fallback", "none", "nointent"}
)


class NoExamplesError(MinkError):
    """A file that is sound, and is about something else."""


class FilePlace(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class MarkedSlot(NamedTuple):
    """`text[start:end]` fills it. `entity` is the kind of thing that it takes, which slots may share."""

    name: str
    start: int
    end: int
    value: str | None = None  # where it is not the words themselves
    entity: str = ""


class AnnotatedUtterance(NamedTuple):
    """The text has single spaces. The slots are in order, and do not overlap."""

    text: str
    intent: str
    slots: tuple[MarkedSlot, ...] = ()
    place: FilePlace = FilePlace("", 0)


class TextPart(NamedTuple):
    """Some of an utterance's text, and the slot that it fills, if any."""

    text: str
    slot: str | None = None
    value: str | None = None
    entity: str | None = None


@dataclass
class AnnotatedCorpus:
    """All that some files hold. What is not used is in `refused` if it is faulty, and else in `left_out`."""

    utterances: list[AnnotatedUtterance] = field(default_factory=list)
    synonyms: dict[str, list[str]] = field(default_factory=dict)  # a value, and the phrases that mean it
    lookups: dict[str, list[str]] = field(default_factory=dict)  # an entity, and its names
    closed: set[str] = field(default_factory=set)  # entities that take no other names
    left_out: list[str] = field(default_factory=list)
    refused: list[InputError] = field(default_factory=list)

    def add(self, place: FilePlace, intent: str, parts: Iterable[TextPart]) -> None:
        """Raises ValueError, with the cause, for an example that cannot be used."""
        if len(self.utterances) + len(self.refused) >= MOST_EXAMPLES:
            raise LimitError(f"{place}: past the limit of {MOST_EXAMPLES:,} examples; give fewer")
        text, slots = joined(parts)
        self.utterances.append(AnnotatedUtterance(text, checked_name(intent, "intent"), slots, place))

    def add_synonyms(self, value: str, phrases: Iterable[str]) -> None:
        _extend(self.synonyms, checked_name(value, "synonym"), phrases)

    def add_lookup(self, entity: str, names: Iterable[str]) -> None:
        _extend(self.lookups, checked_name(entity, "lookup list"), names)

    @contextmanager
    def refusing(self, place: FilePlace, within: str = "") -> Iterator[None]:
        """A ValueError costs the one item at `place`."""
        try:
            yield
        except ValueError as error:
            self.refused.append(InputError(*place, f"{within}: {error}" if within else str(error)))


def joined(parts: Iterable[TextPart]) -> tuple[str, tuple[MarkedSlot, ...]]:
    """The text, with single spaces, and where its slots then are.

    >>> joined([TextPart(" play "), TextPart(" So  What ", "song")])
    ('play So What', (MarkedSlot(name='song', start=5, end=12, value=None, entity='song'),))
    """
    text, slots, is_spaced = "", [], False
    for part in parts:
        words = _tidy(part.text)
        if words and text and (is_spaced or part.text[0].isspace()):
            text += " "
        if part.slot is not None:
            name = checked_name(part.slot, "slot")
            if not words:
                raise ValueError(f"the slot '{excerpt(name)}' has no words")
            value = _tidy(part.value or "")
            entity = checked_name(part.entity or name, "entity")
            span = len(text), len(text) + len(words)
            slots.append(MarkedSlot(name, *span, value if value not in ("", words) else None, entity))
        text += words
        is_spaced = part.text[-1].isspace() if part.text else is_spaced
        if len(text) > Limit.LINE_CHARACTERS:
            raise ValueError(f"the text is longer than the limit of {Limit.LINE_CHARACTERS:,} characters")
    if not text:
        raise ValueError("there is an intent but no text")
    if text.count(" ") >= Limit.UTTERANCE_WORDS:
        raise ValueError(f"the text is longer than the limit of {Limit.UTTERANCE_WORDS:,} words")
    return text, tuple(slots)


def means_no_intent(intent: str) -> bool:
    """Whether this is what people call talk that is outside their domain, as `out_of_scope/other` is."""
    return heading_key(intent.partition("/")[0]) in NO_INTENT


def checked_name(name: str, what: str) -> str:
    """The name, without spaces around it. Raises ValueError if it cannot be one."""
    name = _tidy(name)
    if not name:
        raise ValueError(f"the {what} has no name")
    if len(name) > MOST_NAME_CHARACTERS:
        raise ValueError(f"the {what}'s name is longer than the limit of {MOST_NAME_CHARACTERS} characters")
    return name


def _tidy(text: str) -> str:
    if UNDECODED.search(text):
        raise ValueError("the text has half of an escaped character; mend it")
    # Pasted text has zero-width spaces, and a fixed-width export NULs. They would make two names of one.
    return unicodedata.normalize("NFC", " ".join(text.replace("\u200b", "").replace("\0", "").split()))


def _extend(lists: dict[str, list[str]], key: str, phrases: Iterable[str]) -> None:
    lists[key] = list(dict.fromkeys([*lists.get(key, ()), *filter(None, map(_tidy, phrases))]))
