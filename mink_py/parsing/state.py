# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""A parser configuration: the words, the stack, the buffer and the arcs, with a log to undo changes.

All of it is integers in one array, a record of `FIELDS` for each word. A feature names a field of
the word at one of `PLACES`, such as `s0.tag`. The C types are in state.pxd.
"""

from array import array
from types import SimpleNamespace

from mink_py.parsing.roles import AUXILIARY, INTRODUCER, PUNCTUATION, SUBJECT, VERBAL, WH, WH_PHRASE

try:
    import cython
except ImportError:  # only building needs Cython
    cython = SimpleNamespace(compiled=False)

# What the lexicon knows of a word, and then what the parser has decided about it.
LEXICAL_FIELDS = (
    *("word", "suffix1", "suffix2", "suffix3", "suffix4", "prefix", "shape"),
    *("ambiguity", "usual", "family", "stem", "cluster", "frame", "only", "likely", "topic"),
)
# What its spelling shows beside that of the words before it. `appearance.py` explains them.
APPEARANCE_FIELDS = ("case", "casing", "echo", "enclosed")
FIELDS = (
    *LEXICAL_FIELDS,
    *APPEARANCE_FIELDS,
    *("tag", "coarse", "label", "labels", "count"),  # the last two cover its inner siblings too
    *("head", "left", "right", "sibling", "link", "unshifted", "verb", "open", "headless"),
    "rival",  # the tagger's second choice, where that was close
    "marker",  # the word that introduces its phrase: a preposition, a complementiser or a wh-word
    "asks",  # whether that is a wh-word
    "clause",  # the order of its marker, auxiliaries and subject, which shows inversion
    "doubt",  # how close the tagger's second choice came, from 0 (not at all) up
    "marks",  # the number of punctuation marks up to it
    "corrected",  # the tag that it was given on leaving the stack, which no decision looks at
)
TAG, COARSE, LABEL, LABELS, COUNT = range(FIELDS.index("tag"), FIELDS.index("head"))
HEAD, LEFT, RIGHT, SIBLING, LINK, UNSHIFTED, VERB, OPEN, HEADLESS = range(COUNT + 1, FIELDS.index("rival"))
RIVAL, MARKER, ASKS, CLAUSE, DOUBT, MARKS, CORRECTED = range(HEADLESS + 1, len(FIELDS))
WORD, USUAL, ONLY = map(FIELDS.index, ("word", "usual", "only"))
RECORD = len(FIELDS)

# The place `now` is not a word. Its fields describe the configuration as a whole.
# `between` counts the punctuation marks between s0 and b0. The cues are those of `closing.py`.
CUES = ("style", "chat", "timed", "pause", "gap", "length", "stretch", "pace", "onset", "next_pause")
REGISTERS = ("zero", "top", "front", "heard", "tagged", "distance", "position", "move", "between", *CUES)
_, TOP, FRONT, HEARD, TAGGED, DISTANCE, POSITION, MOVE, BETWEEN, FIRST_CUE = range(
    REGISTERS.index("style") + 1
)

# s: stack, b: buffer, p: the words before b0, h: head, d: dependent.
# l and r: outermost left and right dependents; l2 and r2: the next ones in; n: the next word.
# verb: the last one heard; open and outer: the top two stack words that have no head.
# Under s0, peer is the nearest word with b0's UPOS, and predicate the nearest that heads a clause.
PLACES = (
    *("now", "s0", "s1", "s2", "b0", "b1", "b2", "p1", "p2", "p3", "first", "verb", "open"),
    *("s0l", "s0l2", "s0r", "s0r2", "s0n", "s1l", "s1r", "b0l", "b0l2", "b0r"),
    *("h", "d", "hl", "hr", "dl", "dl2", "dr", "dn", "dp"),
    *("outer", "peer", "predicate"),
)
_, S0, S1, S2, B0, B1, B2, P1, P2, P3, FIRST, LAST_VERB, LAST_OPEN = range(PLACES.index("s0l"))
S0L, S0L2, S0R, S0R2, S0N, S1L, S1R, B0L, B0L2, B0R = range(LAST_OPEN + 1, PLACES.index("h"))
H, D, HL, HR, DL, DL2, DR, DN, DP = range(B0R + 1, PLACES.index("outer"))
OUTER, PEER, PREDICATE = range(DP + 1, len(PLACES))
SEARCH_DEPTH = 8

MAX_TEMPLATES = 256  # so many 8-bit weights still sum to a 16-bit score
MAX_CLASSES = 128


class State:
    """Words count from 1. Word 0 stands for no word, and all its fields are 0."""

    def __init__(self, capacity: int, undoable: bool) -> None:
        self.cells = _BLANK * (capacity + 2)
        self.capacity = capacity
        self.is_undoable = undoable
        self.logged = 0  # the log has a cell and its old value for each write
        if undoable:
            self.log = _BLANK * (2 * capacity + 1)
        if not cython.compiled:  # compiled, these are C arrays
            self.places = [0] * len(PLACES)
            self.atoms = [0] * MAX_TEMPLATES
            self.keys = [0] * MAX_TEMPLATES
            self.scores = [0] * MAX_CLASSES

    # Storage

    def offset(self, word: int) -> int:
        return (word + 1) * RECORD

    def get(self, word: int, field: int) -> int:
        return self.cells[self.offset(word) + field]

    def put(self, word: int, field: int, value: int) -> None:
        self.write(self.offset(word) + field, value)

    def write(self, cell: int, value: int) -> None:
        if self.is_undoable:
            self.remember(cell)
        self.cells[cell] = value

    def remember(self, cell: int) -> None:
        if self.logged + 2 > len(self.log):
            self.log = array("i", bytes(self.log)) * 2 + _BLANK
        self.log[self.logged], self.log[self.logged + 1] = cell, self.cells[cell]
        self.logged += 2

    def mark(self) -> int:
        """A point that `roll_back` can return to."""
        return self.logged

    def roll_back(self, mark: int) -> None:
        while self.logged > max(mark, 0) + 1:
            self.logged -= 2
            self.cells[self.log[self.logged]] = self.log[self.logged + 1]

    def add_word(self) -> int:
        """Start a blank record, whose lexical fields the caller fills."""
        word = self.heard() + 1
        if word > self.capacity:
            self.cells = array("i", bytes(self.cells)) + _BLANK * word
            self.capacity += word
        self.write(HEARD, word)
        return word

    # Reading

    def heard(self) -> int:
        return self.cells[HEARD]

    def tagged(self) -> int:
        return self.cells[TAGGED]

    def top(self) -> int:
        return self.cells[TOP]

    def front(self) -> int:
        """The first word of the buffer, or 0 while the parser waits for one to be tagged."""
        return self.cells[FRONT]

    def below(self, word: int) -> int:
        return self.get(word, LINK)

    def tag(self, word: int) -> int:
        return self.get(word, TAG) - 1

    def final_tag(self, word: int) -> int:
        return (self.get(word, CORRECTED) or self.get(word, TAG)) - 1

    def is_in_doubt(self, word: int) -> bool:
        return self.get(word, DOUBT) != 0

    def usual_tag(self, word: int) -> int:
        return max(self.get(word, USUAL) - 1, 0)

    def only_tag(self, word: int) -> int:
        """The tag of a word that never has another, or else -1."""
        return self.get(word, ONLY) - 1

    def has_right_dependent(self, word: int) -> bool:
        return self.get(word, RIGHT) != 0

    def head(self, word: int) -> int:
        return self.get(word, HEAD)

    def label(self, word: int) -> int:
        return self.get(word, LABEL) - 1

    def was_unshifted(self, word: int) -> bool:
        return self.get(word, UNSHIFTED) != 0

    def is_predicate(self, word: int) -> bool:
        """Whether it is a verb, or has an auxiliary or a subject."""
        clause = self.get(word, CLAUSE)
        while clause and clause & 7 != AUXILIARY and clause & 7 != SUBJECT:
            clause >>= 3
        return clause != 0 or self.get(word, VERB) == word

    # Changing

    def set_tag(self, word: int, tag: int, coarse: int, role: int) -> None:
        self.put(word, TAG, tag + 1)
        self.put(word, COARSE, coarse + 1)
        self.put(word, VERB, word if role == VERBAL else self.get(word - 1, VERB))
        self.put(word, MARKER, self.get(word, WORD) if role == WH else 0)
        self.put(word, ASKS, 1 if role == WH else 0)
        self.put(word, MARKS, self.get(word - 1, MARKS) + (1 if role == PUNCTUATION else 0))

    def set_rival(self, word: int, tag: int, doubt: int) -> None:
        self.put(word, RIVAL, tag + 1)
        self.put(word, DOUBT, doubt)

    def correct_tag(self, word: int, tag: int) -> None:
        self.put(word, CORRECTED, tag + 1)

    def set_cues(self, cues: tuple[int, ...]) -> None:
        for cue in range(min(len(cues), len(CUES))):
            self.cells[FIRST_CUE + cue] = cues[cue]

    def enqueue(self, word: int) -> None:
        """Hand a newly tagged word to the parser."""
        self.write(TAGGED, word)
        self.write(FRONT, word)

    def push(self) -> None:
        """Move the front of the buffer to the stack."""
        word, top = self.front(), self.top()
        attached = self.head(word) != 0
        self.write(FRONT, self.get(word, LINK))
        self.put(word, LINK, top)
        self.put(word, OPEN, self.get(top, OPEN) if attached else word)
        self.put(word, HEADLESS, min(self.get(top, HEADLESS) + (0 if attached else 1), 5))
        self.write(TOP, word)

    def pop(self) -> None:
        self.write(TOP, self.below(self.top()))

    def unshift(self) -> None:
        """Move the top of the stack back to the buffer."""
        word = self.top()
        self.pop()
        self.put(word, LINK, self.front())
        self.put(word, UNSHIFTED, 1)
        self.write(FRONT, word)

    def attach(self, head: int, dependent: int, label: int) -> None:
        side = LEFT if dependent < head else RIGHT
        sibling = self.get(head, side)
        self.put(dependent, HEAD, head)
        self.put(dependent, LABEL, label + 1)
        self.put(dependent, SIBLING, sibling)
        self.put(dependent, LABELS, self.get(sibling, LABELS) | 1 << min(label, 30))
        self.put(dependent, COUNT, min(self.get(sibling, COUNT) + 1, 5))
        self.put(head, side, dependent)

    def note_left_dependent(self, head: int, dependent: int, role: int) -> None:
        """Bring the head's `marker` and `clause` up to date. A left arc is never taken back."""
        clause = _extended(self.get(head, CLAUSE), role)
        if self.get(dependent, ASKS) and not self.is_predicate(dependent):
            self.put(head, MARKER, self.get(dependent, MARKER))
            self.put(head, ASKS, 1)
            self.put(head, CLAUSE, _extended(clause, WH_PHRASE))
        elif role:
            if role == INTRODUCER:
                self.put(head, MARKER, self.get(dependent, WORD))
            self.put(head, CLAUSE, clause)

    def detach(self, dependent: int) -> None:
        """Take back the arc to a word on the stack, which is its head's last dependent."""
        self.put(self.head(dependent), RIGHT, self.get(dependent, SIBLING))
        self.put(dependent, HEAD, 0)
        self.put(dependent, LABEL, 0)

    # Finding the words that features look at

    def place(self, place: int, word: int) -> None:
        self.places[place] = self.offset(word)

    def after(self, word: int) -> int:
        return word + 1 if 0 < word < self.heard() else 0

    def behind(self, word: int) -> int:
        """The next word in the buffer."""
        if word == 0 or word > self.tagged():
            return self.after(word)
        return self.get(word, LINK) or self.after(self.tagged())

    def look_at(self, b0: int) -> None:
        """Find the places around the stack and the given buffer word."""
        s0 = self.top()
        s1 = self.below(s0)
        b1 = self.behind(b0)
        self.place(S0, s0)
        self.place(S1, s1)
        self.place(S2, self.below(s1))
        self.place(B0, b0)
        self.place(B1, b1)
        self.place(B2, self.behind(b1))
        self.place(P1, max(b0 - 1, 0))
        self.place(P2, max(b0 - 2, 0))
        self.place(P3, max(b0 - 3, 0))
        self.place(FIRST, 1 if b0 > 1 else 0)
        self.place(LAST_VERB, self.get(max(b0 - 1, 0), VERB))
        self.place(LAST_OPEN, self.get(s0, OPEN))
        self.place(S0L, self.get(s0, LEFT))
        self.place(S0L2, self.get(self.get(s0, LEFT), SIBLING))
        self.place(S0R, self.get(s0, RIGHT))
        self.place(S0R2, self.get(self.get(s0, RIGHT), SIBLING))
        self.place(S0N, self.after(s0))
        self.place(S1L, self.get(s1, LEFT))
        self.place(S1R, self.get(s0, SIBLING) if self.head(s0) else self.get(s1, RIGHT))
        self.place(B0L, self.get(b0, LEFT))
        self.place(B0L2, self.get(self.get(b0, LEFT), SIBLING))
        self.place(B0R, self.get(b0, RIGHT))
        self.place(OUTER, self.get(self.below(self.get(s0, OPEN)), OPEN))
        self.look_down(s1, self.get(b0, COARSE))
        self.cells[DISTANCE] = _bucket(b0 - s0)
        self.cells[POSITION] = _bucket(b0)
        self.cells[BETWEEN] = min(self.get(max(b0 - 1, s0), MARKS) - self.get(s0, MARKS), 3)

    def look_down(self, word: int, coarse: int) -> None:
        peer = predicate = 0
        for _depth in range(SEARCH_DEPTH):
            if not word:
                break
            if not peer and self.get(word, COARSE) == coarse:
                peer = word
            if not predicate and self.is_predicate(word):
                predicate = word
            word = self.below(word)
        self.place(PEER, peer)
        self.place(PREDICATE, predicate)

    def look_at_arc(self, head: int, dependent: int, move: int) -> None:
        """Find the places around an arc that is about to be labelled."""
        self.place(H, head)
        self.place(D, dependent)
        self.place(HL, self.get(head, LEFT))
        self.place(HR, self.get(head, RIGHT))
        self.place(DL, self.get(dependent, LEFT))
        self.place(DL2, self.get(self.get(dependent, LEFT), SIBLING))
        self.place(DR, self.get(dependent, RIGHT))
        self.place(DN, self.after(dependent))
        self.place(DP, dependent - 1)
        self.cells[DISTANCE] = _bucket(abs(head - dependent))
        self.cells[POSITION] = 1 if dependent < head else 0
        self.cells[MOVE] = move


_BLANK = array("i", [0] * RECORD)


def _extended(clause: int, role: int) -> int:
    """Three bits for each role, the leftmost dependent's lowest. The four outermost are kept."""
    return clause if role == 0 or role == clause & 7 else (clause << 3 | role) & 0o7777


def _bucket(length: int) -> int:
    if length <= 5:
        return length
    return 6 if length <= 8 else 7 if length <= 14 else 8 if length <= 24 else 9
