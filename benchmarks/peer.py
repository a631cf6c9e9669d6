"""The peer: spaCy's small English model, with only its tagger and parser."""

import importlib
from typing import Any

from mink_py.evaluation.peer import ABSENT, installed_peer

UNUSED = ["attribute_ruler", "lemmatizer", "ner", "senter"]


def peer_package() -> str:
    if name := installed_peer():
        return name
    raise SystemExit(ABSENT)


def load_peer() -> Any:
    return importlib.import_module(peer_package()).load(exclude=UNUSED)
