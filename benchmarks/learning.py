"""What `mink dict learn` makes of N examples of each Snips intent, beside TF-IDF with regression and a CRF.

    python benchmarks/learning.py [--sizes 10 30 70 300 2000] [--seed 0] [--clinc val|test] [--plot FILE.svg]

It needs the corpora, python-crfsuite and, to plot, matplotlib. It prints Markdown. The examples that are
scored are drawn first, and no wording is in the draw twice. Tune with another seed and `--clinc val`.
"""

import argparse
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from learning_baselines import regression_and_crf

import mink_py
from mink_py.datasets import corpora
from mink_py.evaluation.learning.contradictions import words_of
from mink_py.evaluation.learning.predictions import Predictor, predictor
from mink_py.evaluation.learning.scoring import AnnotatedScores, Answered, score_attempts
from mink_py.formats.annotated import AnnotatedUtterance, read_annotated

SIZES = (10, 30, 70, 300, 2_000)
SCORED_OF_EACH = 200
OTHER_REQUESTS = 1_000
# These ask for what a Snips intent does. Their neighbours, such as cancel_reservation and next_song, stay in.
OVERLAPPING = {"play_music", "restaurant_reservation", "update_playlist", "weather"}
OVERLAPPING_SCENARIOS = {"music", "play", "recommendation", "takeaway", "weather"}
VERBS = "add book check find get give include locate look make open play put rate reserve search show tell"
HEADINGS = (
    "Examples of each",
    "Learner",
    "Right intent",
    "Slot F",
    "The two, as spoken",
    '"don\'t …"',
    "CLINC",
    "SLURP",
    "CPU seconds",
)
MINK, BASELINE = "Mink", "Regression and CRF"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sizes", type=int, nargs="+", default=SIZES)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--clinc", choices=["val", "test"], default="test")
    parser.add_argument("--only", choices=["mink", "baseline"])
    parser.add_argument("--plot", type=Path)
    arguments = parser.parse_args()
    drawn = _drawn(arguments.seed)
    unseen = [each for examples in drawn for each in examples[:SCORED_OF_EACH]]
    forbidden = [f"don't {each.text[0].lower()}{each.text[1:]}" for each in unseen if _is_imperative(each)]
    unwanted = forbidden, _other_subjects(arguments.clinc, arguments.seed), _other_requests_at_home()
    spoken = [_as_spoken(each) for each in unseen]
    learners = {MINK: _learn_with_mink, BASELINE: _learn_baseline}
    learners.pop({"mink": BASELINE, "baseline": MINK}.get(arguments.only, ""), None)
    print(
        f"{len(unseen):,} unseen, {len(forbidden):,} forbidden, "
        f"{OTHER_REQUESTS:,} from CLINC, {len(unwanted[2]):,} from SLURP\n"
    )
    print(f"| {' | '.join(HEADINGS)} |\n{'|---' * len(HEADINGS)}|")
    curves: dict[str, dict[int, AnnotatedScores]] = defaultdict(dict)
    for size in arguments.sizes:
        size = min(size, min(map(len, drawn)) - SCORED_OF_EACH)
        taught = [each for examples in drawn for each in examples[SCORED_OF_EACH:][:size]]
        for name, learn in learners.items():
            predict, seconds = learn(taught)
            scores = curves[name][size] = score_attempts(
                Answered(each, predict(each.text)) for each in unseen
            )
            acts = [_acted_on(texts, predict) if name == MINK else "never refuses" for texts in unwanted]
            heard = score_attempts(Answered(each, predict(each.text)) for each in spoken)
            cells = [f"{size:,}", name, *_figures(scores), ", ".join(_figures(heard)), *acts]
            print(f"| {' | '.join(cells)} | {seconds:.0f} |", flush=True)
    if arguments.plot:
        _plot(curves, arguments.plot)


