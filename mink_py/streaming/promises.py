"""A final category never changes, so a word that had one keeps it when a slip is mended."""

from mink_py.events import Event
from mink_py.parsing.parser import Parser
from mink_py.parsing.speech.mending import Mending
from mink_py.parsing.tree import Attached, Popped, Tagged
from mink_py.streaming.draft import Draft


def promised_categories(parser: Parser, mending: Mending) -> dict[int, str]:
    """The categories that a stream calls final before the first sign of a slip, by id among all."""
    draft, parse = Draft(()), parser.start()
    events: list[Event] = []
    for form in mending.first.forms:
        for step in parse.feed(form):
            if isinstance(step, Tagged) and step.id <= draft.ids[-1]:
                draft.correct(step, 0, events)
            elif isinstance(step, Tagged):
                draft.tag(step, 0, events)
            elif isinstance(step, Attached):
                draft.attach(step, 0, events)
            elif isinstance(step, Popped):
                draft.pop(step.id, 0, events)
        if draft.first_sign:
            break
    return {mending.among_all[id]: category for id, (category, final) in draft.categories.items() if final}
