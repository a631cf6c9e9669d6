"""A plugin as it was written for release 1, with every hook and every type that the hooks name.

Its engine's model is a table of the trees that it was trained on.
"""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import BinaryIO

from mink_py.hooks import Engine, EngineFactory, Hearing, Trainer, hookimpl
from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Variable, apply
from mink_py.parsing.tree import Tree
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.utterance import Utterance
from mink_py.treebanks import TrainingData


@hookimpl
def mink_dictionaries() -> dict[str, Path | list[Path]]:
    greeting = Path(__file__).with_name("greeting.mink")
    return {"english": greeting, "greetings": [greeting]}


@hookimpl
def mink_engines() -> dict[str, EngineFactory]:
    return {"echo": EchoEngine}


@hookimpl
def mink_trainers() -> dict[str, Trainer]:
    return {"echo": train}


def train(data: TrainingData, seed: int, file: BinaryIO, report: Callable[[str], object]) -> None:
    report(f"Learning {len(data.trees)} trees of {data.about['data'][0]['title']} with seed {seed}")
    table = {
        " ".join(tree.forms): [tree.lemmas, tree.upos, tree.xpos, tree.heads, tree.deprels]
        for tree in data.trees
    }
    file.write(json.dumps(table).encode())


class EchoEngine(Engine):
    def __init__(self, model: Path | None, dictionaries: Sequence[Dictionary]) -> None:
        self.table = json.loads(model.read_bytes()) if model else {}
        self.types = "+".join(sorted(dictionary.type for dictionary in dictionaries))

    def start(self) -> Hearing:
        return EchoHearing(self)


class EchoHearing(Hearing):
    def __init__(self, engine: EchoEngine) -> None:
        self.engine = engine
        self.forms: list[str] = []

    def feed(self, form: str) -> None:
        self.forms.append(form)

    def revoke(self, n: int) -> None:
        del self.forms[len(self.forms) - n :]

    def prefix(self) -> Term | None:
        if "ladder" in self.forms:
            return None
        heard = apply(Constant(self.engine.types), *map(Constant, self.forms))
        return Abstraction(Application(heard, Named("Rest", Variable(0))))

    def finish(self, tree: Tree) -> Utterance | None:
        if (known := self.engine.table.get(" ".join(tree.forms))) is None:
            return None
        lemmas, *columns = known
        return Utterance(Tree(tree.forms, [lemma.upper() for lemma in lemmas], *columns))
