"""Eisner's algorithm: the best projective tree with one root."""

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float32]


def best_heads(scores: Scores) -> list[int]:
    """The head of each word. `scores[dependent - 1, head]` is an arc's score, and head 0 is the root.

    >>> best_heads(np.array([[9, 0, 1], [8, 5, 0]], np.float32))
    [0, 1]
    """
    chart = _Chart(scores[:, 1:])
    last = len(scores) - 1
    root = int((chart.left_from[0] + chart.right_to[last, ::-1] + scores[:, 0]).argmax())
    heads = [0] * len(scores)
    spans = [(root, 0), (root, last)]  # a head, and the far end of its descendants on one side
    while spans:
        head, end = spans.pop()
        if head != end:
            dependent = chart.outermost_dependent(head, end)
            heads[dependent] = head + 1
            first, second = sorted((head, dependent))
            split = chart.split(first, second)
            spans += [(dependent, end), (first, split), (second, split + 1)]
    return heads


class _Chart:
    """The best score of each span, by one of its ends and its width, so that a width is filled at once.

    A `right` span hangs from its first word and a `left` span from its last. An `arc` span joins its ends.
    """

    def __init__(self, scores: Scores) -> None:
        length = len(scores)
        tables = np.zeros((6, length, length), np.float32)
        self.right_from, self.right_to, self.left_from, self.left_to, self.arc_from, self.arc_to = tables
        for width in range(1, length):
            firsts, lasts = slice(length - width), slice(width, None)
            inside = self._inside(firsts, lasts, width).max(1)
            self.arc_from[firsts, width] = inside + scores.diagonal(-width)
            self.arc_to[lasts, width] = inside + scores.diagonal(width)
            self.right_from[firsts, width] = self.right_to[lasts, width] = self._right(
                firsts, lasts, width
            ).max(1)
            self.left_from[firsts, width] = self.left_to[lasts, width] = self._left(firsts, lasts, width).max(
                1
            )

    def outermost_dependent(self, head: int, end: int) -> int:
        if head < end:
            return head + 1 + int(self._right(head, end, end - head).argmax())
        return end + int(self._left(end, head, head - end).argmax())

    def split(self, first: int, last: int) -> int:
        """Under an arc between two words, the last word that descends from the first."""
        return first + int(self._inside(first, last, last - first).argmax())

    def _inside(self, first: int | slice, last: int | slice, width: int) -> Scores:
        return self.right_from[first, :width] + self.left_to[last, width - 1 :: -1]

    def _right(self, first: int | slice, last: int | slice, width: int) -> Scores:
        return self.arc_from[first, 1 : width + 1] + self.right_to[last, width - 1 :: -1]

    def _left(self, first: int | slice, last: int | slice, width: int) -> Scores:
        return self.left_from[first, :width] + self.arc_to[last, width:0:-1]
