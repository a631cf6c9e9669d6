"""Turns the chart's best phrase into a derivation, with the tags and the arcs that agree with it."""

from mink_py.ccg import rules
from mink_py.ccg.category import NP, PP, PUNCT, Category, S, backward, forward
from mink_py.ccg.derivation import Node, binary, coordination, leaf, leaves, unary
from mink_py.ccg.phrases import role_of
from mink_py.ccg.tagging import Tagging
from mink_py.logic.reader import read_term
from mink_py.parsing.tree import Tree
from mink_py.search.items import FRAMED, MARKED, QUOTED, RAISED, Item
from mink_py.search.options import Option
from mink_py.semantics.conversion import Chosen
from mink_py.semantics.lexicon.frames import FIXED, MENTIONED, Frame
from mink_py.semantics.lexicon.lookup import Lexicon, Sense
from mink_py.semantics.lexicon.uses import PENN_TAGS
from mink_py.semantics.schemata import wrap_result
from mink_py.semantics.utterance import Utterance, Words

_ITSELF = Sense(read_term(r"\word. word"), ())
_SILENT = Sense(read_term(r"\word x. x"), ())
_MARKERS = frozenset({"ADP", "SCONJ", "PART", "AUX"})
_COMPLEMENTS = frozenset({"obj", "obl", "xcomp"})


