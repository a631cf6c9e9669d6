"""Hears each recording with each recognizer, at each level of noise."""

import time
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from mink_py.analysis import Analysis
from mink_py.authoring.outcomes import write_outcome
from mink_py.errors import LimitError, MinkError
from mink_py.evaluation.speech.noise import with_noise
from mink_py.evaluation.speech.recordings import LabelledRecording
from mink_py.events import Event, UtteranceEvent
from mink_py.formats import audio
from mink_py.pipeline import Pipeline
from mink_py.streaming.hypotheses import TimedWord
from mink_py.streaming.messages import MessageStream

RIGHT, WITHHELD, WRONG = RESULTS = ("right", "withheld", "wrong")
RATE = 16_000
LONGEST_SECONDS = 3_600  # of one file, which is held in memory

# From 16-bit samples at RATE: each hypothesis, and whether it is final.
Recognizing = Callable[[Iterable[bytes]], Iterable[tuple[list[TimedWord], bool]]]


@dataclass
class SpeechScores:
    """Of one recognizer at one ratio, which is None for clean speech."""

    recognizer: str
    ratio: float | None
    counts: Counter[str] = field(default_factory=Counter)
    mistakes: list[dict[str, str]] = field(default_factory=list)
    seconds: float = 0.0
    cpu_seconds: float = 0.0

    def add(self, recording: LabelledRecording, heard: Sequence[Analysis]) -> None:
        """It is wrong if anything else is done or answered, and withheld if nothing is."""
        intents = [intent for each in heard for intent in each.intents]
        withheld = [order for each in heard for order in each.withheld]
        result = RIGHT if recording.outcome.fits(intents, withheld) else WRONG if intents else WITHHELD
        self.counts[result] += 1
        if result != RIGHT:
            mistake = {"file": recording.name, "result": result, "heard": " / ".join(e.text for e in heard)}
            found = write_outcome(intents, withheld)
            self.mistakes.append(mistake | {"expected": recording.label, "found": found})

    def to_dict(self, with_mistakes: bool) -> dict[str, Any]:
        record: dict[str, Any] = {"recognizer": self.recognizer, "snr": self.ratio}
        record |= {result: self.counts[result] for result in RESULTS}
        record["real_time_factor"] = round(self.cpu_seconds / self.seconds, 4) if self.seconds else None
        return record | ({"mistakes": self.mistakes} if with_mistakes else {})


class SpeechTrial:
    """A recording gets the same stretch of noise at each ratio, whatever else is in its folder."""

    def __init__(
        self,
        mink: Pipeline,
        recognizers: Mapping[str, Recognizing],
        noise: np.ndarray | None,
        ratios: Sequence[float | None],
        seed: int,
    ) -> None:
        self._mink, self._recognizers, self._noise, self._seed = mink, recognizers, noise, seed
        self.scores = [SpeechScores(name, ratio) for name in recognizers for ratio in ratios]

    def hear(self, recording: LabelledRecording) -> None:
        """Raises MinkError, and scores nothing, if the file cannot be read."""
        clean = samples_of(recording.path)
        for scores in self.scores:
            sound = clean
            if self._noise is not None and scores.ratio is not None:
                sound = with_noise(clean, self._noise, scores.ratio, f"{self._seed} {recording.path.name}")
            began = time.process_time()
            scores.add(recording, self._utterances(self._recognizers[scores.recognizer], sound))
            scores.cpu_seconds += time.process_time() - began
            scores.seconds += len(sound) / RATE

    def _utterances(self, recognize: Recognizing, sound: np.ndarray) -> list[Analysis]:
        """As `mink listen` hears them."""
        stream = MessageStream(self._mink, segment=False)
        events: list[Event] = []
        for words, is_final in recognize([sound.tobytes()]):
            try:
                events += (stream.conclude if is_final else stream.revise)(words)
            except MinkError:
                events += stream.end() if is_final else []
        return [each.analysis for each in [*events, *stream.end()] if isinstance(each, UtteranceEvent)]


def samples_of(path: Path) -> np.ndarray:
    sound, content = audio.read_file(path), bytearray()
    for chunk in audio.as_pcm(sound, RATE):
        content += chunk
        if len(content) > 2 * RATE * LONGEST_SECONDS:
            raise LimitError(
                f"{sound.name}: this is longer than the limit of {LONGEST_SECONDS // 60} minutes"
            )
    return np.frombuffer(content, np.int16)
