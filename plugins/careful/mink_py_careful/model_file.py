"""Finds, reads and writes a model: one archive with a header, the network and the encoder's tokenizer."""

import re
from collections.abc import Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZipFile

import onnxruntime

from mink_py.plugin.api import Envelope, MinkError, printable
from mink_py_careful.parser import CarefulParser
from mink_py_careful.pieces import Splitter

FILE_NAME = "careful.zip"
SHIPPED = Path(__file__).with_name("english")

_REMEDY = "Give --model a folder from `mink-careful train`, or leave it out."
_ENVELOPE = Envelope("mink-careful", 1, "careful model", _REMEDY)
_HUB_NAME = re.compile(r"\w[\w.-]*/\w[\w.-]*", re.ASCII)
_FATAL_ONLY = 4


def load_parser(model: Path | None = None) -> CarefulParser:
    """The shipped model, or that of a folder, an archive or a repository on the Hugging Face Hub."""
    with open_model(model) as (header, archive):
        network, tokenizer = archive.read("network.onnx"), archive.read("tokenizer.json")
        try:
            splitter = Splitter(tokenizer)
            tags = [(str(upos), str(xpos)) for upos, xpos in header["tags"]]
            parser = CarefulParser(_session(network), splitter, tags, list(map(str, header["relations"])))
            parser.parse(["try", "it"])
        except Exception as error:  # neither library's errors have a narrower base
            raise ValueError(error) from None
    return parser


def open_model(model: Path | None) -> AbstractContextManager[tuple[dict[str, Any], ZipFile]]:
    """The header and the members of the model that `load_parser` would load."""
    return _ENVELOPE.open(_locate(model or SHIPPED))


def write_model(file: BinaryIO, header: Mapping[str, Any], network: bytes, tokenizer: bytes) -> None:
    """Nothing is compressed: the weights would shrink little, and load slowly."""
    members = {"network.onnx": network, "tokenizer.json": tokenizer}
    _ENVELOPE.write(file, header, members, compress=False)


def _session(network: bytes) -> onnxruntime.InferenceSession:
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # an utterance is too small to share out
    options.log_severity_level = _FATAL_ONLY
    return onnxruntime.InferenceSession(network, options, providers=["CPUExecutionProvider"])


def _locate(model: Path) -> Path:
    if model.is_dir():
        if not (model / FILE_NAME).exists():
            raise MinkError(printable(f"{model}: not a careful model, as it has no {FILE_NAME}. {_REMEDY}"))
        return model / FILE_NAME
    # A name under a folder that is here is a mistyped path, which the hub need not hear of.
    is_hub_name = _HUB_NAME.fullmatch(model.as_posix()) and not model.parent.exists()
    return _download(model.as_posix()) if is_hub_name else model


def _download(name: str) -> Path:
    from huggingface_hub import hf_hub_download

    try:
        return Path(hf_hub_download(name, FILE_NAME))
    except Exception as error:  # the hub's own, and those of whichever HTTP client it uses
        cause = str(error).strip().partition("\n")[0]
        problem = f"there is no such folder, and the Hugging Face Hub gave no {FILE_NAME} for this name"
        raise MinkError(printable(f"{name}: {problem} ({cause}). {_REMEDY}")) from None
