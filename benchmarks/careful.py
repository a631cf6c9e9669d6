"""The careful engine beside spaCy and the default parser, one thread each: python benchmarks/careful.py

Times are CPU time, from the text to the type and the meaning; for spaCy, to its tags and arcs.
"""

import argparse
import platform
from collections.abc import Callable
from statistics import median, quantiles
from time import process_time

from peer import UNUSED, load_peer, peer_package
from speed import fresh_process, rounded, utterances
from threadpoolctl import threadpool_limits

import mink_py
from mink_py.cli.version import describe_version
from mink_py.parsing.tokenizer import tokenize

Analyser = Callable[[str], object]


def timings(analysers: list[Analyser], texts: list[str]) -> list[list[float]]:
    """Each analyser's milliseconds for each text. They take turns, twenty texts at a time."""
    times: list[list[float]] = [[] for _ in analysers]
    for start in range(0, len(texts), 20):
        for analyse, own in zip(analysers, times, strict=True):
            for text in texts[start : start + 20]:
                began = process_time()
                analyse(text)
                own.append(1e3 * (process_time() - began))
    return times


def report(measure: str, figures: list[float]) -> None:
    careful, _, spacy = figures
    print(f"| {measure} | {' | '.join(map(rounded, figures))} | {careful / spacy:.1f} |")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--model", help="By default, the shipped one.")
    model = arguments.parse_args().model
    careful, default = mink_py.load(engine="careful", model=model), mink_py.load()
    analysers = [lambda text: careful(text).meaning, lambda text: default(text).meaning, load_peer()]
    threadpool_limits(1)
    texts = [text for part in utterances().values() for text in part]
    tens = [text for text in texts if len(tokenize(text)) == 10]
    timings(analysers, [text for text in texts[:60] if text not in tens])
    print(f"{describe_version()}; {platform.machine()}; {len(tens)} utterances of ten words")
    print("\n| | Careful | Default | spaCy | Careful to spaCy |\n|---|---|---|---|---|")
    times = timings(analysers, tens)
    report("Ten words, median, ms", [median(own) for own in times])
    report("Ten words, 99th percentile, ms", [quantiles(own, n=100, method="inclusive")[98] for own in times])
    words = tokenize(" ".join(texts[:2000]))[:3000]
    for length in (100, 1000):
        runs = [" ".join(words[start : start + length]) for start in range(0, len(words), length)]
        report(f"{length:,} words, median, ms", [median(own) for own in timings(analysers, runs)])
    answering = "answer = lambda text: mink(text).meaning"
    loadings = [
        f"import mink_py; mink = mink_py.load(engine='careful', model={model!r}); {answering}",
        f"import mink_py; mink = mink_py.load(); {answering}",
        f"import {peer_package()} as model; answer = model.load(exclude={UNUSED})",
    ]
    seconds, megabytes = zip(*(fresh_process(code, ["get it"]) for code in loadings), strict=True)
    report("Start to first answer, s of wall time", list(seconds))
    report("Peak memory, MB", list(megabytes))


if __name__ == "__main__":
    main()
