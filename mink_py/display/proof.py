"""Draws a derivation for a terminal: the proof as CCG papers set it, and tables of its steps and prefixes."""

from collections.abc import Sequence

from rich.cells import cell_len

from mink_py.ccg.derivation import Node, bottom_up
from mink_py.connected.account import Account
from mink_py.connected.stacks import StackStep
from mink_py.errors import printable

_GAP = 2
_MOST_WORDS_SHOWN = 7


def draw(account: Account, *, prefixes: bool = False) -> str:
    words = [printable(form) for form in account.source.utterance.forms]
    steps = [_step_row(account, step, words) for step in account.steps]
    parts = [
        proof(account.derivation, words),
        _table([("step", "stack", "words", "category", "term"), *steps]),
    ]
    if prefixes and (terms := account.prefixes()) is not None:
        parts.append(_table([("word", "prefix"), *zip(words, terms, strict=True)]))
    verdict = account.type if account.reason is None else f"{account.type} ({printable(account.reason)})"
    parts.append([verdict if account.meaning is None else f"{verdict}: {account.meaning}"])
    return "\n\n".join("\n".join(lines) for lines in parts)


def proof(derivation: Node, words: Sequence[str]) -> list[str]:
    """The words, and under each rule's line its category. Columns widen to hold what is written in them."""
    nodes = bottom_up(derivation)
    widths = [cell_len(word) + _GAP for word in words]
    levels: dict[Node, int] = {}
    for node in nodes:
        levels[node] = max((levels[child] + 1 for child in node.children), default=0)
        needed = max(len(node.category.text), len(_rule(node)) + 2) + _GAP
        widths[node.end - 1] += max(needed - sum(widths[node.start - 1 : node.end]), 0)
    lines = ["".join(_padded(word, width) for word, width in zip(words, widths, strict=True))]
    lines += [""] * 2 * (levels[derivation] + 1)
    for node in nodes:
        start, width = sum(widths[: node.start - 1]), sum(widths[node.start - 1 : node.end]) - _GAP
        for line, text in enumerate(
            (_rule(node).rjust(width, "─"), node.category.text), 2 * levels[node] + 1
        ):
            lines[line] = lines[line].ljust(start) + text
    return [line.rstrip() for line in lines]


def _rule(node: Node) -> str:
    return node.rule if node.children else ""


def _step_row(account: Account, step: StackStep, words: Sequence[str]) -> tuple[str, ...]:
    nodes = [step.node] if step.conjunction is None else [step.conjunction, step.node]
    covered = list(words[nodes[0].start - 1 : step.node.end])
    if len(covered) > _MOST_WORDS_SHOWN:
        covered[3:-3] = ["…"]
    categories = "  ".join(node.category.text for node in nodes)
    terms = "  ".join(account.term_of(node) or "(no entry)" for node in nodes)
    return step.action, str(step.size), " ".join(covered), categories, terms


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(cell_len, column)) + _GAP for column in list(zip(*rows, strict=True))[:-1]]
    return ["".join(map(_padded, row, widths)) + row[-1] for row in rows]


def _padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))
