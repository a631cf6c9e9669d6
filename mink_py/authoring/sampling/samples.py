"""Parses drafts back, to see whether each gives the intent that it was made from."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from mink_py.authoring.sampling.drafts import SampleDraft
from mink_py.display.results import values_of
from mink_py.pipeline import Pipeline
from mink_py.semantics.reader.rows import FIELD

PATIENCE = 300  # drafts in a row that are repeated or fail, after which the set is taken to have no more


class Sample(NamedTuple):
    """A draft, and the `intents` and `withheld` orders that its text gave."""

    draft: SampleDraft
    intents: list[dict[str, Any]]
    withheld: list[dict[str, Any]]

    @property
    def is_right(self) -> bool:
        given = [(each["name"], values_of(each)) for each in self.intents]
        return given == [(self.draft.name, self.draft.values)] and not self.withheld

    @property
    def meant(self) -> dict[str, Any]:
        """The draft's intent, as a record has one."""
        values = self.draft.values.items()
        slots = {label: value for label, value in values if not label.startswith(FIELD)}
        fields = {label.removeprefix(FIELD): value for label, value in values if label not in slots}
        return {**fields, "name": self.draft.name, "slots": slots}


def samples(mink: Pipeline, drafts: Iterable[SampleDraft], count: int) -> Iterator[Sample]:
    """All different, until `count` of them are right. Those that are not come among them."""
    seen: set[str] = set()
    waited = 0
    for draft in drafts:
        if count < 1 or waited == PATIENCE:
            return
        waited += 1
        if draft.text in seen:
            continue
        seen.add(draft.text)
        analysis = mink(draft.text)
        sample = Sample(draft, analysis.intents, analysis.withheld)
        if sample.is_right:
            count, waited = count - 1, 0
        yield sample