class Rebuilt:
    """`own` has the ids of the words whose sense is the domain's; `framed` says if any has frames."""

    def __init__(self, whole: Item, words: Words, lexicon: Lexicon) -> None:
        self._words, self._lexicon = words, lexicon
        self._lemmas, self._upos, self._xpos = words.lemmas[:], words.upos[:], words.xpos[:]
        self._heads, self._deprels = [0] * len(words.forms), ["root"] * len(words.forms)
        self.own: set[int] = set()
        self.framed = False
        self.derivation = self._node(whole)

    def utterance(self, parsed: Utterance) -> Utterance:
        """What the parser's analysis becomes. Its lemmas and its subtypes stay where they still fit."""
        self._demote_copulas()
        before = parsed.tree
        lemmas = [
            old if key == new else new
            for old, key, new in zip(before.lemmas, parsed.lemmas, self._lemmas, strict=True)
        ]
        deprels = [
            old if role_of(old) == role_of(new) else new
            for old, new in zip(before.deprels, self._deprels, strict=True)
        ]
        tree = Tree(before.forms, lemmas, self._upos, self._xpos, self._heads, deprels)
        return Utterance(
            tree, Tagging([node.category for node in leaves(self.derivation)], self.derivation, 0)
        )

    def _node(self, item: Item, marks: Sense = _ITSELF) -> Node:
        """`marks` is what a preposition that introduces the phrase means."""
        for dependent, head, relation in item.arcs:
            self._heads[dependent - 1], self._deprels[dependent - 1] = head, relation
        if item.rule == rules.LEXICAL:
            return self._word(item)
        if item.rule == FRAMED:
            return self._frame(item)
        if item.rule == QUOTED:
            return self._quoted(item, item.category, _ITSELF)
        if item.rule == MARKED:
            marker, phrase = item.parts
            for at in range(marker.start - 1, marker.end):
                if self._upos[at] not in _MARKERS:
                    self._tag(at + 1, self._words.keys[at], "ADP", PENN_TAGS["ADP"])
            word = self._quoted(marker, marker.category, marks)
            return binary(rules.FORWARD_APPLICATION, word, self._node(phrase), item.head)
        parts = [self._node(part, marks) for part in item.parts]
        if item.rule == rules.COORDINATION:
            return coordination(*parts)
        if item.rule == rules.TYPE_CHANGE:
            return unary(item.rule, item.category, parts[0], item.use.role)
        if len(parts) == 1:  # type-raising
            return unary(item.rule, item.category, parts[0], "")
        if item.rule == RAISED:
            subject = unary(rules.FORWARD_RAISING, rules.raise_forward(NP, S), parts[0], "")
            return binary(rules.FORWARD_COMPOSITION, subject, parts[1], item.head)
        return binary(item.rule, parts[0], parts[1], item.head)

    def _word(self, item: Item) -> Node:
        option = self._adopt(item)
        if option.sense is None:
            return leaf(PUNCT, item.head, "punct")
        node = Chosen(item.category, item.head, option.use.role, option.sense, option.lemma)
        node.plain = option.use.plain
        return node

    def _adopt(self, item: Item) -> Option:
        option = item.option
        assert option is not None
        self._tag(item.head, option.lemma, option.upos, option.xpos)
        if option.own:
            self.own.add(item.head)
        return option

    def _tag(self, word: int, lemma: str, upos: str, xpos: str) -> None:
        self._lemmas[word - 1], self._upos[word - 1], self._xpos[word - 1] = lemma, upos, xpos

    def _frame(self, item: Item) -> Node:
        head, *others = item.parts
        option = self._adopt(head)
        frame = option.frame
        assert frame is not None
        self.framed = True
        parts = [self._argument(part, frame, at) for part, at in zip(others, item.slots, strict=False)]
        category = item.category
        for part, at in reversed(list(zip(parts, item.slots, strict=False))):
            category = category if at is None else forward(category, part.category)
        node = self._row(
            head, category, self._sense(item, option, frame, category), frame.name, option.use.role
        )
        for part, at in zip(parts, item.slots, strict=False):
            modifies = (
                rules.CROSSED_COMPOSITION
                if node.category.arity > head.category.arity
                else rules.BACKWARD_APPLICATION
            )
            node = binary(modifies if at is None else rules.FORWARD_APPLICATION, node, part, item.head)
        objects = [part.head for part in others if self._deprels[part.head - 1] == "obj"]
        for word in objects[:-1]:
            self._deprels[word - 1] = "iobj"
        return node

    def _argument(self, part: Item, frame: Frame, at: int | None) -> Node:
        use = None if at is None else frame.slots[at].use
        if use != FIXED:
            return self._node(part, _SILENT if use == MENTIONED else _ITSELF)
        if not frame.is_idiom and part.start == part.end:
            self._tag(part.head, self._words.keys[part.head - 1], "ADP", "RP")
        return self._quoted(part, frame.fixed_category, _ITSELF)

    def _sense(self, item: Item, option: Option, frame: Frame, category: Category) -> Sense:
        heard = [at for at in item.slots if at is not None]
        template = frame.template(heard, awaiting=item.open == (item.head, frame))
        sense: Sense | None = Sense(template, (frame.entry,))
        if sense is not None and option.use.category is not frame.category:
            sense = self._lexicon.as_command(sense, category.arity)
        assert sense is not None
        inflection = self._lexicon.inflections.get(option.xpos)
        if inflection is None or not option.inflects:
            return sense
        return Sense(wrap_result(inflection, sense.template, category), sense.entries)

    def _quoted(self, item: Item, category: Category, sense: Sense) -> Node:
        name = "-".join(self._words.keys[item.start - 1 : item.end])
        return self._row(item, category, sense, name, "case" if category is not PP and category.arity else "")

    def _row(self, item: Item, category: Category, sense: Sense, name: str, role: str) -> Node:
        """Words that mean something only together. All but the head are silent modifiers of it."""
        head = item.head
        node: Node = Chosen(category, head, role, sense, name)
        for word in range(head - 1, item.start - 1, -1):
            relation = "det" if self._upos[word - 1] == "DET" else "compound"
            self._heads[word - 1], self._deprels[word - 1] = head, relation
            before = Chosen(forward(category, category), word, relation, _SILENT, name)
            node = binary(rules.FORWARD_APPLICATION, before, node, head)
        for word in range(head + 1, item.end + 1):
            self._heads[word - 1], self._deprels[word - 1] = head, "fixed"
            after = Chosen(backward(category, category), word, "fixed", _SILENT, name)
            node = binary(rules.BACKWARD_APPLICATION, node, after, head)
        return node

    def _demote_copulas(self) -> None:
        """Where "be" heads a frame with one complement, Universal Dependencies makes that the head."""
        heads, deprels = self._heads, self._deprels
        for word, upos in enumerate(self._upos, 1):
            dependents = [each for each, head in enumerate(heads, 1) if head == word]
            complements = [each for each in dependents if each > word and deprels[each - 1] in _COMPLEMENTS]
            if upos == "AUX" and self._lemmas[word - 1] == "be" and len(complements) == 1:
                predicate = complements[0]
                for dependent in dependents:
                    heads[dependent - 1] = predicate
                heads[predicate - 1], deprels[predicate - 1] = heads[word - 1], deprels[word - 1]
                heads[word - 1], deprels[word - 1] = predicate, "cop"
