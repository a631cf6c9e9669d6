"""The fact of an `intent`, whose term has the values of its slots and not their words."""

from collections.abc import Iterator

from mink_py.parsing.speech.word_classes import PARTICLES, PREPOSITIONS, field_of
from mink_py.semantics.intents.matches import FramedClause, SaidWord, SaidWords


def predicate_of(order: FramedClause, lemma: str) -> str:
    """The verb's `lemma`, with its particle. An order with no verb is named for its head."""
    if order.verb is None:
        return lemma
    words = (
        word
        for part in order.matches[0].spoken
        if part.is_verb or len(part.words) == 1
        for word in part.words
        if word.id != order.head
    )
    return "-".join([lemma, *[word.key for word in words if word.key in PARTICLES][:1]])


def roles_of(order: FramedClause) -> Iterator[tuple[str, int]]:
    """A role for each part that fills a slot, and its last word."""
    for match in order.matches:
        phrases = [_unmarked(part.words) for part in match.spoken if part.slots and not part.is_verb]
        nouns = {words[0].id for marker, words in phrases if marker is None and not _is_quality(words[-1])}
        for marker, words in phrases:
            head = words[-1].id
            if marker is not None:
                yield marker, head
            elif words[0].id not in nouns:
                yield "complement", head
            else:  # in "the kitchen lights", the kitchen is a part of its own
                yield ("modifier" if head + 1 in nouns else "object"), head


def _is_quality(word: SaidWord) -> bool:
    """The tagger often takes the last word of a terse order for a noun."""
    return word.upos == "ADJ" or field_of(word.key) in ("colour", "size", "state")


def _unmarked(words: SaidWords) -> tuple[str | None, SaidWords]:
    """A part's preposition, and its other words."""
    return (words[0].key, words[1:]) if len(words) > 1 and words[0].key in PREPOSITIONS else (None, words)
