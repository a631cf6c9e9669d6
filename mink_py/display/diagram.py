"""Draws words as SVG: their arcs above them, their categories and their derivation below."""

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate

from rich.cells import cell_len

from mink_py.display.markup import Markup, tag
from mink_py.errors import printable
from mink_py.workings import Step, Token

# All the text is monospaced, so its width is known without the font. The sizes are those of picture.css.
WORD_SIZE, CATEGORY_SIZE, LABEL_SIZE = 16, 13, 11
ADVANCE = 0.61  # of a character, in ems
LONGEST_TEXT = 48  # characters

GUTTER, ARC_RISE, CORNER, STEP_DROP = 26, 22, 9, 31
# Baselines, below the arrowheads.
WORD_LINE, TAG_LINE, CATEGORY_LINE = 19, 35, 56
# A wide drawing shrinks this far to fit, and then scrolls.
SMALLEST_SCALE = 0.75


def draw(
    tokens: Sequence[Token],
    steps: Sequence[Step] = (),
    *,
    at_fault: Collection[int] = (),
    provisional: Collection[int] = (),
) -> Markup:
    """A token with no relation has no arc yet. `provisional` has the ids whose categories may change."""
    edges = list(accumulate(_widths(tokens, steps), initial=0))
    levels = _arc_levels(tokens)
    rise = (max(levels.values(), default=0) + 1) * ARC_RISE
    drawn = [
        _arc(token, edges, levels.get(token.id, 0) * ARC_RISE or rise) for token in tokens if token.deprel
    ]
    drawn += [_word(token, edges, token.id in at_fault, token.id in provisional) for token in tokens]
    depths = [0] * len(tokens)
    drawn += _derivation(steps, edges, depths)
    top, width = rise + LABEL_SIZE, edges[-1] + GUTTER // 2
    height = top + CATEGORY_LINE + max(depths, default=0) * STEP_DROP + 12
    size = f"min-width:{round(width * SMALLEST_SCALE)}px;max-width:{width}px"
    label = "Arcs, categories and derivation"
    svg = tag("svg", *drawn, viewBox=f"0 {-top} {width} {height}", style=size)
    return tag("div", svg, kind="mink-diagram", tabindex=0, role="group", aria_label=label)


def _widths(tokens: Sequence[Token], steps: Sequence[Step]) -> list[int]:
    widths = [
        GUTTER
        + max(
            _width(token.form, WORD_SIZE),
            _width(token.upos, LABEL_SIZE),
            _width(token.category, CATEGORY_SIZE),
        )
        for token in tokens
    ]

    def make_room(start: int, end: int, lacking: int) -> None:
        for column in range(start - 1, end) if lacking > 0 else ():
            widths[column] += -(-lacking // (end - start + 1))

    for token in tokens:
        if token.head and abs(token.head - token.id) == 1:  # a longer arc has room for its label
            start = min(token.head, token.id)
            needed = 2 * (_width(token.deprel, LABEL_SIZE) + 2 * CORNER)
            make_room(start, start + 1, needed - sum(widths[start - 1 : start + 1]))
    for start, end, _, category in steps:
        make_room(start, end, GUTTER + _width(category, CATEGORY_SIZE) - sum(widths[start - 1 : end]))
    return widths


def _arc_levels(tokens: Sequence[Token]) -> dict[int, int]:
    """By dependent. Each arc clears the shorter ones that it overlaps."""
    levels, over_gap = {}, [0] * (len(tokens) + 1)
    for token in sorted((each for each in tokens if each.head), key=lambda each: abs(each.head - each.id)):
        left, right = sorted((token.head, token.id))
        levels[token.id] = max(over_gap[left:right], default=0) + 1
        over_gap[left:right] = [levels[token.id]] * (right - left)
    return levels


def _arc(token: Token, edges: list[int], rise: int) -> Markup:
    end = start = _centre(edges, token.id, token.id)
    path = f"M{end} {-rise}V-5"
    if token.head:
        way, turn = (CORNER, 1) if token.head < token.id else (-CORNER, 0)
        start = _centre(edges, token.head, token.head) + way * 2 // 3
        corner = f"a{CORNER} {CORNER} 0 0 {turn} {way}"
        path = f"M{start} 0V{CORNER - rise}{corner} {-CORNER}H{end - way}{corner} {CORNER}V-5"
    return tag(
        "g",
        tag("path", d=path),
        tag("path", d=f"M{end} 1l-3.5 -7h7z", kind="mink-arrow"),
        _text(token.deprel, (start + end) // 2, -rise - (4 if token.head else 3), "mink-label"),
        kind="mink-arc",
    )


def _word(token: Token, edges: list[int], at_fault: bool, provisional: bool) -> Markup:
    x, width = _centre(edges, token.id, token.id), edges[token.id] - edges[token.id - 1]
    box = tag("rect", x=edges[token.id - 1] + 5, y=3, width=width - 10, height=CATEGORY_LINE + 3, rx=6)
    return tag(
        "g",
        box if at_fault else "",
        _text(token.form, x, WORD_LINE, "mink-form"),
        _text(token.upos, x, TAG_LINE, "mink-label"),
        _text(token.category, x, CATEGORY_LINE, "mink-category" + " mink-provisional" * provisional),
        kind="mink-word" + " mink-fault" * at_fault + " mink-waiting" * (not token.upos),
    )


def _derivation(steps: Sequence[Step], edges: list[int], depths: list[int]) -> Iterator[Markup]:
    """A line under each phrase, with its rule and category. `depths` follows how far each word has got."""
    phrases = {word: word for word in range(1, len(edges))}  # from the first id to the last
    for start, end, rule, category in steps:
        depth = max(depths[start - 1 : end])
        y = CATEGORY_LINE + depth * STEP_DROP + 12
        guides, first = "", start
        while first <= end:
            if waited := depth - depths[first - 1]:
                guides += f"M{_centre(edges, first, phrases[first])} {y - 2}v{7 - waited * STEP_DROP}"
            first = phrases[first] + 1
        phrases[start] = end
        depths[start - 1 : end] = [depth + 1] * (end - start + 1)
        right = edges[end] - 5
        yield tag(
            "g",
            tag("path", d=guides, kind="mink-guide") if guides else "",
            tag("path", d=f"M{edges[start - 1] + 7} {y}H{right - _width(rule, LABEL_SIZE) - 3}"),
            _text(rule, right, y + 4, "mink-label mink-rule"),
            _text(category, _centre(edges, start, end), y + STEP_DROP - 12, "mink-category"),
            kind="mink-step",
        )


def _centre(edges: list[int], start: int, end: int) -> int:
    return (edges[start - 1] + edges[end]) // 2


def _text(text: str, x: int, y: int, kind: str) -> Markup:
    shown = _shortened(text)
    return tag("text", shown, tag("title", text) if shown != printable(text) else "", x=x, y=y, kind=kind)


def _shortened(text: str) -> str:
    text = printable(text)
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 1] + "…"


def _width(text: str, size: int) -> int:
    return round(cell_len(_shortened(text)) * size * ADVANCE)
