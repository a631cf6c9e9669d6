"""The adjoining engine: a beam of partial CCG derivations, with no lookahead. See docs/connected-meaning.md.

Every run of Mink loads its plugins, so this one imports its parts only when it is chosen.
"""

from importlib import import_module

from mink_py.hooks import EngineFactory, Trainer, hookimpl


@hookimpl
def mink_engines() -> dict[str, EngineFactory]:
    return {"adjoining": lambda *arguments: import_module(".engine", __name__).load(*arguments)}


@hookimpl
def mink_trainers() -> dict[str, Trainer]:
    return {"adjoining": lambda *arguments: import_module(".training", __name__).train(*arguments)}
