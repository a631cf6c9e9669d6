"""Shows an analysis to a person: the verdict, the meaning, and the words on their tree."""

from collections.abc import Sequence
from functools import partial

from rich.cells import cell_len

from mink_py.display.results import result_rows
from mink_py.display.shown import Shown
from mink_py.errors import printable
from mink_py.workings import Token

BOLD, DIM, GREEN, YELLOW, CYAN, PLAIN = "1", "2", "1;32", "1;33", "36", ""
COLUMNS = {"": DIM, "word": BOLD, "tag": PLAIN, "head": PLAIN, "relation": PLAIN, "category": CYAN}

# A deeper tree would push the words off the screen, and a wider cell every row beside it.
DEEPEST_DRAWN = 16
WIDEST_COLUMN = 30

UP, DOWN, LEFT, RIGHT = 1, 2, 4, 8
STROKES = " ╵╷│╴╯╮┤╶╰╭├─┴┬┼"  # indexed by the sum of the directions


def as_text(analysis: Shown, *, colour: bool = False) -> str:
    paint = partial(painted, colour=colour)
    verdict = paint(printable(analysis.type), GREEN if analysis.source else YELLOW)
    lines = [paint(_shown(analysis.text), BOLD), f"{verdict}: {_shown(explanation(analysis))}"]
    if analysis.note:
        lines.append(paint(f"note: {_shown(analysis.note)}", DIM))
    for action in analysis.actions:
        roles = ", ".join(f"{role} = {filler['text']}" for role, filler in action["roles"].items())
        lines.append(f"  {paint(_shown(action['name']), CYAN)}: {_shown(roles)}")
    lines += [f"  {paint(name, CYAN)}: {_shown(line)}" for name, line in result_rows(analysis)]
    if analysis.tokens:
        lines += ["", *draw_tokens(analysis.tokens, colour=colour)]
    return "\n".join(lines) + "\n\n"


def draw_tokens(tokens: Sequence[Token], *, colour: bool = False) -> list[str]:
    """A heading, and a row for each word. A word with no relation is not yet attached."""
    paint = partial(painted, colour=colour)
    heading, *rows = _table(tokens)
    branches = draw_tree([token.head for token in tokens])
    lines = [f"  {' ' * len(branches[0])} {paint('  '.join(heading), DIM)}"]
    for branch, row in zip(branches, rows, strict=True):
        lines.append(f"  {paint(branch, DIM)} " + "  ".join(map(paint, row, COLUMNS.values())))
    return lines


def painted(text: str, style: str, *, colour: bool) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if colour and style else text


def draw_tree(heads: Sequence[int]) -> list[str]:
    """The tree on its side, a row for each word. A line runs from each head's stem to its dependents."""
    depths = _depths(heads)
    if max(depths) > DEEPEST_DRAWN:
        return [""] * len(heads)
    width = 2 * max(depths) + 1
    grid = [[0] * width for _ in heads]
    for row, (head, depth) in enumerate(zip(heads, depths, strict=True)):
        stem = 2 * depth - 1  # the column of the head's stem; left of the drawing, for the root
        for column in range(stem + 1, width):
            grid[row][column] |= LEFT | RIGHT
        if head:
            grid[row][stem] |= RIGHT
            for above in range(min(row, head - 1), max(row, head - 1)):
                grid[above][stem] |= DOWN
                grid[above + 1][stem] |= UP
    return ["".join(STROKES[cell] for cell in cells) for cells in grid]


def _depths(heads: Sequence[int]) -> list[int]:
    """How far each word is from the root, counted only as far as is drawn."""
    depths = []
    for head in heads:
        depth = 0
        while head and depth <= DEEPEST_DRAWN:
            head, depth = heads[head - 1], depth + 1
        depths.append(depth)
    return depths


def explanation(analysis: Shown) -> str:
    """What stands beside the type: the meaning, or why there is none."""
    if analysis.source == "model":
        return f"by the fallback classifier, with confidence {analysis.confidence:.2f}"
    return analysis.meaning or analysis.reason or ""


def _table(tokens: Sequence[Token]) -> list[list[str]]:
    digits = len(str(len(tokens)))
    rows = [list(COLUMNS)]
    for token in tokens:
        head = token.head if token.deprel else ""
        cells = (f"{token.id:>{digits}}", token.form, token.upos, f"{head:>4}", token.deprel)
        rows.append([*map(printable, cells), token.category or "?"])
    for column in range(len(COLUMNS) - 1):
        widths = [cell_len(row[column]) for row in rows]
        widest = min(max(widths), WIDEST_COLUMN)
        for row, width in zip(rows, widths, strict=True):
            row[column] += " " * (widest - width)
    return rows


def _shown(text: str) -> str:
    return printable(" ".join(text.split()))
