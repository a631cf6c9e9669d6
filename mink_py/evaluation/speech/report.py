"""The scores of `mink evaluate speech`, as a table and as a curve."""

from typing import Any, BinaryIO

from mink_py.errors import printable
from mink_py.evaluation.plots import drawing
from mink_py.evaluation.reports import aligned
from mink_py.evaluation.scores import share
from mink_py.evaluation.speech.scoring import RESULTS, RIGHT, WRONG

SpeechRecord = dict[str, Any]


def as_text(record: SpeechRecord) -> str:
    lines, count = [], record["recordings"]
    rows = [["Recognizer", "Noise", *map(str.title, RESULTS), "Share right (95%)", "Real-time factor"]]
    for scores in record["scores"]:
        name, noise, factor = scores["recognizer"], _level(scores["snr"]), scores["real_time_factor"]
        for mistake in scores.get("mistakes", ()):
            lines.append(f"{mistake['file']} ({name}, {noise}): {mistake['result']}")
            lines += [f"  {key:9} {mistake[key]}".rstrip() for key in ("heard", "expected", "found")]
        counts = (f"{scores[result]:,}" for result in RESULTS)
        speed = "–" if factor is None else f"{factor:.2f}"
        rows.append([name, noise, *counts, str(share(scores[RIGHT], count)), speed])
    summary = f"{record['folder']}: {count:,} recording{'s' * (count != 1)}"
    summary += f"; labels with no recording: {record['absent']:,}" if record["absent"] else ""
    lines += [*[""] * bool(lines), summary, *aligned(rows)]
    timed = "with hypotheses as the speech goes on" if record["live"] else "for final hypotheses alone"
    lines.append(f"The factor is CPU time over the sound's length, {timed}.")
    return "".join(printable(line) + "\n" for line in lines)


def plot(record: SpeechRecord, file: BinaryIO, format: str) -> None:
    """The shares that are right and wrong as the noise grows. It needs the `plot` extra."""
    from matplotlib.ticker import PercentFormatter

    with drawing(file, format) as axes:
        for at, name in enumerate(dict.fromkeys(each["recognizer"] for each in record["scores"])):
            own = [each for each in record["scores"] if each["recognizer"] == name]
            for result, style in ((RIGHT, "o-"), (WRONG, "x--")):
                shares = [each[result] / record["recordings"] for each in own]
                levels = [_level(each["snr"]) for each in own]
                axes.plot(levels, shares, style, color=f"C{at}", label=f"{name}: {result}")
        axes.set(xlabel="Speech over noise", ylabel=f"Of {record['recordings']:,} recordings")
        axes.set(ylim=(-0.02, 1.02))
        axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
        axes.grid(alpha=0.3)
        axes.legend()


def _level(ratio: float | None) -> str:
    return "clean" if ratio is None else f"{ratio:g} dB"