def _drawn(seed: int) -> list[list[AnnotatedUtterance]]:
    """Each intent's examples, shuffled."""
    distinct = {
        words_of(each.text): each for each in read_annotated(corpora.files("snips", "train")).utterances
    }
    by_intent = defaultdict(list)
    for example in distinct.values():
        by_intent[example.intent].append(example)
    return [random.Random(seed).sample(examples, len(examples)) for examples in by_intent.values()]


def _figures(scores: AnnotatedScores) -> tuple[str, str]:
    return f"{scores.accuracy.value:.1%}", f"{scores.all_slots.f:.3f}"


def _as_spoken(example: AnnotatedUtterance) -> AnnotatedUtterance:
    """In lower case, with spaces for the punctuation outside its slots, so that they stay in their places."""
    inside = {at for slot in example.slots for at in range(slot.start, slot.end)}
    chars = (
        " " if char in ',.?!;"' and at not in inside else char.lower()[0]
        for at, char in enumerate(example.text)
    )
    return example._replace(text="".join(chars))


def _is_imperative(example: AnnotatedUtterance) -> bool:
    return example.text.lower().split()[0] in VERBS.split()


def _other_subjects(split: str, seed: int) -> list[str]:
    splits = json.loads(corpora.files("text/clinc")[0].read_bytes())
    texts = [text for text, intent in splits[split] + splits[f"oos_{split}"] if intent not in OVERLAPPING]
    return random.Random(seed).sample(texts, OTHER_REQUESTS)


def _other_requests_at_home() -> list[str]:
    rows = map(json.loads, corpora.files("slurp")[0].read_text("utf-8").splitlines())
    return [row["sentence"] for row in rows if row["scenario"] not in OVERLAPPING_SCENARIOS]


def _learn_with_mink(examples: Sequence[AnnotatedUtterance]) -> tuple[Predictor, float]:
    """By the command, as a user would. The time includes its start, and no report."""
    with tempfile.TemporaryDirectory() as folder:
        file, learned = Path(folder, "examples.jsonl"), Path(folder, "learned")
        file.write_text("".join(json.dumps(_as_object(each)) + "\n" for each in examples), "utf-8")
        before = _children_seconds()
        command = [sys.executable, "-m", "mink_py", "dict", "learn", file, "-o", learned, "--folds", "0"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return predictor(mink_py.load(dictionary=learned)), _children_seconds() - before


def _as_object(example: AnnotatedUtterance) -> dict[str, object]:
    entities = [{"entity": slot.name, "start": slot.start, "end": slot.end} for slot in example.slots]
    return {"text": example.text, "intent": example.intent, "entities": entities}


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _learn_baseline(examples: Sequence[AnnotatedUtterance]) -> tuple[Predictor, float]:
    before = time.process_time()
    return regression_and_crf(examples), time.process_time() - before


def _acted_on(texts: Sequence[str], predict: Predictor) -> str:
    return f"{sum(predict(text).intent is not None for text in texts) / len(texts):.1%}"


def _plot(curves: dict[str, dict[int, AnnotatedScores]], path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context({"svg.hashsalt": "mink", "svg.fonttype": "none"}):
        figure = Figure(figsize=(8, 3.2), layout="constrained")
        intents, slots = figure.subplots(1, 2)
        for name, curve in curves.items():
            intents.plot(
                list(curve), [each.accuracy.value for each in curve.values()], marker="o", label=name
            )
            slots.plot(list(curve), [each.all_slots.f for each in curve.values()], marker="o", label=name)
        for axes, title in ((intents, "The right intent"), (slots, "Slot F, on exact spans")):
            axes.set(xscale="log", xlabel="Examples of each intent", title=title)
            axes.set_xticks(list(curve), [f"{size:,}" for size in curve])
            axes.minorticks_off()
            axes.grid(alpha=0.3)
        slots.legend(loc="lower right")
        figure.savefig(path, metadata={"Date": None} if path.suffix == ".svg" else None)


if __name__ == "__main__":
    main()
