"""Reads what is said about an order apart from the order's own words.

The parser hears "don't forget to turn the desk lamp off" as "don't forget to go". The order's words are then
put back around that verb, which takes the intent's term. So its names and its free text can mislead no one.
"""

from bisect import bisect_left
from collections.abc import Sequence

from mink_py.ccg import rules
from mink_py.ccg.category import backward, forward
from mink_py.ccg.derivation import Node, binary, bottom_up, leaves
from mink_py.ccg.tagging import Tagging
from mink_py.parsing.speech.openings import WAKE_WORDS
from mink_py.parsing.tree import Tree
from mink_py.search.intents.terms import FramedHead, order_sense
from mink_py.search.rebuilding import SILENT
from mink_py.semantics.conversion import Chosen, sense_of
from mink_py.semantics.intents import words as english
from mink_py.semantics.intents.matches import FramedClause, SaidWord, SaidWords
from mink_py.semantics.intents.spelling import ARTICLES
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Utterance

_TAGS = {"go": "VB", "goes": "VBZ", "going": "VBG", "went": "VBD", "gone": "VBN"}
_RELATIONS = {"ADP": "case", "PUNCT": "punct", "CCONJ": "cc", "NUM": "nummod"}


class Skeleton:
    """`forms` are for the parser, and `ids` are the words that they stand for."""

    def __init__(self, words: SaidWords, orders: Sequence[FramedClause], verbs: set[str]) -> None:
        self._words = words
        self._orders = {order.head: order for order in orders}
        self._claimed: dict[int, FramedClause] = {}
        forms = {word.id: word.form for word in words}
        for order in orders:
            inner = [
                word for word in words[order.words[0].id : order.words[-1].id] if word.key in (",", ":", "-")
            ]
            for word in {*order.words, *inner}:
                self._claimed[word.id] = order
                forms.pop(word.id, None)
        for order in orders:
            forms |= self._stand_in(order, verbs)
        self.ids = sorted(forms)
        self.forms = [forms[id] for id in self.ids]

    def _stand_in(self, order: FramedClause, verbs: set[str]) -> dict[int, str]:
        """It has the form of the order's verb. "I'd like the lamp off" is "I'd like to go"."""
        verb, first = order.verb, order.words[0].id
        if first < order.head and english.ends_in_wish([word.key for word in self._words[: first - 1]]):
            return {first: "to", order.head: "go"}
        if verb is None and 1 < first < order.head and self._words[first - 2].key in WAKE_WORDS:
            return {first: ",", order.head: "go"}  # "jarvis lights off" does not say what Jarvis does
        if verb is None or verb.key in verbs:
            return {order.head: "go"}
        if verb.key.endswith(("ing", "s")):
            return {order.head: "goes" if verb.key[-1] == "s" else "going"}
        is_participle = any(word.key in english.BE_AND_HAVE for word in self._words[: order.head])
        return {order.head: "gone" if is_participle else "went"}

    def restored(self, bare: Utterance, whole: Utterance, lexicon: Lexicon) -> Utterance:
        """The analysis of all the words, from that of the skeleton."""
        tree, derivation = self._tree(bare, whole), bare.tagging.derivation
        if derivation is None:
            return Utterance(tree, Tagging(whole.tagging.categories, None, self.ids[bare.tagging.misfit - 1]))
        guests: dict[int, list[int]] = {}
        for id in sorted(self._claimed.keys() - set(self.ids)):
            guests.setdefault(self._host(id), []).append(id)
        copies: list[Node] = []
        for node in bottom_up(derivation):
            head = self.ids[node.head - 1]
            if node.children:
                parts = tuple(copies[-len(node.children) :])
                del copies[-len(parts) :]
                copy = Node(node.category, node.rule, parts, head, parts[0].start, parts[-1].end)
                copy.role = node.role
            else:
                copy = _with_silent(self._leaf(node, head, bare, lexicon), guests.get(head, []))
            copies.append(copy)
        return Utterance(tree, Tagging([leaf.category for leaf in leaves(copies[0])], copies[0], 0))

    def _host(self, id: int) -> int:
        """The skeleton's nearest word on the way to the order's head."""
        at = bisect_left(self.ids, id)
        if 0 < at < len(self.ids) and self._claimed[id].head > id:
            later = range(id + 1, self.ids[at])  # the words of one host must be together
            return self.ids[at - any(self._claimed[each].head < each for each in later)]
        return self.ids[max(at - 1, 0)]

    def _leaf(self, node: Node, id: int, bare: Utterance, lexicon: Lexicon) -> Node:
        order = self._orders.get(id)
        if order is not None:
            sense = order_sense(order, node, bare.xpos[node.head - 1], lexicon)
        else:
            sense = sense_of(node, bare, lexicon) if id in self._claimed or isinstance(node, Chosen) else None
        if sense is None:
            copy = Node(node.category, node.rule, (), id, id, id)
        else:
            name = node.name if isinstance(node, Chosen) else bare.lemmas[node.head - 1]
            copy = (
                Chosen(node.category, id, node.role, sense, name)
                if order is None
                else FramedHead(node, sense, order)
            )
        copy.role, copy.plain = node.role, node.plain
        return copy

    def _tree(self, bare: Utterance, whole: Utterance) -> Tree:
        given = whole.tree
        lemmas, upos, xpos = list(given.lemmas), list(given.upos), list(given.xpos)
        heads, deprels = [0] * len(given), ["dep"] * len(given)
        for head, dependents in enumerate(bare.dependents):
            for word in dependents:
                at = self.ids[word - 1] - 1
                heads[at], deprels[at] = head and self.ids[head - 1], bare.deprels[word - 1]
                upos[at], xpos[at] = bare.upos[word - 1], bare.xpos[word - 1]
                if at + 1 not in self._claimed:
                    lemmas[at] = bare.lemmas[word - 1]
                elif (tag := _TAGS.get(self.forms[word - 1])) and (tag != "VB" or upos[at] != "VERB"):
                    upos[at], xpos[at] = "VERB", tag
        for id, order in self._claimed.items():
            if id not in self.ids:
                heads[id - 1], deprels[id - 1] = _arc(self._words[id - 1], order)
                if heads[id - 1] == order.head or (self._host(heads[id - 1]) != self._host(id)):
                    heads[id - 1] = self._host(id)
        return Tree(given.forms, lemmas, upos, xpos, heads, deprels)


