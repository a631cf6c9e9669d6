"""Turns the chart's best phrase into a derivation, with the tags and the arcs that agree with it."""

from mink_py.ccg import rules
from mink_py.ccg.category import NP, PP, PUNCT, Category, S, backward, forward
from mink_py.ccg.derivation import Node, binary, bottom_up, coordination, leaf, unary
from mink_py.ccg.phrases import role_of
from mink_py.ccg.rules import COORDINATION, FORWARD_APPLICATION, LEXICAL
from mink_py.ccg.tagging import Tagging
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.parsing.tree import Tree
from mink_py.search.items import FRAMED, MARKED, NO_SLOT, QUOTED, RAISED, Item
from mink_py.search.options import Option
from mink_py.search.uses import PENN_TAGS
from mink_py.semantics.conversion import Chosen
from mink_py.semantics.lexicon.frames import FIXED, MENTIONED, Frame
from mink_py.semantics.lexicon.lookup import Lexicon, Sense
from mink_py.semantics.schemata import wrap_result
from mink_py.semantics.utterance import Utterance, Words, keyed_words

_ITSELF = Sense(read_term(r"\word. word"), ())
SILENT = Sense(read_term(r"\word x. x"), ())
_MARKERS = frozenset({"ADP", "SCONJ", "PART", "AUX"})
_COMPLEMENTS = frozenset({"obj", "obl", "xcomp"})


