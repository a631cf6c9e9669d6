"""The picture that the page shows: the whole analysis, or what a stream had said after some of the words."""

from typing import Any

from pydantic import Field

from mink_py.display.diagram import draw
from mink_py.display.markup import Markup, tag
from mink_py.display.picture import figure, listing, picture, verdict
from mink_py.display.results import intent_line
from mink_py.events import (
    ArcEvent,
    CategoryEvent,
    GuessEvent,
    IntentEvent,
    MeaningEvent,
    PrefixEvent,
    TokenEvent,
)
from mink_py.pipeline import Pipeline
from mink_py.streaming.standing import Standing
from mink_py.streaming.transcript import pieces_of
from mink_py.workbench.schema import AnalysisRequest
from mink_py.workings import Token


class View(AnalysisRequest):
    """`heard` is a number of words, or None for the finished utterance."""

    strict: bool = False
    heard: int | None = Field(None, ge=1)


def show(mink: Pipeline, view: View) -> dict[str, Any]:
    words = view.text.split()
    analysis = mink(view.text)  # also refuses what is past the limits
    html = picture(analysis) if view.heard is None else _picture_so_far(mink, words[: view.heard])
    return {"html": html, "words": len(words), "type": analysis.type}


def _picture_so_far(mink: Pipeline, words: list[str]) -> Markup:
    stream, standing = mink.stream(), Standing()
    for word in words:
        for event in stream.feed(word):
            standing.add(event)
    forms = [form for word in words for form, _ in pieces_of(word)]
    tokens = {id: Token(id, form, "", "", "", 0, "", "") for id, form in enumerate(forms, 1)}
    provisional, meanings, guess = set(), [], "no guess yet"
    for event in standing.open().values():
        match event:
            case TokenEvent(id=id, upos=upos):
                tokens[id] = tokens[id]._replace(upos=upos)
            case ArcEvent(dependent=id, head=head, deprel=deprel):
                tokens[id] = tokens[id]._replace(head=head, deprel=deprel)
            case CategoryEvent(id=id, category=category, final=final):
                tokens[id] = tokens[id]._replace(category=category)
                provisional |= set() if final else {id}
            case MeaningEvent(span=[start, end], meaning=meaning):
                meanings.append((" ".join(forms[start - 1 : end]), tag("code", meaning)))
            case PrefixEvent(meaning=str(meaning)):
                meanings.append(("all so far", tag("code", meaning)))
            case IntentEvent(intent=intent):
                meanings.append(("likely intent", tag("code", intent_line(intent))))
            case GuessEvent(type=type):
                guess = f"likely type: {type}"
    diagram = draw(list(tokens.values()), provisional=provisional)
    return figure(verdict("listening", guess, "mink-listening"), diagram, listing(meanings))