def _arc(word: SaidWord, order: FramedClause) -> tuple[int, str]:
    """Each part of the frame depends on its head, and a part's words on its last."""
    parts = (part for match in order.matches for part in match.spoken if word in part.words)
    part = next(parts, None)
    if part is None or part.words[-1].id - part.words[0].id >= len(part.words):
        return order.head, _RELATIONS.get(word.upos, "dep")
    if word is part.words[-1] or order.head in [each.id for each in part.words]:
        if len(part.words) == 1 and word.key in english.FUNCTION_WORDS - english.PRONOUNS:
            return order.head, "compound:prt"
        return order.head, "obl" if part.words[0].upos == "ADP" else "obj"
    return part.words[-1].id, "det" if word.key in ARTICLES else _RELATIONS.get(word.upos, "compound")


def _with_silent(node: Node, guests: list[int]) -> Node:
    category, head = node.category, node.head
    for id in (id for id in guests if id > head):
        after = Chosen(backward(category, category), id, "fixed", SILENT, "")
        node = binary(rules.BACKWARD_APPLICATION, node, after, head)
    for id in (id for id in reversed(guests) if id < head):
        node = binary(
            rules.FORWARD_APPLICATION,
            Chosen(forward(category, category), id, "fixed", SILENT, ""),
            node,
            head,
        )
    return node
