"""Lets a domain's knowledge overrule the parser, where the parser's analysis has not made use of it."""

from collections.abc import Iterable, Sequence

from mink_py.ccg.derivation import leaves
from mink_py.search.items import Item
from mink_py.search.rebuilding import Rebuilt
from mink_py.search.searches import Searches, limit_met
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.dictionary import Dictionary, Reading
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict


def verdict_on(
    dictionaries: Sequence[Dictionary], parsed: Utterance, searches: Searches | None = None
) -> Verdict:
    """The verdict on the repaired analysis if a dictionary converts its own; or else on the parser's."""
    verdict = Verdict(dictionaries, parsed, [dictionary.read(parsed) for dictionary in dictionaries])
    suspects: list[Lexicon] = []
    for dictionary in dictionaries:
        lexicon = dictionary.lexicon
        if lexicon.domain is not None and lexicon not in suspects and _is_suspect(verdict, lexicon):
            suspects.append(lexicon)
    return _Repair(verdict, suspects, searches or Searches()).verdict() if suspects else verdict


def may_overrule(lexicon: Lexicon) -> bool:
    """Is there any utterance for which it searches?"""
    return lexicon.domain is not None and bool(lexicon.domain.triggers or not lexicon.defaults)


def _is_suspect(verdict: Verdict, lexicon: Lexicon) -> bool:
    domain, parsed = lexicon.domain, verdict.utterance
    assert domain is not None
    return domain.is_triggered(parsed.keys, parsed.lemmas) or _any_word_counts(lexicon, _converts(verdict))


def _converts(verdict: Verdict) -> bool:
    return verdict.winner is not None or any(reading.term is not None for reading in verdict.readings)


def _any_word_counts(lexicon: Lexicon, converted: bool) -> bool:
    """Where defaults cover a mis-tagged word, only a verb is worth a search."""
    return not converted and not lexicon.defaults


class _Repair:
    def __init__(self, parsers: Verdict, lexicons: list[Lexicon], searches: Searches) -> None:
        self._parsers, self._parsed, self._converted = parsers, parsers.utterance, _converts(parsers)
        self._limit: str | None = None
        self._wholes: dict[Lexicon, list[Item]] = {}
        for lexicon in lexicons:
            if self._could_help(lexicon):
                wholes = self._wholes[lexicon] = searches.wholes(self._parsed, lexicon)
                self._limit = self._limit or limit_met(wholes, self._parsed, lexicon)

    def verdict(self) -> Verdict:
        verdict = self._with_reading(0) or self._parsers
        verdict.limit = self._limit
        return verdict

    def _with_reading(self, rank: int) -> Verdict | None:
        analyses: dict[Lexicon, Utterance] = {}
        for lexicon, wholes in self._wholes.items():
            if rank < len(wholes):
                rebuilt = Rebuilt(wholes[rank], self._parsed, lexicon)
                if rebuilt.framed or rebuilt.own.intersection(self._wanted(lexicon, rebuilt.own)):
                    analyses[lexicon] = rebuilt.utterance(self._parsed)
        readings = self._reread(analyses) if analyses else None
        return None if readings is None else Verdict(self._parsers.dictionaries, self._parsed, readings)

    def _reread(self, analyses: dict[Lexicon, Utterance]) -> list[Reading] | None:
        repaired, helped = [], False
        for dictionary, before in zip(self._parsers.dictionaries, self._parsers.readings, strict=True):
            own = analyses.get(dictionary.lexicon)
            # A dictionary that knows no better takes the arcs that another has found, but not its senses.
            reading = dictionary.read(own or Utterance(next(iter(analyses.values())).tree))
            # They may stop it converting but never start it: a greeting's "morning" is no verb to English.
            is_misled = own is None and reading.term is not None and before.term is None
            repaired.append(before if is_misled else reading)
            helped = helped or (own is not None and reading.term is not None)
        return repaired if helped else None

    def _could_help(self, lexicon: Lexicon) -> bool:
        domain, parsed = lexicon.domain, self._parsed
        assert domain is not None
        if domain.has_frames(parsed.keys, parsed.lemmas):
            return True
        verbs, others = _own_words(parsed, domain)
        words = verbs + others if _any_word_counts(lexicon, self._converted) else verbs
        return bool((verbs and not self._converted) or _unused(parsed, lexicon, domain, words))

    def _wanted(self, lexicon: Lexicon, own: set[int]) -> Iterable[int]:
        """The words of which the search must use one, if it has filled no frame."""
        domain, parsed = lexicon.domain, self._parsed
        assert domain is not None
        return _unused(parsed, lexicon, domain, _own_words(parsed, domain)[0]) if self._converted else own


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
    unused, wanted = [], set(words)
    for node in leaves(derivation):
        if node.head in wanted:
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
