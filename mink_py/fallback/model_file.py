"""The classifier's file: one JSON object, gzipped. Reading it runs no code."""

import gzip
import json
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any, BinaryIO

from mink_py.errors import MinkError, printable
from mink_py.fallback.classifier import Classifier

FORMAT = "mink-fallback"
VERSION = 1
SHIPPED = Path(__file__).with_name("english.fallback")

MOST_UNPACKED_BYTES = 100_000_000
_LARGEST_WEIGHT = 2**31
_REMEDY = "Make one with `mink train-fallback`, or use --fallback for the one that comes with Mink."
_DAMAGE = (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError, RecursionError)


def write_classifier(classifier: Classifier, file: BinaryIO) -> None:
    """The same classifier gives the same bytes."""
    record = {"format": FORMAT, "version": VERSION, **asdict(classifier)}
    content = json.dumps(record, separators=(",", ":")).encode()
    if len(content) > MOST_UNPACKED_BYTES:
        raise MinkError(f"the classifier is past the limit of {MOST_UNPACKED_BYTES:,} bytes; use fewer types")
    file.write(gzip.compress(content, mtime=0))


def read_classifier(path: Path = SHIPPED) -> Classifier:
    name = printable(str(path))
    foreign = MinkError(f"{name}: not a Mink fallback classifier. {_REMEDY}")
    try:
        file = path.open("rb")
    except OSError as error:
        raise MinkError(f"{name}: cannot read the classifier: {error.strerror}. {_REMEDY}") from None
    with file:
        if not file.peek(2).startswith(b"\x1f\x8b"):
            raise foreign
        try:
            content = gzip.GzipFile(fileobj=file).read(MOST_UNPACKED_BYTES + 1)
            if len(content) > MOST_UNPACKED_BYTES:
                raise ValueError(f"it unpacks to more than {MOST_UNPACKED_BYTES:,} bytes")
            record = json.loads(content) if content.startswith(b"{") else {}
            if record.get("format") != FORMAT:
                raise foreign
            if record["version"] > VERSION:
                raise MinkError(
                    f"{name}: the classifier has format version {record['version']}, and this Mink reads "
                    f"up to {VERSION}. Upgrade Mink, or train it again with `mink train-fallback`."
                )
            return _checked(record)
        except _DAMAGE as error:
            raise MinkError(printable(f"{name}: the classifier is damaged ({error}). {_REMEDY}")) from None


def _checked(record: dict[str, Any]) -> Classifier:
    types, biases, weights = list(record["types"]), record["biases"], dict(record["weights"])
    if len(set(types)) < max(len(types), 2) or not all(each and each.isprintable() for each in types):
        raise ValueError("its types are not valid")
    for row in (biases, *weights.values()):
        if len(row) != len(types) or not all(
            type(each) is int and abs(each) < _LARGEST_WEIGHT for each in row
        ):
            raise ValueError("its weights do not fit its types")
    return Classifier(types, biases, weights, dict(record["verbs"]), dict(record["about"]))
