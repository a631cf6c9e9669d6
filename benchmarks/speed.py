"""Mink beside spaCy, in turn in one run, one thread each: python benchmarks/speed.py [--plot FILE.svg]

Each round has utterances of its own, so nothing is timed on an utterance that it has already seen.
"""

import argparse
import os
import platform
import random
import subprocess
import sys
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from statistics import median, quantiles
from time import perf_counter, process_time
from typing import Any

from peer import UNUSED, load_peer, peer_package
from threadpoolctl import threadpool_limits

import mink_py
from mink_py.cli.version import describe_version
from mink_py.datasets import corpora
from mink_py.evaluation.parser import in_genres
from mink_py.formats.conllu import read_sentences
from mink_py.formats.spoken import spoken_sentence, written_sentence
from mink_py.parsing.parser import Parser
from mink_py.parsing.tokenizer import tokenize

ROUNDS = 5
PREFIXED_UTTERANCES = 40  # in each round; spaCy parses every prefix of each
WORDS_BY_LENGTH = 4000  # in each round
PAPER_UTTERANCES = (
    "what is your goal",
    "keep the lights on",
    "cancel keep lights off",
    "what are your orders",
    "and try to report the locations of wounded people",
)

# A measure's name and unit, then Mink's figure and spaCy's.
Figure = tuple[str, str, float, float]


def seconds(action: Callable[..., object], *arguments: object) -> float:
    """Of CPU time. A new process is timed by the wall's clock."""
    start = process_time()
    action(*arguments)
    return process_time() - start


def drain(results: Iterable[object]) -> None:
    deque(results, maxlen=0)


def utterances() -> dict[str, list[str]]:
    gum = [
        spoken_sentence(sentence)
        for path in corpora.files("gum")
        for sentence in read_sentences(path)
        if in_genres(sentence, ["spoken"])
    ]
    ewt = [written_sentence(sentence) for sentence in read_sentences(corpora.files("ewt", "test")[0])]
    sets = {"GUM spoken": sorted(set(gum) - {""}), "EWT test": sorted(set(ewt))}
    for texts in sets.values():
        random.Random(0).shuffle(texts)
    return sets


def live(mink: mink_py.Pipeline, text: str) -> tuple[list[float], float]:
    """The time of each feed, and from the start of the last one to the verdict with its meaning."""
    stream = mink.stream()
    feeds = [seconds(stream.feed, word) for word in text.split()]
    return feeds, feeds[-1] + seconds(lambda: stream.end()[-1].analysis.meaning)


def one_round(mink: mink_py.Pipeline, parser: Parser, nlp: Any, texts: list[str]) -> Iterator[Figure]:
    """The pipeline meets half of the texts in bulk and half live. `parser` shares nothing with it."""
    bulk, spoken = texts[0::2], texts[1::2]
    for name, part, results in (
        ("Tags and arcs", texts, (parser.parse(tokenize(text)) for text in texts)),
        ("Whole pipeline", bulk, ((each.type, each.meaning) for each in mink.pipe(bulk))),
    ):
        words = sum(len(tokenize(text)) for text in part)
        yield name, "words/s", words / seconds(drain, results), words / seconds(drain, nlp.pipe(part))
    feeds, verdicts = zip(*(live(mink, text) for text in spoken), strict=True)
    wholes = [seconds(nlp, text) for text in spoken]
    split = [text.split() for text in spoken[:PREFIXED_UTTERANCES]]
    prefixes = [seconds(nlp, " ".join(words[: end + 1])) for words in split for end in range(len(words))]
    own = [time for times in feeds[:PREFIXED_UTTERANCES] for time in times]
    yield "One feed, median", "ms", 1e3 * median(own), 1e3 * median(prefixes)
    yield "Last word to verdict, median", "ms", 1e3 * median(verdicts), 1e3 * median(wholes)
    slowest = (1e3 * quantiles(times, n=100, method="inclusive")[98] for times in (verdicts, wholes))
    yield ("Last word to verdict, 99th percentile", "ms", *slowest)


def fresh_process(loading: str, texts: list[str]) -> tuple[float, float]:
    """A new interpreter's seconds to its first answer, and its peak megabytes after all the texts."""
    code = f"""{loading}
for text in {texts}:
    answer(text)
    print(flush=True)
print(next(line for line in open('/proc/self/status') if 'VmHWM' in line).split()[1])"""
    start = perf_counter()
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        process.stdout.readline()
        return perf_counter() - start, int(process.stdout.read().split()[-1]) / 1024


def starting(texts: list[str]) -> Iterator[Figure]:
    ours = "import mink_py; mink = mink_py.load(); answer = lambda text: mink(text).meaning"
    theirs = f"import {peer_package()} as model; answer = model.load(exclude={UNUSED})"
    times, peaks = zip(*(fresh_process(code, texts[:100]) for code in (ours, theirs)), strict=True)
    yield ("Start to first answer", "s", *times)
    yield ("Peak memory", "MB", *peaks)


