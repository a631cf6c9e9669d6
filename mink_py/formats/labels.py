"""What the labels in people's files mean."""

import unicodedata
from collections.abc import Iterable, Mapping

from mink_py.errors import MinkError, printable
from mink_py.semantics.reader.statements import UNCLASSIFIED

SKIP = "skip"

# Other names for a type, GUM's sentence types among them.
ALIASES = {
    "statement": ("statements", "declarative", "decl", "sub"),
    "question": ("questions", "interrogative", "q", "wh"),
    "command": ("commands", "imperative", "imp"),
    UNCLASSIFIED: ("fragment", "frag", "interjection", "intj"),
    SKIP: ("inf", "ger", "multiple", "other"),
}


class Labels:
    """Each label's type. With `open_ended`, a label that is not known is a type of its own."""

    def __init__(
        self, types: Iterable[str], renamed: Mapping[str, str] | None = None, *, open_ended: bool = False
    ) -> None:
        self.types = [*types, UNCLASSIFIED]
        self.open_ended = open_ended
        targets = {_folded(type): type for type in (SKIP, *self.types)}
        known = {alias: targets[type] for type in ALIASES if type in targets for alias in ALIASES[type]}
        self._known = known | targets
        for label, target in (renamed or {}).items():
            if _folded(target) not in targets and not open_ended:
                raise MinkError(printable(f"'{label}' cannot stand for '{target}': {self._choices()}"))
            self._known[_folded(label)] = targets.get(_folded(target), _folded(target))

    def __contains__(self, label: object) -> bool:
        return isinstance(label, str) and _folded(label) in self._known

    def type_of(self, label: str) -> str:
        """A type, or SKIP. Raises ValueError for a label that is not known."""
        if label in self or self.open_ended:
            return self._known.get(_folded(label), _folded(label))
        shown = printable(label[:40])
        raise ValueError(f"the label '{shown}' is not known: use --map '{shown}=TYPE'; {self._choices()}")

    def _choices(self) -> str:
        return f"the types are {', '.join(self.types)} and {SKIP}"


def _folded(label: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", label).casefold().split()).removesuffix(".") or label
