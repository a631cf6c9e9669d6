# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""The engine under instruction: it records each decision's features beside the right answer."""

from array import array
from collections.abc import Sequence

from mink_py.parsing.arc_eager import ArcEager
from mink_py.parsing.classifier import Classifier
from mink_py.parsing.state import State
from mink_py.parsing.tables import Tables

_SHIFT, _REDUCE, _LEFT_ARC, _RIGHT_ARC = range(4)
_NO_ANSWER = -1
_EASY_LOG_ODDS = 4


class Examples:
    """For each example, a key for each template and the right class."""

    def __init__(self) -> None:
        self.keys = array("I")
        self.answers = array("B")
        self.easy = 0

    def offer(self, classifier: Classifier, state: State, answer: int, thinning: int) -> None:
        """Add what the classifier has just scored, but only one in `thinning` of those it got by far."""
        if thinning > 1 and classifier.lead(state, answer) > _EASY_LOG_ODDS * classifier.scale:
            self.easy += 1
            if self.easy % thinning:
                return
        self.add(classifier, state, answer)

    def add(self, classifier: Classifier, state: State, answer: int) -> None:
        classifier.hash_features(state)
        self.keys.fromlist([state.keys[template] for template in range(classifier.template_count)])
        self.answers.append(answer)


class Teacher(ArcEager):
    """Parses one sentence whose tree is known, and adds to the five `Examples` that it is given.

    With `own_tags` it goes on from the model's tags and labels, and with `own_moves` from its moves,
    right or wrong, so that the next model learns to recover. Otherwise it follows the tree.
    Most decisions are easy and teach little, so `thinning` saves much of the time of fitting.
    """

    def __init__(
        self,
        tables: Tables,
        examples: Sequence[Examples],
        tags: list[int],
        heads: list[int],
        labels: list[int],
        own_tags: bool,
        own_moves: bool,
        thinning: int,
    ) -> None:
        super().__init__(tables, len(tags), False)
        self.corrects = True
        self.taggings, self.guesses, self.moves, self.labellings, self.corrections = examples
        self.tags, self.heads, self.labels = [0, *tags], [0, *heads], [0, *labels]
        self.own_tags, self.own_moves, self.thinning = own_tags, own_moves, thinning

    def choose_tag(self, word: int) -> int:
        own = ArcEager.choose_tag(self, word)
        if self.state.only_tag(word) < 0:
            self.taggings.offer(self.tables.tagger, self.state, self.tags[word], self.thinning)
        return own if self.own_tags else self.tags[word]

    def choose_guess(self, word: int) -> int:
        own = ArcEager.choose_guess(self, word)
        if self.state.only_tag(word) < 0:
            self.guesses.offer(self.tables.guesser, self.state, self.tags[word], self.thinning)
        return own if self.own_tags else self.state.usual_tag(word)

    def choose_move(self) -> int:
        own, right = ArcEager.choose_move(self), self.oracle()
        if right == _NO_ANSWER:
            return own
        self.moves.offer(self.tables.mover, self.state, right, self.thinning)
        return own if self.own_moves else right

    def choose_label(self, head: int, dependent: int) -> int:
        own = ArcEager.choose_label(self, head, dependent)
        if self.heads[dependent] != head:
            return own
        self.labellings.offer(self.tables.labeller, self.state, self.labels[dependent], self.thinning)
        return own if self.own_tags else self.labels[dependent]

    def choose_correction(self, word: int) -> int:
        if self.own_moves:  # or else it would learn to trust the arcs too far
            self.corrections.add(self.tables.corrector, self.state, self.tags[word])
        return self.state.tag(word)

    def oracle(self) -> int:
        """The move that loses no arc that can still be made, from any configuration."""
        state = self.state
        top, front = state.top(), state.front()
        if self.heads[top] == front:
            return _LEFT_ARC
        if self.heads[front] == top:
            return _RIGHT_ARC
        if self.has_arc_below(top, front):
            # The tree is projective, so the top has no arc to a later word.
            if state.head(top) or self.is_on_stack(self.heads[top]):
                return _REDUCE
            return _NO_ANSWER
        if 0 < self.heads[front] < front:  # its head has left the stack
            return _NO_ANSWER
        return _SHIFT if self.is_allowed(_SHIFT) else _RIGHT_ARC  # a left-arc can mend the right-arc

    def has_arc_below(self, top: int, front: int) -> bool:
        word = self.state.below(top)
        while word and self.heads[word] != front and self.heads[front] != word:
            word = self.state.below(word)
        return word != 0

    def is_on_stack(self, wanted: int) -> bool:
        word = self.state.top()
        while word > wanted:
            word = self.state.below(word)
        return word == wanted and word != 0
