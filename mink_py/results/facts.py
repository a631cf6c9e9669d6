"""Reads the facts off a meaning: each predicate, with who did what to whom."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mink_py.ccg.category import NP, PP, Functor, is_modifier
from mink_py.ccg.word_lists import ADDRESSING_VERBS, DITRANSITIVES, PERSONAL_PRONOUNS
from mink_py.logic.terms import Term
from mink_py.results.negation import NEGATIONS, is_denied, is_negated
from mink_py.results.order_facts import predicate_of, roles_of
from mink_py.results.outline import RELATIVE, Mention, Operand, Operator, Part, outline
from mink_py.search.intents.terms import DOER, FramedHead
from mink_py.semantics.utterance import Words

SUBJECT, OBJECT, RECIPIENT, COMPLEMENT, MODIFIER = "subject", "object", "recipient", "complement", "modifier"
_LISTENER = "you"
_VERBS = frozenset({"AUX", "VERB"})
_AUXILIARIES_WITH_TO = frozenset({"going", "gon", "got", "had", "has", "have", "used"})
_TO = frozenset({"na", "ta", "to"})  # "gonna" and "gotta" are two words each
_PREFIXES = frozenset({"auto", "co", "cross", "de", "double", "e", "fast", "pre", "re", "self", "un"})
_HAVING = frozenset({"get", "have", "need", "want"})
_PREPOSITIONS = frozenset({"ADP", "SCONJ"})
# Operators in these roles tell nothing of how, when or where.
_GRAMMATICAL = frozenset(
    {"aux", "cc", "discourse", "fixed", "head", "inverted", "mark", "parataxis", "particle", "passive"}
    | {"preconj", "tag", "vocative"}
)
_OF_NOUN = frozenset({"amod", "appos", "compound", "det", "flat", "nummod", "possessor"})


class Role(NamedTuple):
    name: str
    word: int | None  # None for a command's unspoken "you"


def facts_in(meaning: Term, words: Words) -> list[dict[str, Any]]:
    """The facts of a traced meaning, in spoken order."""
    facts: dict[int, dict[str, Any]] = {}
    reader = FactReader(words)
    for mention in outline(meaning):
        if _is_in_title(mention):
            continue
        for word, predicate, negated, roles in reader.facts(mention):
            ordered = sorted(dict.fromkeys(roles), key=lambda role: role.word or 0)
            records = [{"role": role.name, "id": role.word} for role in ordered if role.word != word]
            facts.setdefault(word, {"id": word, "predicate": predicate, "negated": negated, "roles": records})
    return [facts[word] for word in sorted(facts)]


class FactReader:
    """Names the roles of a term's arguments. Of the words it needs only the lemmas and the tags."""

    def __init__(self, words: Words) -> None:
        self.words = words

    def facts(self, mention: Mention) -> Iterator[tuple[int, str, bool, list[Role]]]:
        if not mention.is_predicate or self._verb_after(mention):
            return
        helpers = self._helpers(mention)
        negated = any(map(is_negated, helpers)) and sum(map(is_denied, helpers)) != 2  # "not going to not go"
        negated = negated and not _is_invitation(mention)
        circumstances = [role for each in helpers for role in self._circumstances(each)]
        if isinstance(mention.node, FramedHead):
            order = mention.node.order
            roles = [*self._doers(mention), *map(Role._make, roles_of(order)), *circumstances]
            yield order.head, predicate_of(order, self._lemma(mention)), negated, roles
        elif nouns := self._nouns_after_copula(mention):
            shared = [*self._filled(SUBJECT, mention.operands[0]), *circumstances]
            for noun in nouns:
                if noun.word is not None:
                    roles = [*shared, *self._circumstances(noun, True)]
                    yield noun.word, self._lemma(noun), negated or is_denied(noun), roles
        elif mention.word is not None and (self._tag(mention) in _VERBS or not _is_secondary(mention)):
            yield mention.word, self._predicate(mention), negated, [*self._arguments(mention), *circumstances]

    def _doers(self, order: Mention) -> Iterator[Role]:
        """The conjuncts of an intent are terms within its own."""
        while not order.has_labels and order.operands and order.operands[0].mentions:
            order = order.operands[0].mentions[0]
        for operand in order.operands:
            if operand.label == DOER:
                yield from self._filled(SUBJECT, operand)

    def _verb_after(self, helper: Mention) -> list[Mention]:
        """The verbs that "going to", "used to" or "have to" is an auxiliary of. "Don't have to" is none."""
        if helper.word is None or not helper.is_predicate or len(helper.operands) != 2:
            return []
        if self._key(helper.word) not in _AUXILIARIES_WITH_TO or self._key(helper.word + 1) not in _TO:
            return []
        if _is_passive(helper) or (helper.name in ("get", "have") and is_negated(helper)):
            return []
        return [each for each in helper.operands[1].mentions if each.is_predicate]

    def _helpers(self, verb: Mention) -> list[Mention]:
        """The verb, and each such auxiliary above it."""
        chain = [verb]
        while isinstance(owner := chain[-1].operand.owner, Mention) and chain[-1] in self._verb_after(owner):
            chain.append(owner)
        return chain

    def _nouns_after_copula(self, verb: Mention) -> list[Mention]:
        if verb.name != "be" or len(verb.operands) != 2 or self._is_there(verb.operands[0]):
            return []
        if any(map(self._preposition_of, verb.operands[1].mentions)):
            return []
        return [
            each for each in verb.operands[1].fillers() if not (each.is_predicate or self._asks_where(each))
        ]

    def _predicate(self, verb: Mention) -> str:
        particles = [each for each in verb.operators() if each.role == "particle" and each.word]
        if verb.is_word and "-" in verb.name:  # a domain's name of several words
            return verb.name
        fixed = [
            mention for operand in verb.operands for mention in operand.mentions if self._is_particle(mention)
        ]
        name = "-".join(self._lemma(part) for part in (verb, *fixed[:1], *particles[:1]))
        if verb.word and self._key(verb.word - 1) == "-" and self._key(verb.word - 2) in _PREFIXES:
            return f"{self._key(verb.word - 2)}-{name}"
        return name

    def _arguments(self, verb: Mention) -> Iterator[Role]:
        subject, *others = verb.operands
        things: list[Operand] = []
        has_clause = False
        for operand in others:
            first = next(iter(operand.fillers()), None)
            if first is not None and first.is_predicate and not _is_in_title(first):
                has_clause = True
                yield from self._filled(COMPLEMENT, operand)
            elif (
                first is not None
                and first not in operand.mentions
                and (stranded := self._preposition_of(operand.mentions[0]))
            ):
                yield from self._filled(stranded, operand)
            elif first is not None and (self._preposition_of(first) or self._is_adverb(first)):
                yield from self._filled(MODIFIER, operand)
            else:
                things.append(operand)
        if any(operand.label for operand in things):  # a frame's arguments may be in any order
            things.sort(key=lambda operand: operand.words.start)
        lemma = self._lemma(verb)
        if self._is_there(subject):
            yield from self._filled(SUBJECT, things.pop(0)) if things else ()
        elif not _is_passive(verb):
            yield from self._filled(SUBJECT, subject)
        elif things and lemma not in DITRANSITIVES and lemma not in ADDRESSING_VERBS:
            yield from self._filled(OBJECT, subject)  # "he was elected president"
            yield from self._filled(COMPLEMENT, things.pop())
        else:
            things.insert(0, subject)
        if len(things) > 1 and things[1].phrase is not None and _is_said_of_object(things[1]):
            yield from self._filled(COMPLEMENT, things.pop(1))
        if len(things) > 1 or (things and self._is_addressee(things[0], lemma, has_clause)):
            yield from self._filled(RECIPIENT, things.pop(0))
        for operand in things:
            yield from self._filled(OBJECT, operand)

    def _is_addressee(self, operand: Operand, verb: str, has_clause: bool) -> bool:
        """Is a verb's only object the one who is told: "tell ME", "promise MARY to leave"?"""
        if verb not in ADDRESSING_VERBS:
            return False
        return has_clause or any(each.name.lower() in PERSONAL_PRONOUNS for each in operand.mentions)

    def _circumstances(self, mention: Mention, of_noun: bool = False) -> Iterator[Role]:
        passive = _is_passive(mention)
        for operator in mention.operators():
            if (operator.role in _GRAMMATICAL and not operator.operands) or operator.is_conjunction:
                continue
            if operator.role in ("parataxis", "vocative") or (of_noun and operator.role in _OF_NOUN):
                continue
            if operator.name == RELATIVE or _modifies_a_modifier(operator):
                continue
            preposition = self._preposition(operator)
            for operand in operator.operands:
                is_clause = any(each.is_predicate for each in operand.mentions)
                if passive and preposition == "by" and not is_clause:
                    yield from self._filled(SUBJECT, operand)
                elif preposition and (not is_clause or self._is_gerund(operand)):
                    yield from self._filled(preposition, operand)
                else:
                    yield from self._filled(MODIFIER, operand)
            if not operator.operands and operator.is_word and operator.name not in NEGATIONS:
                yield Role(MODIFIER, operator.word)

    def _filled(self, role: str, operand: Operand) -> Iterator[Role]:
        """One role for each conjunct, less those that are ruled out: "tea but NOT COFFEE"."""
        fillers = [verb for each in operand.fillers() for verb in self._verb_after(each) or [each]]
        affirmed = [each for each in fillers if each.is_predicate or not is_denied(each)]
        for filler in affirmed or fillers:
            name = role
            if role == MODIFIER and not filler.is_predicate:
                name = self._preposition_of(filler) or role
                verb = operand.owner
                name = SUBJECT if name == "by" and isinstance(verb, Mention) and _is_passive(verb) else name
            elif role == "with" and not affirmed:
                name = "without"
            if filler.is_unspoken:
                if filler.name == _LISTENER:
                    yield Role(name, None)
                elif role == SUBJECT and (owner := _owner_of_task(operand)):
                    yield from self._filled(SUBJECT, owner)
            elif filler.is_predicate and (nouns := self._nouns_after_copula(filler)):
                yield from (Role(name, noun.word) for noun in nouns if noun.word)
            elif filler.word is not None and filler.role != "expl" and not self._is_particle(filler):
                yield Role(name, filler.word)

    def _preposition(self, operator: Operator) -> str | None:
        if operator.word is None or not operator.is_word or operator.role == "particle":
            return None
        if self._tag(operator) not in _PREPOSITIONS and not (operator.operands or _returns_pp(operator)):
            return None
        outer = operator.above
        return f"{operator.name}-{outer.name}" if outer and outer.role == "fixed" else operator.name

    def _preposition_of(self, mention: Mention) -> str | None:
        """The preposition of an argument such as `on(the(table))`."""
        names = (self._preposition(each) for each in mention.operators() if not each.operands)
        return next(filter(None, names), None)

    def _is_adverb(self, mention: Mention) -> bool:
        node = mention.node
        return node is not None and (
            self._tag(mention) in ("ADP", "ADV") or PP in (node.category, node.plain)
        )

    def _asks_where(self, mention: Mention) -> bool:
        return mention.word is not None and self.words.xpos[mention.word - 1] == "WRB"

    def _is_particle(self, mention: Mention) -> bool:
        """As a domain's frame takes one: `State=off`."""
        return mention.operand.label is not None and not mention.operands and self._tag(mention) == "ADP"

    def _is_gerund(self, operand: Operand) -> bool:
        return any(each.word and self.words.xpos[each.word - 1] == "VBG" for each in operand.mentions)

    def _is_there(self, subject: Operand) -> bool:
        return any(each.name == "there" for each in subject.mentions)

    def _key(self, word: int) -> str:
        return self.words.keys[word - 1] if 0 < word <= len(self.words.keys) else ""

    def _tag(self, part: Part) -> str:
        return "" if part.word is None else self.words.upos[part.word - 1]

    def _lemma(self, part: Part) -> str:
        return part.name if part.word is None else self.words.lemmas[part.word - 1]


