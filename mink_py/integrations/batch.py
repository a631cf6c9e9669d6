"""From utterances to output. The same code runs in the command's own process and in every worker."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from mink_py.analysis import Analysis
from mink_py.conversation import Conversation, take_turn
from mink_py.display.picture import picture, refusal
from mink_py.display.text import as_text
from mink_py.errors import MinkError
from mink_py.files.decoding import InputError
from mink_py.formats.conllu import Sentence
from mink_py.formats.conllu_writer import as_conllu, surface_text
from mink_py.formats.jsonl import json_line
from mink_py.formats.records import fault_at
from mink_py.formats.utterances import Passage
from mink_py.integrations.segmenting import segment
from mink_py.pipeline import Pipeline

Numbered = tuple[int, Passage | InputError]  # with its position in the whole input, from 1

# About 2,000 words: enough to hide the cost of sending them, and little to lose with a worker.
BATCH_CHARACTERS = 10_000
# Enough queued that no worker waits while an earlier batch is still out.
BATCHES_PER_WORKER = 4


class Printout(NamedTuple):
    output: str
    refusal: str | None = None


class Pending(Protocol):
    def result(self) -> list[Printout]: ...


@dataclass(frozen=True)
class Task:
    """What to do with each utterance."""

    format: str = "text"
    keep_trees: bool = False
    colour: bool = False

    def run(self, mink: Pipeline, item: Numbered, conversation: Conversation | None = None) -> Printout:
        printout = self._run(mink, item, conversation)
        if printout.refusal and conversation:
            conversation.forget()  # the turn that was lost may have been "no"
        return printout

    def _run(self, mink: Pipeline, item: Numbered, conversation: Conversation | None) -> Printout:
        position, utterance = item
        if isinstance(utterance, InputError):
            return self.refuse(utterance)
        content = utterance.content
        try:
            analysis = mink(content) if isinstance(content, str) else self._analyze(mink, content)
            if conversation:
                take_turn(conversation, analysis)
            return self.write(analysis, position, None if isinstance(content, str) else content)
        except InputError as error:
            return self.refuse(error)
        except MinkError as error:
            return self.refuse(fault_at(utterance.name, utterance.line, utterance.within, str(error)))

    def write(self, analysis: Analysis, position: int, original: Sentence | None = None) -> Printout:
        match self.format:
            case "json":
                return Printout(json_line(analysis.to_dict()))
            case "conllu":
                return Printout(as_conllu(analysis, position, original, keep_tree=self.keep_trees))
            case "html":
                return Printout(picture(analysis) + "\n")
        return Printout(as_text(analysis, colour=self.colour))

    def refuse(self, error: InputError) -> Printout:
        if self.format == "html":
            return Printout(refusal(str(error)) + "\n", str(error))
        record = json_line({"error": str(error), "line": error.line})
        return Printout(record if self.format == "json" else "", str(error))

    def _analyze(self, mink: Pipeline, sentence: Sentence) -> Analysis:
        text = sentence.metadata.get("text") or surface_text(sentence.rows)
        if self.keep_trees:
            return mink.analyze_tree(sentence.tree(), text=text)
        return mink.analyze_words(sentence.forms, text=text)


def run_segmented(
    texts: Iterable[Iterable[Passage | InputError]],
    task: Task,
    mink: Pipeline,
    conversation: Conversation | None = None,
) -> Generator[Printout, None, None]:
    """Find the utterances in each running text."""
    results = (found for text in texts for found in segment(mink, text))
    for position, found in enumerate(results, 1):
        if isinstance(found, InputError):
            yield task.run(mink, (position, found), conversation)
        else:
            yield task.write(take_turn(conversation, found) if conversation else found, position)


def in_order(
    items: Iterable[Numbered], submit: Callable[[list[Numbered]], Pending], window: int
) -> Iterator[Printout]:
    """Hand out batches, at most `window` at a time, and yield their results in the order of the input."""
    pending: deque[Pending] = deque()
    batch: list[Numbered] = []
    size = 0
    items = iter(items)
    unreadable = None
    while True:
        try:
            item = next(items)
        except StopIteration:
            break
        except MinkError as error:  # what was read before it is still owed, as in one process
            unreadable = error
            break
        batch.append(item)
        size += _size(item)
        if size >= BATCH_CHARACTERS:
            pending.append(submit(batch))
            batch, size = [], 0
            while len(pending) >= window:
                yield from pending.popleft().result()
    pending.append(submit(batch))
    while pending:
        yield from pending.popleft().result()
    if unreadable:
        raise unreadable


def _size(item: Numbered) -> int:
    utterance = item[1]
    if isinstance(utterance, InputError):
        return len(utterance.cause)
    return len(utterance.content) if isinstance(utterance.content, str) else 5 * len(utterance.content.rows)
