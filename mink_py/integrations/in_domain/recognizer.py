"""Hears speech with a set's guidance."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from mink_py.integrations.in_domain.choosing import Chooser
from mink_py.integrations.in_domain.decoders import Decoders
from mink_py.integrations.in_domain.guide import guide_for
from mink_py.integrations.in_domain.lattices import FramedWord
from mink_py.integrations.in_domain.stretches import moments
from mink_py.integrations.in_domain.surroundings import warnings_in
from mink_py.integrations.sphinx import FRAMES_PER_HYPOTHESIS, Hypothesis, words_of
from mink_py.pipeline import Pipeline
from mink_py.streaming.hypotheses import TimedWord

UNHEARD = "[unk]"
FRAME_RATE = 100  # of the decoder's frames, in a second
PATIENCE_SECONDS = 3.0  # that the order may take to follow a "don't" or an "if it rains"
LONGEST_OPENING = 20  # words that may wait for it


class DomainRecognizer:
    """`unsayable` has the set's words that it will never hear."""

    def __init__(self, mink: Pipeline, on_building: Callable[[], object] = lambda: None) -> None:
        guide = guide_for(mink, on_building)
        self.unsayable = guide.unsayable
        self._free_slots = {(intent, slot) for intent, slot in guide.free_slots}
        self._decoders = Decoders(guide)
        self._chooser = Chooser(mink, self._decoders, self._free_slots)

    def close(self) -> None:
        self._decoders.close()

    def recognize(self, chunks: Iterable[bytes], partial: bool = True) -> Iterator[Hypothesis]:
        """As `sphinx.recognize`. The final hypotheses are the same with the `partial` ones or without."""
        opening: list[TimedWord] = []  # words that may bear on what is said next
        hasty, frames, deadline = None, 0, 0.0
        for time, added, whole, began in moments(chunks):
            if added and partial:
                if hasty is None:
                    hasty, frames = self._decoders.hasty(), 0
                    hasty.start_utt()
                hasty.process_raw(added)
                if (frames := frames + 1) % FRAMES_PER_HYPOTHESIS == 0:
                    yield Hypothesis(opening + words_of(hasty, began), False)
            elif whole:
                if hasty is not None:
                    hasty.end_utt()
                    hasty = None
                words = self._heard(whole, began)
                deadline = time + PATIENCE_SECONDS if words else deadline
                words = opening + words
                opening = words if self._is_opening(words) else []
                if partial or not opening:
                    yield Hypothesis(words, not opening)
            elif opening and not added and time > deadline:
                yield Hypothesis(opening, True)
                opening = []
        if opening:
            yield Hypothesis(opening, True)

    def _heard(self, sound: bytes, began: float) -> list[TimedWord]:
        heard, is_unsure = self._chooser.choose(sound)
        framed = self._with_free_text(sound, heard.framed)
        words = [
            TimedWord(word, began + start / FRAME_RATE, began + end / FRAME_RATE)
            for word, start, end in framed
        ]
        return [TimedWord(UNHEARD, began, began), *words] if is_unsure else words

    def _with_free_text(self, sound: bytes, framed: Sequence[FramedWord]) -> Sequence[FramedWord]:
        """Only the general model knows enough words for a title or a shopping item."""
        words = [each.word for each in framed]
        intents = self._chooser.sense_of(tuple(words)).intents
        texts = [
            str(v) for name, slots in intents for slot, v in slots.items() if (name, slot) in self._free_slots
        ]
        general = self._decoders.general(sound) if texts else []
        for text in map(str.split, texts):
            words = [each.word for each in framed]
            for at in (at for at in range(len(words)) if words[at : at + len(text)] == text):
                start, end = framed[at].start, framed[at + len(text) - 1].end
                inside = [each for each in general if start <= (each.start + each.end) / 2 < end]
                if inside and len(warnings_in([each.word for each in inside])) >= len(warnings_in(text)):
                    framed = [*framed[:at], *inside, *framed[at + len(text) :]]
                break
        return framed

    def _is_opening(self, words: Sequence[TimedWord]) -> bool:
        """A word or two that make no sense may be a "don't" that was misheard."""
        said = tuple(word.text for word in words)
        if not 0 < len(said) <= LONGEST_OPENING or any(self._chooser.sense_of(said)):
            return False
        return len(said) <= 2 or bool(warnings_in(said))
