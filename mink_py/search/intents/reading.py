"""The verdict of a set that has intents."""

from collections.abc import Callable, Sequence

from mink_py.parsing.parser import Parser, shipped_parser
from mink_py.search.intents.clauses import LONGEST_CLAUSE, ClauseFinder, TooManyRowsError
from mink_py.search.intents.skeleton import Skeleton
from mink_py.semantics.dictionary import WRONG_SHAPE, Dictionary, Reading
from mink_py.semantics.intents.matches import Framing, SaidWord, SaidWords
from mink_py.semantics.intents.patterns import VERB_CUE
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict

LIMIT_MET = (
    f"the search for intents met its limit: a sentence has over {LONGEST_CLAUSE} words, "
    "or there are too many ways to divide it into clauses"
)


def framed_verdict(
    repertoire: Repertoire,
    parsed: Utterance,
    parser: Parser | None,
    verdict_on: Callable[[Utterance], Verdict],
) -> Verdict:
    """Where no order is found, the parser's analysis stands."""
    words = said_words(parsed)
    try:
        clauses = tuple(ClauseFinder(repertoire, words).clauses() if repertoire.written else ())
        if repertoire.learned is not None:
            from mink_py.search.learned.matching import with_learned  # it needs NumPy

            clauses = with_learned(repertoire.learned, words, clauses)
    except TooManyRowsError:
        verdict = verdict_on(parsed)
        verdict.limit = LIMIT_MET
        return verdict
    orders = [clause for clause in clauses if not (clause.is_query or clause.is_indirect)]
    if orders:
        verbs = {
            order.verb.key for order in orders if order.verb and VERB_CUE + order.verb.key in repertoire.verbs
        }
        skeleton = Skeleton(words, orders, verbs)
        bare = verdict_on(Utterance((parser or shipped_parser()).parse(skeleton.forms)))
        verdict = _restored(bare, skeleton, parsed)
    else:
        verdict = verdict_on(parsed)
    verdict.framing = Framing(repertoire, words, clauses)
    return verdict


def said_words(parsed: Utterance) -> SaidWords:
    columns = (parsed.keys, parsed.forms, parsed.lemmas, parsed.upos)
    return tuple(map(SaidWord._make, zip(range(1, len(parsed.keys) + 1), *columns, strict=True)))


def _restored(bare: Verdict, skeleton: Skeleton, parsed: Utterance) -> Verdict:
    dictionaries: Sequence[Dictionary] = bare.dictionaries
    whole = skeleton.restored(bare.utterance, parsed, dictionaries[0].lexicon)
    readings = []
    for dictionary, before in zip(dictionaries, bare.readings, strict=True):
        reading = Reading(dictionary.type, whole, WRONG_SHAPE, None)
        reading.test = before.test
        if before.stage != WRONG_SHAPE:
            if before.utterance is not bare.utterance or dictionary.lexicon is not dictionaries[0].lexicon:
                reading.utterance = skeleton.restored(before.utterance, parsed, dictionary.lexicon)
            dictionary.convert(reading.utterance, reading.utterance.tagging.derivation, reading)
        readings.append(reading)
    verdict = Verdict(dictionaries, whole, readings)
    verdict.limit = bare.limit
    return verdict
