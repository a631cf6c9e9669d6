"""Takes the slips out of a parsed utterance, parses what is left, and leads back to all its words."""

from collections.abc import Sequence

from mink_py.parsing.aside.sieve import heard_words
from mink_py.parsing.aside.sifting import Aside, SiftedTree, Sifting, hosts_of
from mink_py.parsing.editing import LinkedWord, tree_of, words_of
from mink_py.parsing.parser import Parser
from mink_py.parsing.speech import contractions, corrections, disfluencies, openings, repetitions, signs
from mink_py.parsing.speech.saying import Saying, Uttered
from mink_py.parsing.tree import Tree

_STEPS = (
    (signs.CONTRACTION, contractions.spell_out),
    (signs.FILLER, disfluencies.drop_fillers),
    (signs.REPETITION, repetitions.drop_repetitions),
    (signs.WAKE_WORD, openings.drop_wake_word),
    (signs.CUE, corrections.drop_corrected),
    (signs.DENIAL, corrections.drop_denied),
    (signs.FALSE_START, disfluencies.drop_false_starts),
    (signs.ARTICLE, disfluencies.drop_stray_articles),
    (signs.COMMA, disfluencies.drop_stray_commas),
    (signs.CONTRACTION, contractions.supply_apostrophes),  # last, so no step sets half a word aside
)
_REPAIRED = (Aside.REPETITION, Aside.CORRECTED)
_DEPRELS = {
    Aside.FILLER: "discourse",
    Aside.EDITING: "discourse",
    Aside.WAKE_WORD: "vocative",
    Aside.STRAY: "dep",
}


def mended(parser: Parser, tree: Tree, *, keep_repetitions: bool = False) -> Tree:
    """The tree itself if nobody slipped, and otherwise a `SiftedTree` whose sifting is a `Mending`."""
    first, outer = (tree.kept, tree.sifting) if isinstance(tree, SiftedTree) else (tree, None)
    keys = signs.keys_of(first.forms)
    found = signs.signs_in(keys)
    if not found:
        return tree
    saying = Saying(parser, first, keys)
    for sign, step in _STEPS:
        if keep_repetitions and sign == signs.REPETITION:
            continue
        if saying.words and (found & sign or saying.aside):  # words that come together may show another slip
            step(saying)
    if not saying.aside and [word.form for word in saying.words] == first.forms:
        return tree
    mending = Mending(first, outer, saying.words, saying.aside)
    if saying.taken_back:
        others = dict.fromkeys(range(1, len(first) + 1), Aside.EDITING) | saying.aside
        for word in saying.taken_back:
            others.pop(word.id, None)
        mending.taken_back = Mending(first, outer, saying.taken_back, others).parsed(parser)
    return mending.parsed(parser)


def with_corrections(parser: Parser, tree: Tree) -> SiftedTree | None:
    """The mended tree, if the speaker announced a correction or took words back."""
    found = mended(parser, tree)
    return found if isinstance(found, SiftedTree) and Aside.EDITING in found.sifting.aside.values() else None


def tree_of_kept_words(parser: Parser, forms: Sequence[str]) -> Tree:
    """What the dictionaries are given of an utterance."""
    tree = mended(parser, parser.parse(heard_words(forms)))
    return tree.kept if isinstance(tree, SiftedTree) else tree


class Mending(Sifting):
    """A second sifting, of the words that the `outer` one kept and of which `first` is the tree.

    Its `ids` need not rise: "ten" is heard before "minutes" in "five minutes no ten".
    An id stands twice where a word is heard as two.
    """

    taken_back: SiftedTree | None = None  # the same utterance, with only the words that were taken back kept

    def __init__(
        self, first: Tree, outer: Sifting | None, words: Sequence[Uttered], aside: dict[int, Aside]
    ) -> None:
        self.first, self._outer, self._aside = first, outer, aside
        self._words = words
        self._ids = [word.id for word in words]
        self.among_all = among_all = [0, *(range(1, len(first) + 1) if outer is None else outer.ids)]
        self.forms = first.forms if outer is None else outer.forms
        self.ids = [among_all[id] for id in self._ids]
        self.heard = [word.form for word in words]
        own = {among_all[id]: why for id, why in aside.items()}
        self.aside = dict(sorted((own if outer is None else own | outer.aside).items()))

    def parsed(self, parser: Parser) -> SiftedTree:
        return self.widened(parser.parse(self.heard))

    def addressed(self, kept: Tree) -> SiftedTree | None:
        """The same tree with the wake word back in front, as a vocative of the root, if there is one."""
        forms = {id: self.first.forms[id - 1] for id, why in self._aside.items() if why is Aside.WAKE_WORD}
        if not forms or not self._ids:
            return None
        words = words_of(kept)
        root = words[kept.heads.index(0)]
        call = [LinkedWord(form, form, *openings.tags_in_a_call(form), root) for form in forms.values()]
        aside = {id: why for id, why in self._aside.items() if id not in forms}
        uttered = [*(Uttered(id, form, form.lower(), "") for id, form in forms.items()), *self._words]
        mending = Mending(self.first, self._outer, uttered, aside)
        mending.taken_back = self.taken_back
        return mending.widened(tree_of([*call, *words]))

    def whole(self, kept: Tree) -> Tree:
        """Words that are set aside keep the tags of the first parse, and its arcs among themselves."""
        tree = self._over_first(kept) if self._ids else self.first
        return tree if self._outer is None else self._outer.whole(tree)

    def _over_first(self, kept: Tree) -> Tree:
        first, ids = self.first, [0, *self._ids]
        rows = {}
        for at in reversed(range(len(kept))):
            id, head = ids[at + 1], ids[kept.heads[at]]
            if head != id and (id not in rows or _is_above(kept.heads, at + 1, at + 2)):
                rows[id] = (kept.lemmas[at], kept.upos[at], kept.xpos[at], head, kept.deprels[at])
        in_order = [0, *sorted(rows)]
        places = {id: place for place, id in enumerate(in_order)}
        hosts = hosts_of([places[rows[id][3]] for id in in_order[1:]])
        for place, (left, right) in enumerate(zip(in_order, [*in_order[1:], len(first) + 1], strict=True)):
            host = in_order[hosts[place]]
            for id in range(left + 1, right):
                why, head, deprel = self._aside[id], first.heads[id - 1], first.deprels[id - 1]
                if why in _REPAIRED and right in places:
                    host = right
                upos, xpos = first.upos[id - 1], first.xpos[id - 1]
                if why is Aside.FILLER and upos != "PUNCT":
                    upos, xpos, deprel = "INTJ", "UH", "discourse"
                if not left < head < right:
                    head, deprel = host, "punct" if upos == "PUNCT" else _DEPRELS.get(why, "reparandum")
                rows[id] = (first.lemmas[id - 1], upos, xpos, head, deprel)
        lemmas, tags, fine_tags, heads, deprels = map(list, zip(*map(rows.get, sorted(rows)), strict=True))
        return Tree(first.forms, lemmas, tags, fine_tags, heads, deprels)


def _is_above(heads: list[int], word: int, other: int) -> bool:
    """Whether a word is no deeper in the tree than another."""
    while word and other:
        word, other = heads[word - 1], heads[other - 1]
    return not word
