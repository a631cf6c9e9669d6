"""The engine's model file, and the widths of its beam."""

from collections.abc import Sequence
from pathlib import Path

from mink_py.hooks import Engine
from mink_py.plugin.api import BeamParser, Dictionary, Envelope

SHIPPED = Path(__file__).with_name("english.model")
ENVELOPE = Envelope(
    "mink-adjoining",
    1,
    "model of the adjoining engine",
    "Make one with `mink train --engine adjoining`, or leave --model out to use the shipped one.",
    largest=200_000_000,
)
# Where the narrow beam would die, its last word is tried once more with the wide one.
BEAMS = ((24, 1e-3), (256, 1e-11))


def load(model: Path | None, dictionaries: Sequence[Dictionary]) -> Engine:
    with ENVELOPE.open(model or SHIPPED) as (_, archive):
        parser = BeamParser.read(archive)
    return parser.engine(dictionaries, BEAMS)
