"""`robot` beside spaCy, in CPU time and in turn in one run: python benchmarks/domain.py

No pipeline meets a command twice. A fifth of HuRIC warms each, and the rest is timed in four rounds.
"""

import random
import sys
import tempfile
from collections.abc import Callable
from itertools import product
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

from peer import load_peer
from threadpoolctl import threadpool_limits

import mink_py
from mink_py.datasets import corpora
from mink_py.datasets.huric import files_in, read_commands

PARTS = 5
NAMES = 10_000
LEAST_RATE = 1.0
MOST_WAIT = 0.25
MOST_SLOWDOWN = 1.2
CLAUSE = "carry the book to the bedroom"

# The names begin and end with everyday words, as a house's do, so that they get in the search's way.
PLACES = (
    "kitchen,bedroom,living room,bathroom,hall,garage,garden,office,table,door,left,right,front,back,studio"
)
KINDS = "light,lamp,fan,speaker,heater,camera,tv,radio,switch,plug"


def seconds(action: Callable[..., object], *arguments: object) -> float:
    start = process_time()
    action(*arguments)
    return process_time() - start


def in_bulk(mink: mink_py.Pipeline, texts: list[str]) -> None:
    for analysis in mink.pipe(texts):
        _ = analysis.type, analysis.actions


def after_last_word(mink: mink_py.Pipeline, text: str) -> tuple[float, float]:
    """The last `feed`, `end` and reading the actions; and the same without that `feed`."""
    stream = mink.stream()
    *words, last = text.split()
    for word in words:
        stream.feed(word)
    feeding, ending = seconds(stream.feed, last), seconds(lambda: stream.end()[-1].analysis.actions)
    return feeding + ending, ending


def report(measure: str, unit: str, pairs: list[tuple[float, float]]) -> float:
    ratios = [ours / theirs for ours, theirs in pairs]
    sides = " | ".join(
        f"{median(side):,.{0 if median(side) > 99 else 2}f} {unit}" for side in zip(*pairs, strict=True)
    )
    print(f"| {measure} | {sides} | {median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}) |")
    return median(ratios)


def beside_spacy(parts: list[list[str]], nlp: Any) -> bool:
    bulk, live = mink_py.load(dictionary="robot"), mink_py.load(dictionary="robot")
    plain = mink_py.load()
    rates, plain_rates, waits, endings = [], [], [], []
    for texts in parts:
        words = sum(len(text.split()) for text in texts)
        rates.append((words / seconds(in_bulk, bulk, texts), words / seconds(list, nlp.pipe(texts))))
        plain_rates.append((words / seconds(in_bulk, plain, texts), rates[-1][1]))
        times = [(*after_last_word(live, text), seconds(nlp, text)) for text in texts]
        wait, ending, theirs = (1e3 * median(side) for side in zip(*times, strict=True))
        waits.append((wait, theirs))
        endings.append((ending, theirs))
    print("| HuRIC | Mink | spaCy | Ratio: median (least to most) |\n|---|---|---|---|")
    rate = report("In bulk, with `robot`", "words/s", rates[1:])
    wait = report("Last word to the actions, median", "ms", waits[1:])
    report("Of that, from `end` on", "ms", endings[1:])
    report("In bulk, without a domain", "words/s", plain_rates[1:])
    return wait <= MOST_WAIT and rate >= LEAST_RATE


def with_names(folder: Path, names: list[str]) -> mink_py.Pipeline:
    folder.mkdir()
    for type in ("command", "question", "statement"):
        (folder / f"{type}.mink").write_text(f"type {type}\nextends robot\ninclude names.mink\n")
    (folder / "names.mink").write_text("".join(f"{name} < device\n" for name in names))
    return mink_py.load(dictionary=folder)


def in_turn(
    large: mink_py.Pipeline, small: mink_py.Pipeline, parts: list[list[str]]
) -> list[tuple[float, float]]:
    """Microseconds for each command. Each goes first by turns, as the second finds the memory warm."""
    rounds = []
    for texts in parts:
        spent = {large: 0.0, small: 0.0}
        for at, text in enumerate(texts):
            for mink in (large, small) if at % 2 else (small, large):
                spent[mink] += 1e6 * seconds(in_bulk, mink, [text]) / len(texts)
        rounds.append((spent[large], spent[small]))
    return rounds[1:]


def beside_few_names(parts: list[list[str]]) -> bool:
    made_up = ["".join(letters) for letters in product("bdgkz", "aiou", "lmnrv")]
    names = [" ".join(words) for words in product(PLACES.split(","), made_up, KINDS.split(","))]
    random.Random(0).shuffle(names)
    spoken = names[: 60 * PARTS]
    orders = ("put the {} on", "please turn off the {}", "open the {} and go to the hall")
    naming = [
        [orders[at % 3].format(name) for at, name in enumerate(spoken[part::PARTS])] for part in range(PARTS)
    ]
    with tempfile.TemporaryDirectory() as scratch:
        large, few = with_names(Path(scratch, "all"), names[:NAMES]), with_names(Path(scratch, "few"), spoken)
    print(f"\n| For each command | With {NAMES:,} names | Without | Ratio |\n|---|---|---|---|")
    plain = report(
        "HuRIC, beside `robot` alone", "µs", in_turn(large, mink_py.load(dictionary="robot"), parts)
    )
    named = report(f"Naming one, beside a class of {len(spoken)}", "µs", in_turn(large, few, naming))
    return max(plain, named) <= MOST_SLOWDOWN


def by_length() -> bool:
    mink, whole = mink_py.load(dictionary="robot"), True
    print("\n| Words | Goals found | In bulk, µs a word | Last word to the actions |\n|---|---|---|---|")
    in_bulk(mink, [f"{CLAUSE} and {CLAUSE}"])
    for clauses in (2, 20, 143):
        text = " and ".join([CLAUSE] * clauses)
        words, goals = len(text.split()), sum("Goal" in action["roles"] for action in mink(text).actions)
        bulk = median(seconds(in_bulk, mink, [text]) for _ in range(3))
        wait = median(after_last_word(mink, text)[0] for _ in range(3))
        print(f"| {words:,} | {goals} of {clauses} | {1e6 * bulk / words:,.0f} | {1e3 * wait:.1f} ms |")
        whole = whole and goals == clauses
    return whole


def main() -> None:
    files = files_in(corpora.folder() / "huric")
    texts = sorted({" ".join(command.words) for file in files for command in read_commands(file)})
    random.Random(0).shuffle(texts)
    parts, nlp = [texts[part::PARTS] for part in range(PARTS)], load_peer()
    threadpool_limits(1)
    sys.exit(not all([beside_spacy(parts, nlp), beside_few_names(parts), by_length()]))


if __name__ == "__main__":
    main()
