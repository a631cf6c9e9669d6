"""What a recognizer needs to know of a set: made from utterances that are drawn from it, and cached."""

import hashlib
import json
import random
import tempfile
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib.metadata import version
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

from pocketsphinx import Config, NGramModel

from mink_py.authoring.sampling.drafts import drafts
from mink_py.authoring.sampling.numerals import in_words
from mink_py.authoring.sampling.phrasing import joined
from mink_py.authoring.sampling.wordings import TEXTS
from mink_py.errors import MinkError, printable
from mink_py.files.atomic import write_atomically
from mink_py.files.caches import cache_folder
from mink_py.files.envelope import Envelope
from mink_py.formats.arpa import arpa_of
from mink_py.integrations.in_domain.pronouncing import Pronouncer
from mink_py.integrations.in_domain.surroundings import surrounded
from mink_py.pipeline import Pipeline, dictionaries_of
from mink_py.plugin.dictionary_sets import read_set

ENVELOPE = Envelope("mink-guide", 2, "recognizer's guide", "Delete it.", header="guide.json")
OPEN, CLOSED, WORDS = "open.lm.bin", "closed.lm.bin", "words.dict"
BATCH = 4_000  # drafts
MOST_DRAFTS = 60_000
NOVELTY = 0.01  # drawing ends when fewer of a batch's pairs of words than this are new
JOINED_SHARE = 0.1
GENERAL_WORDS = 5_000  # the commonest, which are the way out
MOST_CACHED = 20


class Guide(NamedTuple):
    """`files` has two language models, of which only the open one has general English, and their words."""

    files: dict[str, bytes]
    free_slots: list[list[str]]  # each intent and slot that takes any words
    unsayable: list[str]  # words with no pronunciation


def guide_for(mink: Pipeline, on_building: Callable[[], object] = lambda: None) -> Guide:
    """From the cache, if it has a whole one for just this set. A cache that fails costs only time."""
    path = None
    with suppress(MinkError, RuntimeError):  # the second, where the user has no home
        path = cache_folder() / "listen" / f"{_fingerprint(mink)}.zip"
        with ENVELOPE.open(path) as (header, archive):
            files = {name: archive.read(name) for name in (OPEN, CLOSED, WORDS)}
            return Guide(files, header["free_slots"], header["unsayable"])
    on_building()
    guide = _built(mink)
    if path is not None:
        with suppress(MinkError, OSError):
            _store(guide, path)
    return guide


def _store(guide: Guide, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)  # it tells what is in the user's house
    with write_atomically(path) as file:
        ENVELOPE.write(file, {"free_slots": guide.free_slots, "unsayable": guide.unsayable}, guide.files)
    for old in sorted(path.parent.glob("*.zip"), key=lambda each: each.stat().st_mtime)[:-MOST_CACHED]:
        old.unlink()


def _fingerprint(mink: Pipeline) -> str:
    sources, own = read_set(mink.options["dictionary"])
    files = (file for layers in sources.dictionaries(own).values() for layer in layers for file in layer)
    digests = [hashlib.sha256(path.read_bytes()).hexdigest() for path in dict.fromkeys(f.path for f in files)]
    versions = [ENVELOPE.version, version("mink-py"), version("pocketsphinx")]
    return hashlib.sha256(json.dumps([versions, digests, mink.options.get("lists")]).encode()).hexdigest()[
        :32
    ]


def _built(mink: Pipeline) -> Guide:
    config = Config()
    with open(config["dict"], encoding="utf-8") as lines:
        pronounce = Pronouncer(lines)
    english = NGramModel.readfile(config["lm"])
    scores = {word: english.prob([word]) for word in pronounce.known if "." not in word}
    common = sorted(scores, key=scores.__getitem__, reverse=True)[:GENERAL_WORDS]
    general = {word: config["logbase"] ** scores[word] for word in common}

    free_slots: set[tuple[str, str]] = set()
    orders = list(_orders(mink, free_slots))
    if not orders:
        name = printable(mink.options["dictionary"])
        raise MinkError(f"{name}: this set has no intents or frames to guide the recognizer; name a domain")
    dice = random.Random(0)
    # Without these, "and lock" is heard as "unlock".
    pairs = (dice.choices(orders, k=2) for _ in range(round(JOINED_SHARE * len(orders))))
    coordinated = [(*one, "and", *other) for one, other in pairs]
    orders += _names(mink)
    rows = [surrounded(order, dice) for order in orders + coordinated]
    own = {word for row in (*orders, *rows) for word in row}
    sounds = {word: pronounce(word) for word in general} | {
        word: pronounce.widely(_plain(word)) for word in own
    }
    orders, rows = ([row for row in each if all(map(sounds.get, row))] for each in (orders, rows))
    entries = (
        f"{word}{f'({at})' if at > 1 else ''} {' '.join(way)}\n"
        for word in sorted(sounds)
        for at, way in enumerate(sounds[word], 1)
    )
    files = {
        OPEN: _compiled(arpa_of(rows, general)),
        CLOSED: _compiled(arpa_of(orders, strict=True)),
        WORDS: "".join(entries).encode(),
    }
    return Guide(files, sorted(map(list, free_slots)), sorted(word for word in own if not sounds[word]))


def _orders(mink: Pipeline, free_slots: set[tuple[str, str]]) -> Iterator[tuple[str, ...]]:
    """Until they bring little that is new. It notes the slots in which they have free text."""
    drawn = islice(drafts(mink, spoken=True), MOST_DRAFTS)
    seen: set[tuple[str, ...]] = set()
    while batch := list(islice(drawn, BATCH)):
        before, count = len(seen), 0
        for draft in batch:
            free_slots.update((draft.name, slot) for slot, value in draft.values.items() if value in TEXTS)
            row = tuple(draft.text.split())
            seen.update(pairwise(row))
            count += len(row)
            yield row
        if len(seen) - before < NOVELTY * count:
            return


def _names(mink: Pipeline) -> list[tuple[str, ...]]:
    """So that none is left out, however many there are."""
    repertoire = dictionaries_of(mink)[0].repertoire
    listed = repertoire.names.listed if repertoire else []
    return [("the", *in_words(name).split()) for name in sorted({joined(each.keys) for each in listed})]


def _plain(word: str) -> str:
    return "".join(
        sign for sign in unicodedata.normalize("NFKD", word.casefold()) if not unicodedata.combining(sign)
    )


def _compiled(arpa: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        text, binary = Path(folder, "model.arpa"), Path(folder, "model.bin")
        text.write_text(arpa, encoding="utf-8")
        NGramModel.readfile(str(text)).write(str(binary), NGramModel.str_to_type("bin"))
        return binary.read_bytes()
