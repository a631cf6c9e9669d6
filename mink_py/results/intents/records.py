"""Rulings as the record has them: by the ids of all the tokens, and in the speaker's own spelling."""

from collections.abc import Iterable, Sequence
from typing import Any

from mink_py.lazy import cached_property
from mink_py.parsing.aside.sifting import Aside, Sifting
from mink_py.results.intents.reasons import spoken
from mink_py.results.intents.rulings import Ruling

# Within free text, these were written on purpose.
_PART_OF_TEXT = (Aside.REPETITION, Aside.SPELLING, Aside.STRAY)


class Recorder:
    """`forms` are the words that the verdict is on, which a `sifting` may have taken out of more."""

    def __init__(self, text: str, forms: Sequence[str], sifting: Sifting | None) -> None:
        self._text = text
        self._forms = forms if sifting is None else sifting.forms
        self._ids = range(1, len(forms) + 1) if sifting is None else sifting.ids
        self._aside = {} if sifting is None else sifting.aside
        self._is_spaced = text == " ".join(self._forms)  # as a recognizer writes, so no offsets are needed

    def records(self, rulings: Iterable[Ruling]) -> list[dict[str, Any]]:
        return [self._record(ruling) for ruling in rulings]

    def written(self, span: tuple[int, int]) -> str:
        """The words of a span of the verdict's, with the spaces and marks that they were written with."""
        ids: Sequence[int] = self._ids[span[0] - 1 : span[1]]
        is_whole = isinstance(ids, range)
        if not is_whole:
            ids = list(dict.fromkeys(ids))
            whole = range(ids[0], ids[-1] + 1)
            is_whole = [id for id in whole if self._aside.get(id) not in _PART_OF_TEXT] == ids
        if is_whole and self._is_spaced:
            return " ".join(self._forms[ids[0] - 1 : ids[-1]])
        if is_whole and self._offsets:
            return self._text[
                self._offsets[ids[0] - 1] : self._offsets[ids[-1] - 1] + len(self._forms[ids[-1] - 1])
            ]
        return spoken([self._forms[id - 1] for id in ids])

    def _record(self, ruling: Ruling) -> dict[str, Any]:
        mention, reason = ruling
        slots, spans = {}, {}
        for label, filling in mention.slots.items():
            if filling.value is not None and not filling.candidates:
                slots[label] = (
                    self.written(filling.span) if filling.is_text and filling.span else filling.value
                )
            if filling.span is not None:
                ids = self._ids[filling.span[0] - 1 : filling.span[1]]
                spans[label] = [min(ids), max(ids)]
        record: dict[str, Any] = {"name": mention.name, "slots": slots, "spans": spans}
        for name, value in mention.fields.items():
            if name not in RESERVED:
                record[name] = value
        if mention.is_query:
            record["query"] = True
        if reason is not None:
            record |= {"why": reason.why, "detail": reason.detail}
            extras = {"missing": reason.missing, "candidates": reason.candidates}
            record |= {name: list(values) for name, values in extras.items() if values}
        return record

    @cached_property
    def _offsets(self) -> list[int]:
        """Where each token begins in the text; nothing, if the text is not made of them."""
        offsets, at = [], 0
        for form in self._forms:
            found = self._text.find(form, at)
            if found < 0:
                return []
            offsets.append(found)
            at = found + len(form)
        return offsets


# A dictionary's own field takes none of these names, which records and events need.
RESERVED = frozenset(
    {"name", "slots", "spans", "query", "why", "detail", "missing", "candidates", "event", "heard", "index"}
)
