"""Turns the chart's best phrase into a derivation, with the tags and the arcs that agree with it."""

from mink_py.ccg import rules
from mink_py.ccg.category import NP, PP, PUNCT, Category, S, backward, forward
from mink_py.ccg.derivation import Node, binary, coordination, leaf, unary
from mink_py.ccg.phrases import role_of
from mink_py.ccg.rules import FORWARD_APPLICATION
from mink_py.ccg.tagging import Tagging
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.parsing.tree import Tree
from mink_py.search.filling import plan_of
from mink_py.search.items import FRAMED, MARKED, NO_SLOT, QUOTED, RAISED, Item
from mink_py.search.options import Option
from mink_py.search.uses import PENN_TAGS
from mink_py.semantics.conversion import chosen
from mink_py.semantics.lexicon.frames import Frame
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
        self._domain = lexicon.domain
        self._known = set() if self._domain is None else self._domain.known
        self._lemmas, self._upos, self._xpos = words.lemmas[:], words.upos[:], words.xpos[:]
        self._words = keyed_words(words.forms, self._keys, self._lemmas, self._upos, self._xpos)
        self._heads, self._deprels = [0] * len(words.forms), ["root"] * len(words.forms)
        self.own: set[int] = set()
        self.framed: set[int] = set()
        self.retagged: set[int] = set()  # to another part of speech, or from a tensed verb to a bare one
        self._categories = [PUNCT] * len(words.forms)
        self.derivation = self._derive(whole)

    def utterance(self, parsed: Utterance) -> Utterance:
        """What the parser's analysis becomes. Its lemmas and its subtypes stay where they still fit."""
        if "be" in self._lemmas:
            self._demote_copulas()
        before = parsed.tree
        lemmas, deprels = list(before.lemmas), list(before.deprels)
        for at in range(len(lemmas)):
            if self._lemmas[at] != parsed.lemmas[at]:
                lemmas[at] = self._lemmas[at]
            if self._deprels[at] != deprels[at] and role_of(self._deprels[at]) != role_of(deprels[at]):
                deprels[at] = self._deprels[at]
        tree = Tree(before.forms, lemmas, self._upos, self._xpos, self._heads, deprels)
        return Utterance(tree, Tagging(self._categories, self.derivation, 0))

    def _derive(self, whole: Item) -> Node:
        """Nothing recurses."""
        order: list[Item] = []
        muted: set[Item] = set()  # the phrases in which a preposition that introduces one means nothing
        pending = [whole]
        while pending:
            item = pending.pop()
            order.append(item)
            is_muted = len(muted) > 0 and item in muted
            if item.first is None or (self._reuses and item.node is not None and not is_muted):
                continue
            if item.rule is FRAMED:
                _add_arguments(item, pending, muted)
            elif item.rule is MARKED and item.last is not None:
                pending.append(item.last)
            else:
                pending.append(item.first)
                if item.conjunction is not None:
                    pending.append(item.conjunction)
                if item.last is not None:
                    pending.append(item.last)
                if is_muted:
                    muted.update(item.parts())
        nodes: list[Node] = []
        for item in reversed(order):
            is_muted = len(muted) > 0 and item in muted
            if is_muted or not self._reuses:
                nodes.append(self._node(item, is_muted, nodes))
                continue
            if item.node is None:
                item.node = self._node(item, False, nodes)
            nodes.append(item.node)
        return nodes[0]

    def _node(self, item: Item, is_muted: bool, nodes: list[Node]) -> Node:
        """Takes the nodes of the item's parts off the end of `nodes`."""
        rule = item.rule
        if rule is FRAMED:
            return self._frame(item, nodes)
        if item.first is None:
            return self._quoted(item, item.category, _ITSELF) if rule is QUOTED else self._word(item)
        if item.dependent:
            self._attach(item.dependent, item.head, item.relation)
        last = nodes.pop()
        if rule is MARKED:
            marker = self._marker(item.first, SILENT if is_muted else _ITSELF)
            return binary(FORWARD_APPLICATION, marker, last, item.head)
        if item.last is None:
            return unary(rule, item.category, last, item.conduct.role if rule == rules.TYPE_CHANGE else "")
        before = nodes.pop()
        if item.conjunction is not None:
            self._attach(before.head, item.dependent, "cc")
            return coordination(nodes.pop(), before, last)
        if rule is RAISED:
            subject = unary(rules.FORWARD_RAISING, rules.raise_forward(NP, S), before, "")
            return binary(rules.FORWARD_COMPOSITION, subject, last, item.head)
        return binary(rule, before, last, item.head)

    def _marker(self, marker: Item, sense: Sense) -> Node:
        for word in range(marker.start, marker.end + 1):
            if self._upos[word - 1] not in _MARKERS:
                self._tag(word, self._keys[word - 1], "ADP", PENN_TAGS["ADP"])
        return self._quoted(marker, marker.category, sense)

    def _leaf(self, category: Category, word: int, role: str, sense: Sense, name: str) -> Node:
        self._categories[word - 1] = category
        return chosen(category, word, role, sense, name)

    def _word(self, item: Item) -> Node:
        option, word = self._adopt(item), item.head
        if item.category is PUNCT:
            return leaf(PUNCT, word, "punct")
        sense = self._lexicon.sense(self._words, word, item.category, option.role, option.plain)
        assert sense is not None
        node = self._leaf(item.category, word, option.role, sense, self._lemmas[word - 1])
        node.plain = option.plain
        return node

    def _adopt(self, item: Item) -> Option:
        option, word = item.option, item.head
        assert option is not None
        key, lemma = self._keys[word - 1], self._lemmas[word - 1]
        if not option.uses_lemma:
            lemma = key
        elif self._domain is not None and lemma not in self._known:
            lemma = self._domain.lemma(key, lemma)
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

    def _frame(self, item: Item, nodes: list[Node]) -> Node:
        """`nodes` end with the phrases after the head, but for its fixed words."""
        links, plan = _links(item), plan_of(item)
        frame, head = plan.frame, links[0].parts()[0]
        option = self._adopt(head)
        self.framed.add(head.head)
        spoken, last_object = [link for link in links if link.last is not None], 0
        parts = [nodes.pop() for link in spoken if not _is_among(link, plan.fixed)]
        parts.reverse()
        for at, link in enumerate(spoken):
            self._attach(link.dependent, item.head, link.relation)
            if _is_among(link, plan.fixed):
                parts.insert(at, self._fixed(link.parts()[1], frame))
            if link.relation == "obj":
                if last_object:
                    self._attach(last_object, item.head, "iobj")
                last_object = link.dependent
        category = item.category
        for at in reversed(range(len(spoken))):
            link, node = spoken[at], parts[at]
            if link.slot != NO_SLOT:
                category = forward(category, node.category)
        heard = tuple([link.slot for link in links if link.slot != NO_SLOT])
        awaiting = item.open_frame is frame and item.open_head == item.head
        sense = option.senses.get((heard, category, awaiting))
        if sense is None:
            sense = self._sense(option, frame, frame.template(heard, awaiting), category)
            option.senses[heard, category, awaiting] = sense
        node = self._row(head, category, sense, frame.name, option.role)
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
        is_word = item.start == item.end
        name = self._keys[item.end - 1] if is_word else "-".join(self._keys[item.start - 1 : item.end])
        return self._row(item, category, sense, name, "case" if category is not PP and category.arity else "")

    def _row(self, item: Item, category: Category, sense: Sense, name: str, role: str) -> Node:
        """Words that mean something only together. All but the head are silent modifiers of it."""
        head = item.head
        node = self._leaf(category, head, role, sense, name)
        for word in range(head - 1, item.start - 1, -1):
            relation = "det" if self._upos[word - 1] == "DET" else "compound"
            self._attach(word, head, relation)
            before = self._leaf(forward(category, category), word, relation, SILENT, name)
            node = binary(FORWARD_APPLICATION, before, node, head)
        for word in range(head + 1, item.end + 1):
            self._attach(word, head, "fixed")
            after = self._leaf(backward(category, category), word, "fixed", SILENT, name)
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


def _add_arguments(item: Item, pending: list[Item], muted: set[Item]) -> None:
    """Those of a frame, but for its fixed words."""
    plan = plan_of(item)
    for link in _links(item):
        if link.last is not None and not _is_among(link, plan.fixed):
            pending.append(link.last)
            if _is_among(link, plan.mentioned):
                muted.add(link.last)


def _is_among(link: Item, slots: int) -> bool:
    return link.slot != NO_SLOT and slots >> link.slot & 1 == 1


def _links(item: Item) -> list[Item]:
    """The steps by which a frame was filled, from its bare head on."""
    links = []
    while item.rule is FRAMED and item.first is not None:
        links.append(item)
        item = item.first
    links.reverse()
    return links
