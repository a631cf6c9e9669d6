"""Lets a domain's knowledge overrule the parser, where the parser's analysis has not made use of it."""

from collections.abc import Sequence

from mink_py.ccg.derivation import leaves
from mink_py.search.chart import best_analysis
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.dictionary import Dictionary, Reading
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict


def verdict_on(dictionaries: Sequence[Dictionary], parsed: Utterance) -> Verdict:
    """The verdict on the repaired analysis if a dictionary converts its own; or else on the parser's."""
    readings = [dictionary.read(parsed) for dictionary in dictionaries]
    converted = any(reading.term is not None for reading in readings)
    for dictionary in dictionaries:
        if _is_suspect(parsed, dictionary.lexicon, converted):
            readings = _reread(dictionaries, parsed, readings, converted) or readings
            break
    return Verdict(dictionaries, parsed, readings)


def _is_suspect(parsed: Utterance, lexicon: Lexicon, converted: bool) -> bool:
    domain = lexicon.domain
    return domain is not None and (
        domain.is_triggered(parsed.keys, parsed.lemmas) or _any_word_counts(lexicon, converted)
    )


def _any_word_counts(lexicon: Lexicon, converted: bool) -> bool:
    """Where defaults cover a mis-tagged word, only a verb is worth a search."""
    return not converted and not lexicon.defaults


def _reread(
    dictionaries: Sequence[Dictionary], parsed: Utterance, readings: list[Reading], converted: bool
) -> list[Reading] | None:
    analyses: dict[Lexicon, Utterance | None] = {}
    for dictionary in dictionaries:
        if dictionary.lexicon not in analyses:
            analyses[dictionary.lexicon] = _repair(parsed, dictionary.lexicon, converted)
    first = next(filter(None, analyses.values()), None)
    if first is None:
        return None
    repaired = []
    for dictionary, before in zip(dictionaries, readings, strict=True):
        own = analyses[dictionary.lexicon]
        # A dictionary that knows no better takes the arcs that another has found, but not its senses.
        reading = dictionary.read(own or Utterance(first.tree))
        # They may stop it converting but never start it: a greeting's "good morning" is no verb to English.
        is_misled = own is None and reading.term is not None and before.term is None
        repaired.append(before if is_misled else reading)
    pairs = zip(dictionaries, repaired, strict=True)
    helped = any(analyses[dictionary.lexicon] and reading.term is not None for dictionary, reading in pairs)
    return repaired if helped else None


def _repair(parsed: Utterance, lexicon: Lexicon, converted: bool) -> Utterance | None:
    domain = lexicon.domain
    if domain is None:
        return None
    verbs, others = _own_words(parsed, domain)
    unused = _unused(
        parsed, lexicon, domain, verbs + others if _any_word_counts(lexicon, converted) else verbs
    )
    if not (unused or (verbs and not converted) or domain.has_frames(parsed.keys, parsed.lemmas)):
        return None
    rebuilt = best_analysis(parsed, lexicon)
    if rebuilt is None or not (
        rebuilt.framed or rebuilt.own.intersection(unused if converted else rebuilt.own)
    ):
        return None
    return rebuilt.utterance(parsed)


def _own_words(parsed: Utterance, domain: Domain) -> tuple[list[int], list[int]]:
    """The ids of the domain's flat verbs, and of its other flat words."""
    verbs: list[int] = []
    others: list[int] = []
    for at, key in enumerate(parsed.keys):
        lemma = domain.lemma(key, parsed.lemmas[at])
        if key in domain.verbs or lemma in domain.verbs:
            verbs.append(at + 1)
        elif key in domain.words or lemma in domain.words or domain.lists_as_digits(key):
            others.append(at + 1)
    return verbs, others


def _unused(parsed: Utterance, lexicon: Lexicon, domain: Domain, words: list[int]) -> list[int]:
    """Those of the words to which the parser gives none of the domain's senses, or not the fullest."""
    derivation = parsed.tagging.derivation
    if derivation is None or not words:
        return words
    unused = []
    for node in leaves(derivation):
        if node.head in words:
            sense = sense_of(node, parsed, lexicon)
            entries = domain.words.get(parsed.keys[node.head - 1]) or domain.words.get(
                parsed.lemmas[node.head - 1], []
            )
            if (
                sense is None
                or not domain.owns(sense.entries[0])
                or any(entry.category.arity > sense.entries[0].category.arity for entry in entries)
            ):
                unused.append(node.head)
    return unused
