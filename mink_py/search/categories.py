"""What a category that a dictionary lists says of a word's use."""

from functools import lru_cache

from mink_py.ccg.category import FORWARD, NP, VP, Category, Functor, is_modifier
from mink_py.search import costs
from mink_py.search.uses import NOUN, PRENOMINAL, TENSED, USES, VERB_FORMS, Use
from mink_py.semantics.lexicon.frames import Frame
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.schemata import generality, match, specialize

_FUNCTION_WORDS = frozenset({"ADP", "INTJ", "SCONJ"})
# What a word in a category is taken for, where the parser's tag is no help.
USUAL = {use.category: use for use in reversed(USES)} | {
    use.category: use for use in USES if (use.upos, use.category) in (("ADJ", PRENOMINAL), ("VERB", VP))
}


@lru_cache(maxsize=1 << 10)
def in_form(use: Use, xpos: str) -> Use:
    return use._replace(gives=VERB_FORMS.get(xpos, TENSED))


@lru_cache(maxsize=1 << 10)
def fitting(schema: Category) -> frozenset[Category]:
    return frozenset(use.category for use in USES if match(schema, use.category, {}))


def instances(frame: Frame) -> list[Frame]:
    """A frame whose category is a schema, in each usual category that fits it."""
    entry = frame.entry
    if not generality(entry.category):
        return [frame]
    fitted = [
        entry._replace(category=category, term=specialize(entry.term, entry.category, category))
        for category in dict.fromkeys(use.category for use in USES if use.upos in _FUNCTION_WORDS)
        if match(entry.category, category, {})
    ]
    return [Frame(each, frame.name, frame.words, frame.distance) for each in fitted]


@lru_cache(maxsize=1 << 10)
def use_for(category: Category, role: str, tagged: str) -> Use:
    """How a word that a domain lists in this category takes part in a tree."""
    if is_verbal(category):
        return Use("VERB", category, role or "head")
    alike = [use for use in USES if use.category is category and use.plain is None]
    alike.sort(key=lambda use: (use.role != role, use.upos != tagged, use is not USUAL[category]))
    if role == "vocative" and is_modifier(category):
        return Use("NOUN", category, role, role)
    if alike:
        return (USUAL[NP] if category is NP else alike[0])._replace(
            role=role or alike[0].role, cost=min(alike[0].cost, costs.ADVERBIAL)
        )
    result = category
    while isinstance(result, Functor) and not is_modifier(result):
        result = result.result
    if result is NP:
        return Use("NOUN", category, role, gives=NOUN)
    return Use(tagged, category, role, "dep" if is_modifier(result) else "")


def heads_clause(use: Use) -> bool:
    return use.role in ("head", "inverted") if use.upos == "AUX" else use.upos == "VERB" and not use.relation


def complements(use: Use) -> int:
    """How many arguments a verb or a noun takes on its right."""
    count, category = 0, use.category
    while isinstance(category, Functor) and category.slash == FORWARD and not use.relation and not use.marker:
        count, category = count + 1, category.result
    return count if is_verbal(use.category) or category is NP else 0
