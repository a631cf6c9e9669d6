"""Turns a trained network into a model file: an ONNX graph for one utterance, with weights of 8 bits."""

import logging
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from pathlib import Path
from typing import Any, BinaryIO

import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from mink_py_careful.model_file import write_model
from mink_py_careful.pieces import Pieces, Splitter
from mink_py_careful.training.lessons import Course
from mink_py_careful.training.network import Network, distances


def export(
    network: Network, course: Course, splitter: Splitter, about: dict[str, Any], file: BinaryIO
) -> None:
    """Write the model."""
    example = tuple(torch.tensor([row]) for row in splitter.split(["an", "example", "sentence"]))
    with tempfile.TemporaryDirectory() as folder, _hushed():
        exact, rounded = Path(folder, "exact.onnx"), Path(folder, "rounded.onnx")
        torch.onnx.export(
            _Predictor(network).eval(),
            example,
            exact,
            input_names=list(Pieces._fields),
            output_names=["tags", "arcs", "relations"],
            dynamic_axes={"ids": {1: "pieces"}, "shapes": {1: "pieces"}, "starts": {1: "words"}},
            opset_version=17,
            dynamo=False,
        )
        # Without `reduce_range`, sums overflow on x86 processors that lack VNNI.
        quantize_dynamic(
            exact, rounded, ["MatMul"], per_channel=True, reduce_range=True, weight_type=QuantType.QInt8
        )
        header = {"tags": course.tags, "relations": course.relations, "about": about}
        write_model(file, header, rounded.read_bytes(), splitter.description)


@contextmanager
def _hushed() -> Iterator[None]:
    """The exporter and the quantizer give advice that is of no use to someone who trains a parser."""
    logging.disable(logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(logging.NOTSET)


class _Predictor(nn.Module):
    """For each word: its tags' scores, and the log probability of each head and of each relation to it."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = deepcopy(network)
        embeddings = self.network.embeddings
        embeddings.word_embeddings = _RoundedEmbedding(embeddings.word_embeddings.weight.detach())

    def forward(self, ids: Tensor, shapes: Tensor, starts: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        network = self.network
        words = network.words(ids, shapes, torch.arange(ids.shape[1])[None], None, starts)
        apart = distances(starts == 0)
        arcs = network.arcs(words, apart)
        relations = network.relations(words[:, :, None], words[:, None], apart)
        return network.tagger(words)[0, 1:], arcs[0, 1:].log_softmax(-1), relations[0, 1:].log_softmax(-1)


class _RoundedEmbedding(nn.Module):
    """A scale for each row, where ONNX Runtime's quantizer has one for the whole table."""

    def __init__(self, table: Tensor) -> None:
        super().__init__()
        self.scales = nn.Buffer(table.abs().amax(1, keepdim=True).clamp(min=1e-9) / 127)
        self.rows = nn.Buffer((table / self.scales).round().to(torch.int8))

    def forward(self, ids: Tensor) -> Tensor:
        return self.rows[ids].float() * self.scales[ids]
