# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""The tagger and the arc-eager parser, run together on one utterance, a word at a time.

The moves are Nivre's four, made non-monotonic as by Honnibal and Johnson (2015): left-arc may
replace the head that a word already has, and reduce sends a word without a head back to the buffer.
Each word is unshifted at most once, so time is linear. The C types are in arc_eager.pxd.

A word whose tag was in doubt is tagged again as it leaves the stack, when its arcs are known.
"""

from collections.abc import Sequence
from dataclasses import fields

from mink_py.parsing.appearance import note_appearance
from mink_py.parsing.classifier import Classifier
from mink_py.parsing.known_words import WordType
from mink_py.parsing.state import State
from mink_py.parsing.tables import Tables
from mink_py.parsing.tree import Attached, ParserStep, Popped, Tagged, Tree

SHIFT, REDUCE, LEFT_ARC, RIGHT_ARC = range(4)

_DOUBTFUL_LOG_ODDS = 4  # a tag that leads by less is in doubt
_CORRECTING_LOG_ODDS = 1.0  # and gives way to one that then leads it by more

_new_step = tuple.__new__  # a NamedTuple's own constructor is a Python function, and slower
_new_object = object.__new__  # as is a frozen dataclass's
_SET_COLUMN = tuple([getattr(Tree, field.name).__set__ for field in fields(Tree)])


class ArcEager:
    """With `live`, it reports its steps and can undo them."""

    def __init__(self, tables: Tables, capacity: int, live: bool) -> None:
        self.tables = tables
        self.corrects = self.tables.corrects
        self.state = State(capacity, live)
        self.forms: list[str] = []
        self.word_types: list[WordType] = []
        self.steps: list[ParserStep] | None = [] if live else None

    def parse(self, forms: Sequence[str]) -> Tree:
        for form in forms:
            self.hear(form)
        self.finish()
        return self.tree()

    def hear(self, form: str) -> None:
        word_type = self.tables.word_type(form)
        self.forms.append(form)
        self.word_types.append(word_type)
        word = self.state.add_word()
        word_type.describe(self.state, word)
        note_appearance(form, word_type.upper, word_type.lower, self.state, word)
        if word - self.state.tagged() > self.tables.lookahead:
            self.advance()
        else:
            self.set_tag(word, self.choose_guess(word))

    def finish(self) -> None:
        """No more words will come: parse those that wait, and empty the stack."""
        self.catch_up()
        state = self.state
        while state.below(state.top()):
            self.reduce()
            self.empty_buffer()
        if root := state.top():
            state.pop()
            self.report_arc(0, root, "root")
            self.release(root)

    def catch_up(self) -> None:
        while self.state.tagged() < self.state.heard():
            self.advance()

    def advance(self) -> None:
        """Tag the next word, and make moves until it is on the stack."""
        state = self.state
        word = state.tagged() + 1
        self.set_tag(word, self.choose_tag(word))
        if self.steps is not None:
            self.steps.append(self.tagged_step(word))
        for later in range(word + 1, state.heard() + 1):
            self.set_tag(later, self.choose_guess(later))
        state.enqueue(word)
        self.empty_buffer()

    def classify(self, tagger: Classifier, word: int) -> int:
        state = self.state
        tag = state.only_tag(word)
        if tag < 0:
            state.look_at(word)
            tag = tagger.predict(state)
            lead = tagger.lead(state, tag)
            rival = tagger.rival(state, tag) if lead < tagger.close_margin else -1
            state.set_rival(
                word, rival, _DOUBTFUL_LOG_ODDS - int(min(lead / tagger.scale, _DOUBTFUL_LOG_ODDS))
            )
        return tag

    def set_tag(self, word: int, tag: int) -> None:
        self.state.set_tag(word, tag, self.tables.coarse[tag], self.tables.tag_roles[tag])

    # The moves

    def empty_buffer(self) -> None:
        state = self.state
        while state.front():
            move = self.choose_move() if state.top() else SHIFT
            if move == SHIFT:
                state.push()
            elif move == REDUCE:
                self.reduce()
            elif move == LEFT_ARC:
                self.left_arc()
            else:
                self.right_arc()

    def is_allowed(self, move: int) -> bool:
        if move == SHIFT:
            return not self.state.was_unshifted(self.state.front())
        return move != REDUCE or self.state.below(self.state.top()) != 0

    def left_arc(self) -> None:
        state = self.state
        head, dependent = state.front(), state.top()
        if state.head(dependent):
            state.detach(dependent)
        self.attach(head, dependent, LEFT_ARC, -1)
        state.note_left_dependent(head, dependent, self.tables.label_roles[state.label(dependent)])
        state.pop()
        self.release(dependent)

    def right_arc(self) -> None:
        self.attach(self.state.top(), self.state.front(), RIGHT_ARC, -1)
        self.state.push()

    def reduce(self) -> None:
        state = self.state
        word = state.top()
        head, label = state.head(word), state.label(word)
        if not head:
            state.unshift()
            return
        if state.has_right_dependent(word):  # they may show that its label was wrong
            state.detach(word)
            state.look_at(state.front())
            self.attach(head, word, REDUCE, label)
        state.pop()
        self.release(word)

    def attach(self, head: int, dependent: int, move: int, reported_label: int) -> None:
        self.state.look_at_arc(head, dependent, move)
        label = self.choose_label(head, dependent)
        self.state.attach(head, dependent, label)
        if label != reported_label:
            self.report_arc(head, dependent, self.tables.labels[label])

    def release(self, word: int) -> None:
        """The word has left the stack, so this is the last chance to correct its tag."""
        state = self.state
        if self.corrects and (state.is_in_doubt(word) or (not state.head(word) and state.only_tag(word) < 0)):
            state.look_at_arc(state.head(word), word, 0)
            tag = self.choose_correction(word)
            if tag != state.tag(word):
                state.correct_tag(word, tag)
                if self.steps is not None:
                    self.steps.append(self.tagged_step(word))
        if self.steps is not None:
            self.steps.append(_new_step(Popped, (word,)))

    # The decisions, which training overrides

    def choose_tag(self, word: int) -> int:
        return self.classify(self.tables.tagger, word)

    def choose_guess(self, word: int) -> int:
        return self.classify(self.tables.guesser, word)

    def choose_move(self) -> int:
        state = self.state
        state.look_at(state.front())
        self.tables.mover.score(state)
        best = RIGHT_ARC
        for move in range(RIGHT_ARC):
            if state.scores[move] > state.scores[best] and self.is_allowed(move):
                best = move
        return best

    def choose_label(self, head: int, dependent: int) -> int:
        return self.tables.labeller.predict(self.state)

    def choose_correction(self, word: int) -> int:
        state, corrector = self.state, self.tables.corrector
        best, own = corrector.predict(state), state.tag(word)
        if best != own and state.scores[best] - state.scores[own] > _CORRECTING_LOG_ODDS * corrector.scale:
            return best
        return own

    # Results

    def report_arc(self, head: int, dependent: int, deprel: str) -> None:
        if self.steps is not None:
            self.steps.append(_new_step(Attached, (head, dependent, deprel)))

    def tagged_step(self, word: int) -> Tagged:
        tables, tag = self.tables, self.state.final_tag(word)
        lemma = tables.lemma(self.word_types[word - 1], tag)
        return _new_step(Tagged, (word, self.forms[word - 1], lemma, tables.upos[tag], tables.xpos[tag]))

    def take_steps(self) -> list[ParserStep]:
        """The steps since the last call."""
        steps, self.steps = self.steps, []
        return steps or []

    def peek(self) -> list[Tagged]:
        return [self.tagged_step(word) for word in range(self.state.tagged() + 1, self.state.heard() + 1)]

    def tree(self) -> Tree:
        state, tables = self.state, self.tables
        lemmas, upos, xpos, heads, deprels = [], [], [], [], []
        for word in range(1, state.heard() + 1):
            tag, head = state.final_tag(word), state.head(word)
            lemmas.append(tables.lemma(self.word_types[word - 1], tag))
            upos.append(tables.upos[tag])
            xpos.append(tables.xpos[tag])
            heads.append(head)
            deprels.append(tables.labels[state.label(word)] if head else "root")
        tree = _new_object(Tree)
        for at, column in enumerate((self.forms.copy(), lemmas, upos, xpos, heads, deprels)):
            _SET_COLUMN[at](tree, column)
        return tree

    # Undoing, and what the closing action needs

    def mark(self) -> int:
        return self.state.mark()

    def roll_back(self, mark: int) -> None:
        self.state.roll_back(mark)
        heard = self.state.heard()
        del self.forms[heard:], self.word_types[heard:]

    def features(self, classifier: Classifier, word: int, cues: tuple[int, ...]) -> list[int]:
        """The keys from which `log_odds` is summed."""
        self.state.set_cues(cues)
        self.state.look_at(word)
        classifier.hash_features(self.state)
        return [self.state.keys[template] for template in range(classifier.template_count)]

    def log_odds(self, classifier: Classifier, word: int, cues: tuple[int, ...]) -> float:
        """A two-class classifier's verdict on a word that waits to be tagged."""
        self.state.set_cues(cues)
        self.state.look_at(word)
        classifier.score(self.state)
        return (self.state.scores[1] - self.state.scores[0]) / classifier.scale


class PretaggedArcEager(ArcEager):
    """Parses with the given tags in place of the tagger's."""

    def __init__(self, tables: Tables, tags: Sequence[int]) -> None:
        super().__init__(tables, len(tags), False)
        self.corrects = False
        self.tags = [range(len(tables.upos)).index(tag) for tag in tags]

    def choose_tag(self, word: int) -> int:
        return self.tags[word - 1]

    def choose_guess(self, word: int) -> int:
        return self.tags[word - 1]
