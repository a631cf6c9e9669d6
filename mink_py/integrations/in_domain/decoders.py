"""The ways in which PocketSphinx listens to one stretch of speech."""

import tempfile
from functools import cached_property, lru_cache
from math import log
from pathlib import Path
from typing import Any

from pocketsphinx import Decoder, NGramModel

from mink_py.formats.arpa import END, START
from mink_py.integrations.in_domain.guide import CLOSED, OPEN, WORDS, Guide
from mink_py.integrations.in_domain.lattices import (
    LANGUAGE_WEIGHT,
    NATS,
    Chance,
    FramedWord,
    Rival,
    WordLattice,
)
from mink_py.integrations.sphinx import NOT_SPOKEN, RATE

SCORE_SCALE = 1024  # a decoder's scores are divided by this, and those of a written lattice are not
NEVER = -20.0  # nats: the closed model gives less only to a pair of words that it has not seen
UNKNOWN = -1_000.0  # and less than this only to a word that it lacks
_SHARED = {"samprate": RATE, "loglevel": "FATAL", "bestpath": False, "fillprob": 1e-4}
_SEARCHES: dict[str, dict[str, Any]] = {
    "hasty": {"fwdflat": False, "beam": 1e-35, "pbeam": 1e-35, "wbeam": 1e-20, "maxhmmpf": 1_000, "topn": 2},
    "open": {"maxhmmpf": 3_000, "maxwpf": 20},
    "closed": {
        "beam": 1e-100, "pbeam": 1e-100, "lpbeam": 1e-90, "lponlybeam": 1e-70, "wbeam": 1e-70, "pl_window": 0,
        "lw": 9, "maxhmmpf": 3_000, "maxwpf": 15,
        "fwdflat": False,  # nothing bounds that second pass, nor its lattice
        "fillprob": 1e-40,  # it is also all that it costs to end in the middle of an order
    },
    # A frame's scores are relative to the best that is worked out, so they compare only if all are.
    "aligning": {"lm": None, "compallsen": True, "beam": 1e-200, "pbeam": 1e-200, "wbeam": 1e-200},
}  # fmt: skip


class Decoders:
    """Each is made when it is first needed."""

    def __init__(self, guide: Guide) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="mink-")  # PocketSphinx reads only from files
        self._made: dict[str, Decoder] = {}
        for name, content in guide.files.items():
            self._path(name).write_bytes(content)
        self._chances = {"open": self._chance(OPEN), "closed": self._chance(CLOSED)}

    def close(self) -> None:
        self._folder.cleanup()

    def hasty(self) -> Decoder:
        """For hypotheses while the speech goes on."""
        decoder = self._decoder("hasty")
        decoder.reinit_feat()
        return decoder

    def rivals(self, sound: bytes, search: str) -> list[Rival]:
        """The best hypotheses of the "open" or the "closed" search."""
        lattice = self._lattice(sound, search)
        return WordLattice(lattice).rivals(self._chances[search]) if lattice else []

    def fit(self, sound: bytes, words: tuple[str, ...]) -> float:
        """How likely the words are, by their sound and the open model, in nats, whoever found them."""
        decoder = self._decoder("aligning")
        steps = [(at, at + 1, 1.0, word) for at, word in enumerate(words)]
        decoder.add_fsg("words", decoder.create_fsg("words", 0, len(words), steps))
        decoder.activate_search("words")
        found = _decoded(decoder, sound).hyp()
        if found is None or tuple(found.hypstr.split()) != words or not found.score:
            return float("-inf")
        row, chance = (START, START, *words, END), self._chances["open"]
        expected = sum(map(chance, row[2:], row[1:], row))
        return log(found.score) * SCORE_SCALE / LANGUAGE_WEIGHT + expected

    def strangeness(self, words: tuple[str, ...]) -> float:
        """The share of the steps from word to word that the set's utterances never take."""
        row, chance = (START, START, *words, END), self._chances["closed"]
        return sum(each < NEVER for each in map(chance, row[2:], row[1:], row)) / (len(words) + 1)

    def is_foreign(self, word: str) -> bool:
        """Whether the set's utterances lack the word."""
        return self._chances["closed"](word, START, START) < UNKNOWN

    def general(self, sound: bytes) -> list[FramedWord]:
        """What the general model hears."""
        segments = _decoded(self._general, sound).seg() or ()
        heard = (FramedWord(NOT_SPOKEN.sub("", s.word), s.start_frame, s.end_frame + 1) for s in segments)
        return [each for each in heard if each.word]

    def _lattice(self, sound: bytes, search: str) -> str:
        lattice = _decoded(self._decoder(search), sound).get_lattice()
        if lattice is None:
            return ""
        lattice.write(str(path := self._path("lattice")))
        return path.read_text(encoding="utf-8")

    @cached_property
    def _general(self) -> Decoder:
        return Decoder(samprate=RATE, loglevel="FATAL", maxhmmpf=3_000)

    def _decoder(self, search: str) -> Decoder:
        if search not in self._made:
            files = {
                "lm": str(self._path(CLOSED if search == "closed" else OPEN)),
                "dict": str(self._path(WORDS)),
            }
            self._made[search] = Decoder(**(_SHARED | files | _SEARCHES[search]))
        return self._made[search]

    def _chance(self, name: str) -> Chance:
        model = NGramModel.readfile(str(self._path(name)))
        return lru_cache(100_000)(lambda *words: model.prob(list(words)) * NATS)

    def _path(self, name: str) -> Path:
        return Path(self._folder.name, name)


def _decoded(decoder: Decoder, sound: bytes) -> Decoder:
    """The sound is levelled as a whole, and nothing that was heard before bears on it."""
    decoder.reinit_feat()
    decoder.start_utt()
    decoder.process_raw(sound, full_utt=True)
    decoder.end_utt()
    return decoder
