"""Shows a stream to a person: an event on a line, or the open utterance as it stands."""

from collections.abc import Hashable, Mapping, Sequence

from mink_py.display.results import intent_line
from mink_py.display.text import CYAN, YELLOW, draw_tokens, painted
from mink_py.errors import printable
from mink_py.events import (
    ArcEvent,
    CategoryEvent,
    Event,
    GuessEvent,
    IntentEvent,
    MeaningEvent,
    PrefixEvent,
    RevokeEvent,
    TokenEvent,
)
from mink_py.parsing.tokenizer import tokenize
from mink_py.workings import Token

Subjects = Mapping[Hashable, Event]

MEANINGS_SHOWN = 3


def event_line(event: Event) -> str:
    return printable(f"{event.heard:>4}  {event.event:<9} {_details(event)}".rstrip()) + "\n"


def _details(event: Event) -> str:
    match event:
        case TokenEvent():
            return f"{event.id} {event.form} {event.upos}"
        case ArcEvent():
            return f"{event.head} → {event.dependent} {event.deprel}"
        case CategoryEvent():
            return f"{event.id} {event.category}{'' if event.final else ' (provisional)'}"
        case MeaningEvent():
            return f"{event.span[0]}–{event.span[1]} {event.meaning}"
        case GuessEvent():
            return event.type
        case PrefixEvent():
            return event.meaning or event.note or ""
        case IntentEvent():
            return intent_line(event.intent)
        case RevokeEvent():
            return f"everything after word {event.heard}"
    return ""


def draw_open(events: Subjects, words: Sequence[str], height: int, *, colour: bool) -> list[str]:
    """The guess, the meanings and the tree so far. Of a tall tree, the last rows that fit the height."""
    guess = events.get("guess")
    likely = f"{printable(guess.type)}?" if isinstance(guess, GuessEvent) else "…"
    lines = [painted(likely, YELLOW, colour=colour)]
    lines += [f"  {painted(printable(meaning), CYAN, colour=colour)}" for meaning in _meanings(events)]
    if tokens := _tokens(events, words):
        heading, *rows = draw_tokens(tokens, colour=colour)
        lines += [heading, *rows[-max(height - len(lines) - 1, 1) :]]
    return lines


def _meanings(events: Subjects) -> list[str]:
    """The prefix's term if there is one, or else those of the last phrases that are in no larger one."""
    if isinstance(prefix := events.get("prefix"), PrefixEvent) and prefix.meaning:
        return [prefix.meaning]
    phrases = [event for event in events.values() if isinstance(event, MeaningEvent)]
    widest, reached = [], 0
    for phrase in sorted(phrases, key=lambda each: (each.span[0], -each.span[1])):
        if phrase.span[1] > reached:
            widest.append(phrase.meaning)
            reached = phrase.span[1]
    return widest[-MEANINGS_SHOWN:]


def _tokens(events: Subjects, words: Sequence[str]) -> list[Token]:
    """The tagged words, and then those that wait for their lookahead."""
    tagged = [event for event in events.values() if isinstance(event, TokenEvent)]
    forms = [*(event.form for event in tagged), *tokenize(" ".join(words))[len(tagged) :]]
    tokens = []
    for id, form in enumerate(forms, 1):
        token = Token(id, form, "", tagged[id - 1].upos if id <= len(tagged) else "", "", 0, "", " ")
        if isinstance(arc := events.get(("arc", id)), ArcEvent):
            token = token._replace(head=arc.head, deprel=arc.deprel)
        if isinstance(said := events.get(("category", id)), CategoryEvent):
            token = token._replace(category=said.category if said.final else f"{said.category} ?")
        tokens.append(token)
    return tokens