def _is_passive(verb: Mention) -> bool:
    return any(operator.name == "passive" and not operator.is_word for operator in verb.operators())


def _owner_of_task(doer: Operand) -> Operand | None:
    """In "I have work to do" and "she has the right to vote", who has it is who does it."""
    relative = doer.owner and doer.owner.operand.owner
    if relative is None or relative.name != RELATIVE:
        return None
    verb = relative.operand.owner
    if isinstance(verb, Mention) and verb.name in _HAVING and verb.operands[1:] == [relative.operand]:
        return verb.operands[0]
    return None


def _is_in_title(mention: Mention) -> bool:
    return any(part.name == "title" and not part.is_word for part in mention.ancestors())


def _is_invitation(verb: Mention) -> bool:
    """ "Won't you sit down" denies nothing, as "why won't you sit down" does."""
    above = list(verb.operators())
    names = [each.name for each in above]
    if "report" not in names or [each.name for each in verb.operands[0].mentions] != [_LISTENER]:
        return False
    denials = [each.word for each in above if each.name == "not"]
    subject = verb.operands[0].mentions[0].word
    if len(denials) != 1 or not denials[0] or not subject or denials[0] > subject:
        return False  # "will you NOT sit there" asks her not to
    return "will" in names and "because" not in names


def _is_secondary(adjective: Mention) -> bool:
    """Is it said of an object, with no copula: "keep it OPEN"?"""
    return adjective.role == "xcomp"


def _is_said_of_object(operand: Operand) -> bool:
    """As in "call me ANA"."""
    return operand.phrase is not None and operand.phrase.category is NP and operand.phrase.role == "xcomp"


def _returns_pp(operator: Operator) -> bool:
    category = None if operator.node is None else operator.node.category
    return isinstance(category, Functor) and category.result is PP and category.argument is not PP


def _modifies_a_modifier(operator: Operator) -> bool:
    """As "very" does in "very quickly"."""
    category = None if operator.node is None else operator.node.category
    return isinstance(category, Functor) and is_modifier(category) and is_modifier(category.result)
