"""The searches of one utterance: their columns are kept from word to word."""

from mink_py.search.chart import LONGEST_EXACT, Chart
from mink_py.search.columns import Column
from mink_py.search.cues import cues_of
from mink_py.search.every_rule import raisings
from mink_py.search.items import Item
from mink_py.search.rebuilding import Rebuilt
from mink_py.search.tables import tables_of
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Words

LONGEST_BY_EVERY_RULE = 20


class Searches:
    """A stream fills the charts as it hears. What they held before changes no result, only the work left."""

    def __init__(self) -> None:
        self._made: dict[Lexicon, list[list[Column]]] = {}

    def chart(self, lexicon: Lexicon) -> Chart:
        """An empty chart, which makes no column that another has lately made."""
        return Chart(tables_of(lexicon), self._made.setdefault(lexicon, []))

    def wholes(self, words: Words, lexicon: Lexicon) -> list[Item]:
        """The readings of a finished utterance, best first. If it is an Utterance, its arcs break ties."""
        chart = self.chart(lexicon)
        cues = cues_of(chart.tables, words)
        chart.follow(cues)
        wholes = chart.wholes()
        if not wholes and lexicon.is_closed and len(cues) <= LONGEST_BY_EVERY_RULE:
            items = [item for cue in cues for item in (*cue.lexeme.items, cue.other) if item is not None]
            chart = Chart(chart.tables, [], raisings([item.category for item in items]))
            chart.follow(cues)
            wholes = chart.wholes()
        return wholes


def limit_met(wholes: list[Item], words: Words, lexicon: Lexicon) -> str | None:
    """Why these readings may not be the ones that a search without bounds would give."""
    count = len(words.forms)
    if count > LONGEST_EXACT and (not wholes or wholes[0].strained):
        return (
            f"the search met its limit: past {LONGEST_EXACT} words it does not try every phrase, "
            "so a frame, a negation or a condition may have lost some of its words"
        )
    if count > LONGEST_BY_EVERY_RULE and lexicon.is_closed and not wholes:
        return f"the search met its limit: past {LONGEST_BY_EVERY_RULE} words it does not try every rule"
    return None


def best_analysis(words: Words, lexicon: Lexicon) -> Rebuilt | None:
    """The preferred derivation of all of the words, whose leaves carry the senses that were chosen."""
    wholes = Searches().wholes(words, lexicon)
    return Rebuilt(wholes[0], words, lexicon) if wholes else None
