"""The adjoining engine, live, beside the default engine: python benchmarks/adjoining.py [SPLIT]...

It streams GUM's spoken genres in spoken form, utterances of up to 20 words, and exits with 1 if a target
is missed. The default split is test.
"""

import argparse
from statistics import median
from time import perf_counter, thread_time
from typing import NamedTuple

import mink_py
from mink_py.cli.version import describe_version
from mink_py.datasets import corpora
from mink_py.evaluation.parser import in_genres
from mink_py.evaluation.scores import score_types
from mink_py.formats.conllu import read_sentences
from mink_py.formats.labels import SKIP, Labels
from mink_py.formats.spoken import spoken_sentence
from mink_py.pipeline import types_of

LONGEST = 20
LEAST_CONNECTED = 0.98
LARGEST_GAP = 0.05
MOST_MILLISECONDS = 10


class Heard(NamedTuple):
    milliseconds: list[float]  # of each word
    busy: list[float]  # the same in CPU time, which other programs disturb less
    connected: int  # how many words were followed by a term
    analysis: mink_py.Analysis


def utterances(splits: list[str]) -> list[tuple[list[str], str]]:
    """The words of each, and its sentence type."""
    found = []
    for path in (path for split in splits for path in corpora.files("gum", split)):
        for sentence in read_sentences(path):
            words = spoken_sentence(sentence).split()
            if 0 < len(words) <= LONGEST and in_genres(sentence, ["spoken"]):
                found.append((words, sentence.metadata["s_type"]))
    return found


def hear(mink: mink_py.Pipeline, words: list[str]) -> Heard:
    stream, times, busy, connected = mink.stream(), [], [], 0
    for word in words:
        start, used = perf_counter(), thread_time()
        events = stream.feed(word)
        times.append(1e3 * (perf_counter() - start))
        busy.append(1e3 * (thread_time() - used))
        connected += any(event.event == "prefix" and event.meaning is not None for event in events)
    analysis = stream.end()[-1].analysis
    return Heard(times, busy, connected, analysis)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("splits", nargs="*", default=["test"], help="dev, more-dev or test")
    data = utterances(arguments.parse_args().splits)
    engines = {name: mink_py.load(engine=name) for name in ("arc-eager", "adjoining")}
    labels = Labels(types_of(engines["arc-eager"]))
    expected = [labels.type_of(label) for _, label in data]
    total = sum(len(words) for words, _ in data)
    print(f"{describe_version()}; {len(data):,} utterances, {total:,} words\n")
    print("| Engine | Connected prefixes | Beam died | Macro F | Median ms a word | In CPU time |")
    print("|---|---|---|---|---|---|")
    figures = {}
    for name, mink in engines.items():
        heard = [hear(mink, words) for words, _ in data]
        times = [time for each in heard for time in each.milliseconds]
        scored = [
            (type, each.analysis.type) for type, each in zip(expected, heard, strict=True) if type != SKIP
        ]
        macro_f = score_types(*zip(*scored, strict=True)).macro.f.value
        connected = sum(each.connected for each in heard) / total
        died = sum(each.analysis.note is not None for each in heard)
        busy = median(time for each in heard for time in each.busy)
        print(f"| {name} | {connected:.2%} | {died} | {macro_f:.3f} | {median(times):.2f} | {busy:.2f} |")
        figures[name] = connected, macro_f, median(times)
    (_, default_f, default_time), (connected, macro_f, time) = figures.values()
    print(f"\nA word takes {time / default_time:.0f} times as long with the adjoining engine.")
    if connected < LEAST_CONNECTED or macro_f < default_f - LARGEST_GAP or time > MOST_MILLISECONDS:
        raise SystemExit("A target is missed.")


if __name__ == "__main__":
    main()
