"""A run of training: its progress, and the checkpoint from which it resumes."""

import hashlib
import pickle
import time
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from statistics import fmean

import torch
from transformers import AutoConfig, AutoTokenizer, BertModel
from transformers.utils import logging

from mink_py.plugin.api import MinkError, printable
from mink_py.training.api import TrainingData, write_atomically
from mink_py_careful.pieces import Splitter
from mink_py_careful.training import Recipe
from mink_py_careful.training.batches import ROW_PIECES, batch_of, packed
from mink_py_careful.training.fitting import Fitter
from mink_py_careful.training.lessons import Course
from mink_py_careful.training.network import Network

REPORT_STEPS = 25
CHECKPOINT_STEPS = 100
_CHECKPOINT_VERSION = 1


class TrainingRun:
    """Each step is seeded by its number, so a run that was stopped ends as one that was not."""

    def __init__(self, data: TrainingData, recipe: Recipe) -> None:
        torch.set_num_threads(1)  # or its idle threads would spin against NumPy's, which do the work
        self._recipe = recipe
        encoder, self.splitter = _pretrained(recipe.encoder)
        self.course = Course(data, recipe.withheld, recipe.seed)
        if not any(len(self.splitter.split(tree.forms).ids) <= ROW_PIECES for tree in self.course.trees):
            cause = f"every sentence is withheld, or has more than {ROW_PIECES} word pieces"
            raise MinkError(f"there is nothing to learn from: {cause}")
        torch.manual_seed(recipe.seed)
        self.network = Network(encoder, len(self.course.tags), len(self.course.relations)).train()
        self._fitter = Fitter(self.network, self.course.tags, self.splitter.mask)
        described = (_CHECKPOINT_VERSION, recipe.encoder, recipe.steps, recipe.seed, sorted(recipe.withheld))
        self._identity = hashlib.sha256(repr((described, data.trees)).encode()).hexdigest()

    def complete(self, checkpoint: Path, report: Callable[[str], object]) -> None:
        """Take the steps that the checkpoint has not taken."""
        steps, done = self._recipe.steps, 0
        if checkpoint.exists():
            done = self._restore(checkpoint)
            report(f"Resuming from {checkpoint} after step {done:,}")
        else:
            self._save(checkpoint, done)  # so that a place that cannot be written is refused at once
        started, losses = time.monotonic(), []
        for step, rows in islice(enumerate(packed(self.course, self.splitter)), done, steps):
            torch.manual_seed(self._recipe.seed + step)
            losses.append(self._fitter.learn(batch_of(rows, self.course), step, steps))
            done = step + 1
            if done % CHECKPOINT_STEPS == 0 or done == steps:
                self._save(checkpoint, done)
            if done % REPORT_STEPS == 0 or done == steps:
                minutes = (time.monotonic() - started) / len(losses) * (steps - done) / 60
                loss = fmean(losses[-REPORT_STEPS:])
                report(f"Step {done:,} of {steps:,}: loss {loss:.3f}, {minutes:.0f} min left")

    def _save(self, checkpoint: Path, done: int) -> None:
        state = {"network": self.network.state_dict(), "optimizer": self._fitter.optimizer.state_dict()}
        with write_atomically(checkpoint) as file:
            torch.save({**state, "done": done, "identity": self._identity}, file)

    def _restore(self, checkpoint: Path) -> int:
        try:
            state = torch.load(checkpoint, weights_only=True)
            if state["identity"] == self._identity:
                self.network.load_state_dict(state["network"])
                self._fitter.optimizer.load_state_dict(state["optimizer"])
                return int(state["done"])
            cause = "is of a run with other data or options"
        except (OSError, EOFError, RuntimeError, LookupError, TypeError, ValueError, pickle.UnpicklingError):
            cause = "is damaged"
        raise MinkError(printable(f"{checkpoint}: the checkpoint {cause}; delete it to start afresh"))


def _pretrained(name: str) -> tuple[BertModel, Splitter]:
    logging.disable_progress_bar()
    try:
        if (kind := AutoConfig.from_pretrained(name, trust_remote_code=False).model_type) != "bert":
            raise MinkError(printable(f"{name}: the encoder must be of type bert, as MiniLM is, not {kind}"))
        tokenizer = AutoTokenizer.from_pretrained(name, trust_remote_code=False)
        return BertModel.from_pretrained(name), Splitter(tokenizer.backend_tokenizer.to_str().encode())
    except (OSError, ValueError) as error:
        cause = str(error).strip().partition("\n")[0]
        raise MinkError(printable(f"{name}: the encoder cannot be loaded: {cause}")) from None
