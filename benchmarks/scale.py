"""How `mink analyze` scales: two processes against one, and ten times the input against a tenth.

    python benchmarks/scale.py [--words 1000000] [--runs 3]

It needs two quiet cores, the corpora, and the `dev` extra. Times are of the whole command.
"""

import argparse
import filecmp
import itertools
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from mink_py.datasets import corpora
from mink_py.formats.conllu import read_sentences


def write_input(path: Path, words: int) -> None:
    """Every tenth sentence of the treebanks first, so that a small input is a fair sample of a large one."""
    files = [file for name in ("ewt", "gum", "childes", "atis") for file in corpora.files(name)]
    sentences = [
        (found.metadata["text"], len(found.words)) for file in files for found in read_sentences(file)
    ]
    shuffled: Iterator[tuple[str, int]] = itertools.chain(*(sentences[start::10] for start in range(10)))
    with path.open("w", encoding="utf-8") as out:
        for text, length in itertools.cycle(shuffled):
            out.write(text + "\n")
            words -= length
            if words <= 0:
                return


def measure(source: Path, output: Path, jobs: int) -> tuple[float, float]:
    """Seconds, and the peak of all the processes' memory together in MB."""
    command = [sys.executable, "-m", "mink_py", "analyze", "--format", "json", "--jobs", str(jobs)]
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([*command, "--file", source, "--output", output], stderr=subprocess.PIPE)
    while process.poll() is None:
        with suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(member.memory_info().rss for member in [process, *process.children()]))
        with suppress(subprocess.TimeoutExpired):
            errors = process.communicate(timeout=0.2)[1]
    if process.returncode:
        sys.exit(f"mink analyze failed: {errors.decode()}")
    return time.perf_counter() - start, peak / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--words", type=int, default=1_000_000)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    large, small = arguments.words, arguments.words // 10
    cases = list(itertools.product((small, large), (1, 2)))
    runs: dict[tuple[int, int], list[tuple[float, float]]] = {case: [] for case in cases}
    with TemporaryDirectory() as name:
        folder = Path(name)
        for words in (small, large):
            write_input(folder / f"{words}.txt", words)
        for _, (words, jobs) in itertools.product(range(arguments.runs), cases):
            runs[words, jobs].append(measure(folder / f"{words}.txt", folder / f"{words}-{jobs}.jsonl", jobs))
        identical = filecmp.cmp(folder / f"{large}-1.jsonl", folder / f"{large}-2.jsonl", shallow=False)

    seconds = {case: statistics.median(time for time, _ in runs[case]) for case in cases}
    memory = {case: max(peak for _, peak in runs[case]) for case in cases}
    print("| Words | Processes | Seconds, median (range) | Peak MB |\n|---|---|---|---|")
    for case in cases:
        spread = f"{min(runs[case])[0]:.1f}–{max(runs[case])[0]:.1f}"
        print(f"| {case[0]:,} | {case[1]} | {seconds[case]:.1f} ({spread}) | {memory[case]:.0f} |")
    print(
        f"\nTwo processes are {seconds[large, 1] / seconds[large, 2]:.2f} times as fast as one (target: 1.6)."
    )
    for jobs in (1, 2):
        longer, larger = (table[large, jobs] / table[small, jobs] for table in (seconds, memory))
        print(
            f"--jobs {jobs}: ten times the input takes {longer:.1f} times the time (at most 11), "
            f"and {larger:.2f} times the memory."
        )
    if not identical:
        sys.exit("The outputs of one process and of two differ.")
    print("The outputs of one process and of two are identical.")


if __name__ == "__main__":
    main()
