"""One step of learning: the loss, the optimizer and its schedule."""

import torch
from torch import Tensor
from torch.nn import functional

from mink_py_careful.pieces import LetterCase
from mink_py_careful.training.batches import IGNORED, Batch
from mink_py_careful.training.network import IMPOSSIBLE, Network, distances

_ENCODER_RATE = 3e-4  # of the top layer
_LAYER_DECAY = 0.9
_SCORER_RATE = 1.5e-3
_WARM_UP_STEPS = 100
_STEADY_SHARE = 0.35
_MASKED_SHARE = 0.03


class Fitter:
    """Teaches a network, a batch at a time."""

    def __init__(self, network: Network, tags: list[tuple[str, str]], mask: int) -> None:
        self._network, self._mask = network, mask
        self._same_upos = torch.tensor([[one == other for other, _ in tags] for one, _ in tags])
        self._rates, groups = [], []
        taken: set[Tensor] = set()
        for depth, part in enumerate([*reversed(network.layers), network.embeddings]):
            self._rates.append(_ENCODER_RATE * _LAYER_DECAY**depth)
            groups.append({"params": [each for each in part.parameters() if each.requires_grad]})
            taken.update(part.parameters())
        self._rates.append(_SCORER_RATE)
        groups.append({"params": [each for each in network.parameters() if each not in taken]})
        self.optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)

    def learn(self, batch: Batch, step: int, steps: int) -> float:
        """Take step number `step`, counted from 0, of `steps`. Returns the loss for a word."""
        pace = min((step + 1) / _WARM_UP_STEPS, 1.0, (1 - step / steps) / (1 - _STEADY_SHARE))
        for group, rate in zip(self.optimizer.param_groups, self._rates, strict=True):
            group["lr"] = rate * pace
        loss = self._loss(batch)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(self._network.parameters(), 2.0)
        self.optimizer.step()
        self.optimizer.zero_grad()
        return loss.item()

    def _loss(self, batch: Batch) -> Tensor:
        network = self._network
        masked = (torch.rand(batch.ids.shape) < _MASKED_SHARE) & (batch.shapes != LetterCase.EDGE)
        ids = batch.ids.masked_fill(masked, self._mask)
        words = network.words(
            ids, batch.shapes, batch.positions, _same(batch.sentences)[:, None], batch.starts
        )
        is_word = batch.heads != IGNORED
        apart = distances(~is_word)
        arcs = network.arcs(words, apart).masked_fill(~_same(batch.word_sentences), IMPOSSIBLE)
        rows, places = is_word.nonzero(as_tuple=True)
        heads, dependents = batch.heads[is_word], words[is_word]
        relations = network.relations(dependents, words[rows, heads], apart[rows, places, heads])
        return (
            functional.cross_entropy(arcs[is_word], heads)
            + functional.cross_entropy(relations, batch.relations[is_word])
            + self._tag_loss(network.tagger(dependents), batch.tags[is_word], batch.has_xpos[is_word])
        )

    def _tag_loss(self, scores: Tensor, tags: Tensor, has_xpos: Tensor) -> Tensor:
        exact = functional.one_hot(tags, scores.shape[1]).bool()
        right = torch.where(has_xpos.bool()[:, None], exact, self._same_upos[tags])
        return -scores.log_softmax(1).masked_fill(~right, IMPOSSIBLE).logsumexp(1).mean()


def _same(sentences: Tensor) -> Tensor:
    return sentences[:, :, None] == sentences[:, None, :]