class Rebuilt:
    """`own` has the ids of the words whose sense is the domain's, and `framed` of those that head frames.

    If `only_derivation` is wanted, each phrase is derived once, for all the readings that have it.
    """

    def __init__(self, whole: Item, words: Words, lexicon: Lexicon, only_derivation: bool = False) -> None:
        self._reuses = only_derivation
        self._lexicon, self._keys = lexicon, words.keys
        self._lemmas, self._upos, self._xpos = words.lemmas[:], words.upos[:], words.xpos[:]
        self._words = keyed_words(words.forms, self._keys, self._lemmas, self._upos, self._xpos)
        self._heads, self._deprels = [0] * len(words.forms), ["root"] * len(words.forms)
        self.own: set[int] = set()
        self.framed: set[int] = set()
        self.retagged: set[int] = set()  # to another part of speech, or from a tensed verb to a bare one
        self.derivation = self._derive(whole)

    def utterance(self, parsed: Utterance) -> Utterance:
        """What the parser's analysis becomes. Its lemmas and its subtypes stay where they still fit."""
        self._demote_copulas()
        before = parsed.tree
        lemmas = [
            old if key == new else new
            for old, key, new in zip(before.lemmas, parsed.lemmas, self._lemmas, strict=True)
        ]
        deprels = [
            old if old == new or role_of(old) == role_of(new) else new
            for old, new in zip(before.deprels, self._deprels, strict=True)
        ]
        tree = Tree(before.forms, lemmas, self._upos, self._xpos, self._heads, deprels)
        categories = [node.category for node in bottom_up(self.derivation) if not node.children]
        return Utterance(tree, Tagging(categories, self.derivation, 0))

    def _derive(self, whole: Item) -> Node:
        """Nothing recurses. With each phrase goes what a preposition that introduces it means."""
        order: list[tuple[Item, Sense, int]] = []
        pending = [(whole, _ITSELF)]
        while pending:
            item, marks = pending.pop()
            before = len(pending)
            if self._reuses and item.node is not None and marks is _ITSELF:
                pass
            elif item.rule == FRAMED:
                slots = _frame_of(item).slots
                for link in _links(item):
                    use = None if link.slot == NO_SLOT else slots[link.slot].use
                    if link.last is not None and use != FIXED:
                        pending.append((link.last, SILENT if use == MENTIONED else _ITSELF))
            elif item.rule == MARKED and item.last is not None:
                pending.append((item.last, _ITSELF))
            elif item.first is not None:
                for part in item.parts():
                    pending.append((part, marks))
            order.append((item, marks, len(pending) - before))
        nodes: list[Node] = []
        for item, marks, count in reversed(order):
            first, reuses = len(nodes) - count, self._reuses and marks is _ITSELF
            node = item.node if reuses and item.node is not None else self._node(item, marks, nodes[first:])
            if reuses:
                item.node = node
            del nodes[first:]
            nodes.append(node)
        return nodes[0]

    def _node(self, item: Item, marks: Sense, parts: list[Node]) -> Node:
        rule = item.rule
        if rule == LEXICAL:
            return self._word(item)
        if rule == FRAMED:
            return self._frame(item, parts)
        if rule == QUOTED:
            return self._quoted(item, item.category, _ITSELF)
        if item.dependent:
            self._attach(item.dependent, item.head, item.relation)
        if rule == MARKED and item.first is not None:
            marker = item.first
            for word in range(marker.start, marker.end + 1):
                if self._upos[word - 1] not in _MARKERS:
                    self._tag(word, self._keys[word - 1], "ADP", PENN_TAGS["ADP"])
            return binary(
                FORWARD_APPLICATION, self._quoted(marker, marker.category, marks), parts[0], item.head
            )
        if rule == COORDINATION:
            self._attach(parts[1].head, item.dependent, "cc")
            return coordination(parts[0], parts[1], parts[2])
        if len(parts) == 1:
            return unary(
                rule, item.category, parts[0], item.conduct.role if rule == rules.TYPE_CHANGE else ""
            )
        if rule == RAISED:
            subject = unary(rules.FORWARD_RAISING, rules.raise_forward(NP, S), parts[0], "")
            return binary(rules.FORWARD_COMPOSITION, subject, parts[1], item.head)
        return binary(rule, parts[0], parts[1], item.head)

    def _word(self, item: Item) -> Node:
        use, word = self._adopt(item).use, item.head
        if item.category is PUNCT:
            return leaf(PUNCT, word, "punct")
        sense = self._lexicon.sense(self._words, word, item.category, use.role, use.plain)
        assert sense is not None
        node = Chosen(item.category, word, use.role, sense, self._lemmas[word - 1])
        node.plain = use.plain
        return node

    def _adopt(self, item: Item) -> Option:
        option, word, domain = item.option, item.head, self._lexicon.domain
        assert option is not None
        key, lemma = self._keys[word - 1], self._lemmas[word - 1]
        if not option.uses_lemma:
            lemma = key
        elif domain is not None and lemma not in domain.known:
            lemma = domain.lemma(key, lemma)
        if option.upos != self._upos[word - 1] or (option.xpos == "VB" and self._xpos[word - 1] != "VB"):
            self.retagged.add(word)
        self._tag(word, lemma, option.upos, option.xpos)
        if option.own:
            self.own.add(word)
        return option

    def _tag(self, word: int, lemma: str, upos: str, xpos: str) -> None:
        self._lemmas[word - 1], self._upos[word - 1], self._xpos[word - 1] = lemma, upos, xpos

    def _attach(self, dependent: int, head: int, relation: str) -> None:
        self._heads[dependent - 1], self._deprels[dependent - 1] = head, relation

    def _frame(self, item: Item, parts: list[Node]) -> Node:
        """`parts` are the phrases after the head, but for its fixed words."""
        links, frame = _links(item), _frame_of(item)
        head = links[0].parts()[0]
        option = self._adopt(head)
        self.framed.add(head.head)
        spoken, last_object = [link for link in links if link.last is not None], 0
        for at, link in enumerate(spoken):
            self._attach(link.dependent, item.head, link.relation)
            if link.slot != NO_SLOT and frame.slots[link.slot].use == FIXED:
                parts.insert(at, self._fixed(link.parts()[1], frame))
            if link.relation == "obj":
                if last_object:
                    self._attach(last_object, item.head, "iobj")
                last_object = link.dependent
        category = item.category
        for at in reversed(range(len(spoken))):
            if spoken[at].slot != NO_SLOT:
                category = forward(category, parts[at].category)
        heard = tuple([link.slot for link in links if link.slot != NO_SLOT])
        awaiting = item.open_frame is frame and item.open_head == item.head
        sense = option.senses.get((heard, category, awaiting))
        if sense is None:
            sense = self._sense(option, frame, frame.template(heard, awaiting), category)
            option.senses[heard, category, awaiting] = sense
        node = self._row(head, category, sense, frame.name, option.use.role)
        for at, link in enumerate(spoken):
            rule = FORWARD_APPLICATION
            if link.slot == NO_SLOT:
                is_hungry = node.category.arity > head.category.arity
                rule = rules.CROSSED_COMPOSITION if is_hungry else rules.BACKWARD_APPLICATION
            node = binary(rule, node, parts[at], item.head)
        return node

    def _fixed(self, part: Item, frame: Frame) -> Node:
        if not frame.is_idiom and part.start == part.end:
            self._tag(part.head, self._keys[part.head - 1], "ADP", "RP")
        return self._quoted(part, frame.fixed_category, _ITSELF)

    def _sense(self, option: Option, frame: Frame, template: Term, category: Category) -> Sense:
        sense: Sense | None = Sense(template, (frame.entry,))
        if sense is not None and option.use.category is not frame.category:
            sense = self._lexicon.as_command(sense, category.arity)
        assert sense is not None
        inflection = self._lexicon.inflections.get(option.xpos)
        template = sense.template
        if inflection is not None and option.inflects:
            template = wrap_result(inflection, template, category)
        return Sense(template, sense.entries)

    def _quoted(self, item: Item, category: Category, sense: Sense) -> Node:
        name = "-".join(self._keys[item.start - 1 : item.end])
        return self._row(item, category, sense, name, "case" if category is not PP and category.arity else "")

    def _row(self, item: Item, category: Category, sense: Sense, name: str, role: str) -> Node:
        """Words that mean something only together. All but the head are silent modifiers of it."""
        head = item.head
        node: Node = Chosen(category, head, role, sense, name)
        for word in range(head - 1, item.start - 1, -1):
            relation = "det" if self._upos[word - 1] == "DET" else "compound"
            self._attach(word, head, relation)
            before = Chosen(forward(category, category), word, relation, SILENT, name)
            node = binary(FORWARD_APPLICATION, before, node, head)
        for word in range(head + 1, item.end + 1):
            self._attach(word, head, "fixed")
            after = Chosen(backward(category, category), word, "fixed", SILENT, name)
            node = binary(rules.BACKWARD_APPLICATION, node, after, head)
        return node

    def _demote_copulas(self) -> None:
        """Where "be" heads a frame with one complement, Universal Dependencies makes that the head."""
        heads, deprels = self._heads, self._deprels
        for word, upos in enumerate(self._upos, 1):
            if upos != "AUX" or self._lemmas[word - 1] != "be":
                continue
            dependents = [each for each, head in enumerate(heads, 1) if head == word]
            complements = [each for each in dependents if each > word and deprels[each - 1] in _COMPLEMENTS]
            if len(complements) == 1:
                predicate = complements[0]
                for dependent in dependents:
                    heads[dependent - 1] = predicate
                heads[predicate - 1], deprels[predicate - 1] = heads[word - 1], deprels[word - 1]
                heads[word - 1], deprels[word - 1] = predicate, "cop"


def _frame_of(item: Item) -> Frame:
    assert item.option is not None and item.option.frame is not None
    return item.option.frame


def _links(item: Item) -> list[Item]:
    """The steps by which a frame was filled, from its bare head on."""
    links = []
    while item.rule == FRAMED and item.first is not None:
        links.append(item)
        item = item.first
    links.reverse()
    return links
