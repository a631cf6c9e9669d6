"""Why an order is withheld, in words that can be said to the speaker."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

_MOST_QUOTED = 8
_MOST_OFFERED = 5
_BETWEEN_WORDS = re.compile(r"[_.]|(?<=[a-z])(?=[A-Z])")


class Reason(NamedTuple):
    """`why` is one of the record's eight, and `detail` a sentence."""

    why: str
    detail: str
    missing: tuple[str, ...] = ()
    candidates: tuple[Any, ...] = ()


CANCELLED = Reason("cancelled", "You took that back.")
UNHEARD = Reason("unsure", "I missed a word. Please say that again.")
UNSURE = Reason("unsure", "I am not sure that you asked for that. Please say it another way.")
LIMIT = Reason("limit", "That was too long for me. Please say it in shorter parts.")


def negated(words: Sequence[str]) -> Reason:
    return Reason("negated", f"You said {_quoted(words)}." if words else "You asked me not to.")


def conditional(words: Sequence[str]) -> Reason:
    said = f"You said {_quoted(words)}, and " if words else ""
    return Reason("conditional", f"{said}I cannot wait for a condition.")


def unused(words: Sequence[str]) -> Reason:
    return Reason("unused", f"I do not know what to do about {_quoted(words)}.")


def missing(slots: Sequence[str]) -> Reason:
    names = [_BETWEEN_WORDS.sub(" ", slot).lower() for slot in slots]
    return Reason("missing", f"Please tell me the {_listed(names, 'and')}.", missing=tuple(slots))


def no_referent(slots: Sequence[str], pronoun: str) -> Reason:
    return Reason("missing", f'What do you mean by "{pronoun}"?', missing=tuple(slots))


def ambiguous(candidates: Sequence[Any]) -> Reason:
    offered = list(map(str, candidates[:_MOST_OFFERED])) + ["another"] * (len(candidates) > _MOST_OFFERED)
    detail = f"Do you mean {_listed(offered, 'or')}?" if len(offered) > 1 else "Which do you mean?"
    return Reason("ambiguous", detail, candidates=tuple(candidates))


def spoken(words: Sequence[str]) -> str:
    """Tokens as running text."""
    joined = "".join(word if word.lower().startswith(("'", "n't", ",")) else f" {word}" for word in words)
    return joined.strip()


def _quoted(words: Sequence[str]) -> str:
    return f'"{spoken(words[:_MOST_QUOTED])}{"…" * (len(words) > _MOST_QUOTED)}"'


def _listed(items: Sequence[str], conjunction: str) -> str:
    return items[0] if len(items) == 1 else f"{', '.join(items[:-1])} {conjunction} {items[-1]}"
