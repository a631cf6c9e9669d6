"""An engine for terse orders, such as "water plants": any two words are a verb and its object."""

from dataclasses import replace

from mink_py.hooks import hookimpl
from mink_py.plugin.api import Tree


class TerseHearing:
    def __init__(self):
        self.words = []

    def feed(self, form):
        self.words.append(form)

    def revoke(self, n):
        del self.words[len(self.words) - n :]

    def finish(self, tree: Tree) -> Tree | None:
        if len(self.words) != 2:
            return None  # the arc-eager parser's tree stands
        return replace(tree, upos=["VERB", "NOUN"], xpos=["VB", "NN"], heads=[0, 1], deprels=["root", "obj"])


class TerseEngine:
    def start(self):
        return TerseHearing()


@hookimpl
def mink_engines():
    return {"terse": lambda model, dictionaries: TerseEngine()}