def helping() -> float:
    start = perf_counter()
    subprocess.check_output([sys.executable, "-c", "from mink_py.cli import main; main()", "--help"])
    return perf_counter() - start


def rounded(figure: float) -> str:
    return f"{figure:,.0f}" if figure >= 100 else f"{figure:.3g}"


def report(name: str, figures: list[Figure]) -> dict[str, list[float]]:
    rounds: dict[tuple[str, str], list[tuple[float, float]]] = defaultdict(list)
    for measure, unit, ours, theirs in figures:
        rounds[measure, unit].append((ours, theirs))
    print(f"\n| {name} | Mink | spaCy | Ratio: median (least to most) |\n|---|---|---|---|")
    advantages = {}
    for (measure, unit), pairs in rounds.items():
        ratios = [ours / theirs for ours, theirs in pairs]
        sides = " | ".join(f"{rounded(median(side))} {unit}" for side in zip(*pairs, strict=True))
        print(f"| {measure} | {sides} | {median(ratios):.3g} ({min(ratios):.3g} to {max(ratios):.3g}) |")
        advantages[measure] = ratios if unit == "words/s" else [1 / ratio for ratio in ratios]
    return advantages


def report_paper(mink: mink_py.Pipeline, nlp: Any) -> None:
    print("\n| The paper's Table 4: last word to verdict | Mink | spaCy | Ratio |\n|---|---|---|---|")
    for text in PAPER_UTTERANCES:
        ours = median(live(mink, text)[1] for _ in range(ROUNDS))
        theirs = median(seconds(nlp, text) for _ in range(ROUNDS))
        print(f"| {text} | {1e3 * ours:.3f} ms | {1e3 * theirs:.2f} ms | {ours / theirs:.3f} |")


def report_lengths(mink: mink_py.Pipeline, texts: list[str]) -> None:
    """Every length has the same words, and the lengths take turns."""
    words = tokenize(" ".join(texts))
    times: dict[int, list[tuple[float, float, float]]] = {10: [], 100: [], 1000: []}
    for first in range(0, ROUNDS * WORDS_BY_LENGTH, WORDS_BY_LENGTH):
        own = words[first : first + WORDS_BY_LENGTH]
        for length, rounds in times.items():
            runs = [" ".join(own[at : at + length]) for at in range(0, len(own), length)]
            bulk = seconds(drain, (each.meaning for each in mink.pipe(runs)))
            start = process_time()
            feeding = sum(sum(live(mink, text)[0]) for text in runs)
            rounds.append((bulk, process_time() - start, feeding))
    print("\n| Words at a time | In bulk, µs a word | In a stream | Of that, in `feed` |\n|---|---|---|---|")
    for length, rounds in times.items():
        sides = (f"{1e6 * median(side) / WORDS_BY_LENGTH:.1f}" for side in zip(*rounds, strict=True))
        print(f"| {length:,} | {' | '.join(sides)} |")


def plot(advantages: dict[str, dict[str, list[float]]], path: str) -> None:
    from matplotlib.figure import Figure as Drawing

    drawing = Drawing(figsize=(8, 3.6), layout="constrained")
    axes = drawing.subplots()
    for offset, (name, measures) in zip((-0.2, 0.2), advantages.items(), strict=True):
        middles = [median(ratios) for ratios in measures.values()]
        spread = [[abs(end(ratios) - median(ratios)) for ratios in measures.values()] for end in (min, max)]
        axes.barh([row + offset for row in range(len(measures))], middles, 0.38, xerr=spread, label=name)
        axes.set_yticks(range(len(measures)), list(measures))
    axes.axvline(1, color="black")
    axes.set_xlabel("times better than spaCy")
    axes.invert_yaxis()
    axes.legend()
    drawing.savefig(path, metadata={"Date": None})


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--plot", metavar="FILE.svg", help="also draw the ratios")
    path = arguments.parse_args().plot
    mink, parser, nlp = mink_py.load(), Parser.load(), load_peer()
    threadpool_limits(1)
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # for the fresh processes
    print(f"{describe_version()}; {platform.machine()}, {os.cpu_count()} cores")
    warm_up = [written_sentence(sentence) for sentence in read_sentences(corpora.files("ewt", "dev")[0])]
    drain(mink.pipe(warm_up))
    drain(parser.parse(tokenize(text)) for text in warm_up)
    drain(nlp.pipe(warm_up))
    sets, advantages = utterances(), {}
    for name, texts in sets.items():
        parts = [texts[number::ROUNDS] for number in range(ROUNDS)]
        figures = [
            figure for part in parts for figure in (*one_round(mink, parser, nlp, part), *starting(part))
        ]
        advantages[name] = report(name, figures)
    report_paper(mink, nlp)
    report_lengths(mink, sets["GUM spoken"])
    print(f"\n`mink --help`: {median(helping() for _ in range(ROUNDS)):.2f} s")
    if path is not None:
        plot(advantages, path)


if __name__ == "__main__":
    main()
