"""All that a chart is told of each word. Where the cues up to a word are the same, so is its column."""

from mink_py.ccg import rules
from mink_py.ccg.category import Category, is_modifier
from mink_py.ccg.derivation import bottom_up
from mink_py.search.items import Item
from mink_py.search.tables import ChartTables, Lexeme
from mink_py.semantics.utterance import Utterance, Words

_BEFORE_VOCATIVE = frozenset({"INTJ", "PUNCT", "ADV"})
_LONGEST_OPENING = 8  # of those
_BEFORE_PREDICATE = frozenset({"AUX", "ADV"})
_UNFORESEEN_ROLES = frozenset({"inverted", "reparandum"})

# Where the parser has a phrase as a modifier: its first word, its category before and after, role and arc.
Change = tuple[int, Category, Category, str, str]


class WordCue:
    """`barred` are the lexeme's items that its place rules out. Arcs count at their later end."""

    __slots__ = ("awaiting", "barred", "changes", "dependents", "head", "lexeme", "other")

    def __init__(self, lexeme: Lexeme, barred: tuple[Item, ...]) -> None:
        self.lexeme, self.barred = lexeme, barred
        self.head = 0  # if the parser has it on the left
        self.dependents: tuple[int, ...] = ()  # on the left
        self.other: Item | None = None  # the word in the parser's category, where no table foresees that
        self.changes: tuple[Change, ...] = ()  # of the phrases that end here
        self.awaiting = False  # the speaker has not finished, so a frame that reaches here is left open

    def is_same(self, cue: "WordCue") -> bool:
        return (
            self.lexeme is cue.lexeme
            and self.head == cue.head
            and self.other is cue.other
            and self.awaiting == cue.awaiting
            and self.dependents == cue.dependents
            and self.barred == cue.barred
            and self.changes == cue.changes
        )


def word_cues(tables: ChartTables, words: Words, first: int = 1) -> list[WordCue]:
    """With no arcs, from the word `first` on."""
    forms, keys, lemmas, upos, xpos = words.forms, words.keys, words.lemmas, words.upos, words.xpos
    cues = []
    for at in range(first - 1, len(forms)):
        tagged = (
            keys[at],
            lemmas[at],
            upos[at],
            xpos[at],
            at > 0 and forms[at] is not keys[at] and forms[at].istitle(),
        )
        lexeme = tables.lexeme(tagged)
        barred: tuple[Item, ...] = ()
        for item in lexeme.vocatives:
            if not _may_call(item, upos, at):
                barred += (item,)
        if (
            lexeme.nouns and at and upos[at - 1] in _BEFORE_PREDICATE
        ):  # an adjective is not made a noun after "is"
            barred += tuple(lexeme.nouns)
        cues.append(WordCue(lexeme, barred))
    return cues


def _may_call(item: Item, upos: list[str], at: int) -> bool:
    """A mere noun is a vocative only at the start."""
    option = item.option
    assert option is not None
    is_set_off = at + 1 < len(upos) and upos[at + 1] == "PUNCT"
    if not is_set_off and option.xpos in ("NNS", "NNPS"):  # "ROBOTS open doors"
        return False
    if option.has_role:
        return True
    for before in range(at):
        if before >= _LONGEST_OPENING or upos[before] not in _BEFORE_VOCATIVE:
            return False
    return is_set_off or at + 2 < len(upos)  # not "BUS stop"


def cues_of(tables: ChartTables, words: Words) -> list[WordCue]:
    """For a finished utterance, with all that the parser made of it."""
    cues = word_cues(tables, words)
    if not isinstance(words, Utterance):
        return cues
    heads = words.tree.heads
    for at in range(len(heads)):
        head = heads[at]
        cue = cues[at if head <= at else head - 1]
        if head <= at:
            cue.head = head
        else:
            cue.dependents += (at + 1,)
    derivation, deprels = words.tagging.derivation, words.deprels
    for node in () if derivation is None else bottom_up(derivation):
        if not node.children:
            cue = cues[node.head - 1]
            if node.category not in cue.lexeme.categories or node.role in _UNFORESEEN_ROLES:
                cue.other = tables.other(
                    cue.lexeme, node.category, node.role, node.plain, deprels[node.head - 1]
                )
        elif len(node.children) == 1 and node.rule == rules.TYPE_CHANGE and is_modifier(node.category):
            cue, source = cues[node.end - 1], node.children[0].category
            if tables.lexicon.rule(source, node.category, node.role) is not None:
                cue.changes += ((node.start, source, node.category, node.role, deprels[node.head - 1]),)
    return cues
