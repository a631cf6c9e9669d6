"""Whether `mink stream --segment` keeps flat memory and a steady time for each word on one endless line.

    python benchmarks/endless_stream.py [--words 1000000]

Each tenth of the input is the same passage of GUM in spoken form, so that tenths can be compared, but one
word in fifty is new each time, so that a cache with no bound would show. The first tenth holds the start-up,
and is left out of the ratios. It needs the corpora and the `dev` extra.
"""

import argparse
import itertools
import random
import re
import statistics
import string
import subprocess
import sys
from collections.abc import Iterator
from threading import Thread
from typing import IO, NamedTuple

import psutil

from mink_py.datasets import corpora
from mink_py.evaluation.boundaries import read_documents

PARTS = 10
NEW_WORD_EVERY = 50
MOST_MEMORY_GROWTH, MOST_SLOWING = 1.1, 1.2
HEARD = re.compile(rb'"heard": (\d+),')


class Sample(NamedTuple):
    heard: int
    cpu_seconds: float
    megabytes: float


def passage(length: int) -> list[str]:
    documents = read_documents(corpora.files("gum", "dev") + corpora.files("gum", "more-dev"), spoken=True)
    words = (word for document in documents for sentence in document for word in sentence)
    return list(itertools.islice(itertools.cycle(words), length))


def speak(words: list[str], pipe: IO[bytes]) -> None:
    """The pipe is left open, so that the last sample is of a stream that is still running."""
    chance = random.Random(0)
    for _ in range(PARTS):
        for at in range(0, len(words), NEW_WORD_EVERY):
            words[at] = "".join(chance.choices(string.ascii_lowercase, k=8))
        pipe.write(" ".join(words).encode() + b" ")
    pipe.write(b"and that is all ")  # not every word causes an event
    pipe.flush()


def samples(process: psutil.Popen, part: int) -> Iterator[Sample]:
    heard = 0
    for due in range(part, part * PARTS + 1, part):
        while heard < due:
            if not (chunk := process.stdout.read1(1 << 16)):
                sys.exit(f"mink stream stopped after {heard:,} words")
            heard = max([heard, *map(int, HEARD.findall(chunk))])
        yield Sample(heard, sum(process.cpu_times()[:2]), process.memory_info().rss / 1e6)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--words", type=int, default=1_000_000)
    part = parser.parse_args().words // PARTS
    if part < 5_000:
        parser.error("give at least 50,000 words")
    words = passage(part)
    command = [sys.executable, "-m", "mink_py", "stream", "--segment", "--format", "json"]
    process = psutil.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    speaker = Thread(target=speak, args=(words, process.stdin), daemon=True)
    speaker.start()

    print("| Words heard | CPU µs a word | MB |\n|---|---|---|")
    before, times, sizes = Sample(0, 0, 0), [], []
    for sample in samples(process, part):
        times.append(1e6 * (sample.cpu_seconds - before.cpu_seconds) / (sample.heard - before.heard))
        sizes.append(sample.megabytes)
        print(f"| {sample.heard:,} | {times[-1]:.0f} | {sizes[-1]:.1f} |", flush=True)
        before = sample
    speaker.join()
    process.communicate()

    growth = max(sizes) / sizes[1]
    slowing = statistics.median(times[-3:]) / statistics.median(times[1:4])
    print(f"\nPeak memory is {growth:.3f} times that after the second tenth (at most {MOST_MEMORY_GROWTH}).")
    print(f"A late word takes {slowing:.2f} times as long as an early one (at most {MOST_SLOWING}).")
    sys.exit(process.returncode or growth > MOST_MEMORY_GROWTH or slowing > MOST_SLOWING)


if __name__ == "__main__":
    main()
