"""The encoder's vector of each whole word, from which the default parser's word clusters can be made."""

from importlib.util import find_spec
from pathlib import Path

from mink_py.plugin.api import MinkError
from mink_py.training.api import write_atomically
from mink_py_careful.model_file import open_model
from mink_py_careful.pieces import Splitter

_TABLE = "network.embeddings.word_embeddings"


def write_vectors(model: Path | None, path: Path) -> None:
    """Write the input embeddings in word2vec's text format."""
    if not find_spec("onnx"):
        raise MinkError("--vectors needs onnx; run: pip install onnx")
    import onnx

    with open_model(model) as (_, archive):
        tensors = {
            each.name: each for each in onnx.load_from_string(archive.read("network.onnx")).graph.initializer
        }
        rows, scales = (
            onnx.numpy_helper.to_array(tensors[f"{_TABLE}.{name}"]) for name in ("rows", "scales")
        )
        vocabulary = Splitter(archive.read("tokenizer.json")).vocabulary
    words = sorted((word for word in vocabulary if not _is_special(word)), key=vocabulary.__getitem__)
    with write_atomically(path) as file:
        file.write(f"{len(words)} {rows.shape[1]}\n".encode())
        for word in words:
            vector = rows[vocabulary[word]] * scales[vocabulary[word]]
            file.write(f"{word} {' '.join(map('{:.4f}'.format, vector.tolist()))}\n".encode())


def _is_special(piece: str) -> bool:
    return len(piece) > 2 and piece.startswith(("##", "["))
