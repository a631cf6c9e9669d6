"""What 20,000 entries cost, in CPU time and in turn in one run: python benchmarks/large_dictionary.py

The large set is `robot` or `english` with more entries: the nouns of EWT's training split, and made-up
names, synonyms, flat verbs and verbs with frames. Each is timed beside the set that it adds to.
"""

import random
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from statistics import median
from time import process_time

import mink_py
from mink_py.datasets import corpora
from mink_py.datasets.huric import files_in, read_commands
from mink_py.formats.conllu import read_sentences
from mink_py.plugin.dictionary_sets import open_set

ENTRIES = 20_000
ROUNDS = 5
TURN = 25  # utterances
MOST_LOADING_SECONDS = 2.0
MOST_SLOWDOWN = 1.2


def entries(nouns: list[str]) -> Iterator[str]:
    yield from (f"class kind{number} < noun" for number in range(50))
    yield from (f"{noun} < kind{at % 50}" for at, noun in enumerate(nouns))
    words = [
        "".join(letters) for letters in product("bdgkz", "aiou", "lmnrv", "aiou", "bdgkz", "aiou", "xzq")
    ]
    random.Random(0).shuffle(words)
    patterns = (
        "{0} : NP : {0}-thing",
        "{0} unit, {0}o < kind7 : {0}",
        r"{0} : S\NP/NP : \o s. {0}(s, o)",
        "{0} < transitive",
        r'{0} up < action + Theme = kind3 + Goal? = "to" NP',
    )
    for at, word in enumerate(words[: ENTRIES - 50 - len(nouns)]):
        yield patterns[at % len(patterns)].format(word)


def write_set(folder: Path, base: str, nouns: list[str]) -> Path:
    folder.mkdir()
    for type in ("command", "question", "statement"):
        (folder / f"{type}.mink").write_text(f"type {type}\nextends {base}\ninclude words.mink\n")
    (folder / "words.mink").write_text("".join(f"{line}\n" for line in entries(nouns)), encoding="utf-8")
    return folder


def analysing(mink: mink_py.Pipeline, utterances: list[list[str]]) -> float:
    start = process_time()
    for words in utterances:
        mink.analyze_words(words).to_dict()
    return process_time() - start


def in_turn(
    small: mink_py.Pipeline, large: mink_py.Pipeline, utterances: list[list[str]]
) -> tuple[float, float]:
    """In short turns, so that both meet the same load on the machine."""
    turns = [utterances[start : start + TURN] for start in range(0, len(utterances), TURN)]
    times = [(analysing(small, turn), analysing(large, turn)) for turn in turns]
    return sum(before for before, _ in times), sum(after for _, after in times)


def compare(base: str, folder: Path, utterances: list[list[str]]) -> bool:
    start = process_time()
    open_set(folder)
    loading = process_time() - start
    small, large = mink_py.load(dictionary=base), mink_py.load(dictionary=folder)
    rounds = [in_turn(small, large, utterances) for _ in range(ROUNDS)]
    ratio = median(after / before for before, after in rounds)
    per_word = median(after for _, after in rounds) / sum(map(len, utterances)) * 1e6
    speed = f"{ratio:.2f} times the time ({per_word:,.0f} µs a word)"
    print(f"{base} + {ENTRIES:,} entries: loads in {loading:.2f} s; {speed}")
    return loading <= MOST_LOADING_SECONDS and ratio <= MOST_SLOWDOWN


def main() -> None:
    counts = Counter(
        word.lemma.lower()
        for path in corpora.files("ewt", "train")
        for sentence in read_sentences(path)
        for word in sentence.words
        if word.upos == "NOUN" and word.lemma.isalpha()
    )
    nouns = sorted(counts)
    text = [sentence.forms for sentence in read_sentences(corpora.files("ewt", "dev")[0])]
    commands = [each.words for file in files_in(corpora.folder() / "huric") for each in read_commands(file)]
    with tempfile.TemporaryDirectory() as scratch:
        met = [
            compare(base, write_set(Path(scratch, base), base, nouns), utterances)
            for base, utterances in (("english", text), ("robot", commands))
        ]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
