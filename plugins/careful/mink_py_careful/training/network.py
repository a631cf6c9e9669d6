"""A BERT encoder with three scorers on each word's first piece: of tags, of heads and of relations.

The encoder is uncased, so a word's letter case has an embedding of its own. A word's vector is a learned
mixture of all the layers. A tag is a pair of UPOS and Penn tags. An arc has a bilinear score, with a term for
its length; Eisner's algorithm later finds the best projective tree with one root, as the tag builder needs.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional
from transformers import BertLayer, BertModel

from mink_py_careful.pieces import LetterCase
from mink_py_careful.training.products import linear

IMPOSSIBLE = -1e4
_ARC_WIDTH = 256
_RELATION_WIDTH = 128
_DROPOUT = 0.1
_REACHES = (1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 30)  # where each class of distance begins
_DISTANCES = 2 * len(_REACHES) + 2  # to the left, to the right, to the word itself and to the root


class Network(nn.Module):
    """Inputs have a row for each group of sentences; words are numbered within their row."""

    def __init__(self, encoder: BertModel, tags: int, relations: int) -> None:
        super().__init__()
        width = encoder.config.hidden_size
        self.embeddings, self.layers = encoder.embeddings, encoder.encoder.layer
        self.embeddings.word_embeddings.requires_grad_(False)
        self.shapes = nn.Embedding(len(LetterCase), width)
        nn.init.zeros_(self.shapes.weight)
        # An encoder tuned for whole sentences keeps its syntax in the middle, so every layer has a say.
        self.layer_shares = nn.Parameter(torch.zeros(len(self.layers)))
        self.norm = nn.LayerNorm(width)
        self.tagger = nn.Sequential(nn.Linear(width, width), nn.GELU(), nn.Linear(width, tags))
        self.arc_dependent = nn.Sequential(
            nn.Linear(width, width), nn.GELU(), nn.Linear(width, _ARC_WIDTH + _DISTANCES)
        )
        self.arc_head = nn.Sequential(nn.Linear(width, width), nn.GELU(), nn.Linear(width, _ARC_WIDTH))
        self.relation_dependent = nn.Linear(width, 3 * _RELATION_WIDTH)
        self.relation_head = nn.Linear(width, 3 * _RELATION_WIDTH)
        self.relation_distance = nn.Embedding(_DISTANCES, 2 * _RELATION_WIDTH)
        nn.init.normal_(self.relation_distance.weight, std=0.1)
        self.labeller = nn.Linear(3 * _RELATION_WIDTH, relations)

    def words(
        self, ids: Tensor, shapes: Tensor, positions: Tensor, visible: Tensor | None, starts: Tensor
    ) -> Tensor:
        """A vector for each root and word. `visible` says which pieces may attend to which."""
        embeddings = self.embeddings
        hidden = embeddings.word_embeddings(ids) + embeddings.position_embeddings(positions)
        hidden = embeddings.LayerNorm(hidden + embeddings.token_type_embeddings.weight[0])
        hidden = functional.dropout(hidden + self.shapes(shapes), _DROPOUT, self.training)
        mixed = torch.zeros_like(hidden)
        shares = (10 * self.layer_shares).softmax(0)  # scaled, or they would barely move in a short run
        for number, layer in enumerate(self.layers):
            hidden = _through(layer, hidden, visible)
            mixed = mixed + shares[number] * hidden
        words = mixed.gather(1, starts[..., None].expand(-1, -1, mixed.shape[-1]))
        return functional.dropout(self.norm(words), _DROPOUT, self.training)

    def arcs(self, words: Tensor, distances: Tensor) -> Tensor:
        """The score of each head (last axis) for each dependent."""
        dependents = self.arc_dependent(words)
        matches = dependents[..., :_ARC_WIDTH] @ self.arc_head(words).transpose(1, 2)
        return matches / _ARC_WIDTH**0.5 * 2 + dependents[..., _ARC_WIDTH:].gather(2, distances)

    def relations(self, dependents: Tensor, heads: Tensor, distances: Tensor) -> Tensor:
        """The score of each relation, for pairs of word vectors."""
        dependent, head = self.relation_dependent(dependents), self.relation_head(heads)
        cut = 2 * _RELATION_WIDTH
        sums = (dependent[..., :cut] + head[..., :cut] + self.relation_distance(distances)).relu()
        return self.labeller(torch.cat([sums, dependent[..., cut:] * head[..., cut:]], -1))


def distances(is_root: Tensor) -> Tensor:
    """The class of the distance from each word to each head (last axis)."""
    places = torch.arange(is_root.shape[1])
    offsets = places[None, :] - places[:, None]
    reach = (offsets.abs()[..., None] >= torch.tensor(_REACHES)).long().sum(-1)
    return torch.where(is_root[:, None, :], _DISTANCES - 1, len(_REACHES) + offsets.sign() * reach)


def _through(layer: BertLayer, hidden: Tensor, visible: Tensor | None) -> Tensor:
    """One of BERT's layers, without its dropout, which is slow on a CPU."""
    attention, attended = layer.attention.self, layer.attention.output
    rows, length, width = hidden.shape
    query, key, value = (
        linear(project, hidden).view(rows, length, -1, attention.attention_head_size).transpose(1, 2)
        for project in (attention.query, attention.key, attention.value)
    )
    context = functional.scaled_dot_product_attention(query, key, value, visible)
    context = context.transpose(1, 2).reshape(rows, length, width)
    hidden = attended.LayerNorm(hidden + linear(attended.dense, context))
    inner = layer.intermediate.intermediate_act_fn(linear(layer.intermediate.dense, hidden))
    return layer.output.LayerNorm(hidden + linear(layer.output.dense, inner))
