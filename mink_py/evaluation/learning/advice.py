"""What to add to a set of examples next, by what would mend the most mistakes."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from mink_py.evaluation.learning.contradictions import words_of
from mink_py.evaluation.learning.scoring import AnnotatedScores, Answered
from mink_py.formats.annotations import AnnotatedCorpus, means_no_intent
from mink_py.formats.columns import heading_key

ENOUGH_EXAMPLES = 10
SHOWN_WORDS = 4
GOOD_RECALL = 0.9
GOOD_SLOT_F = 0.8
# Where this share of a slot's fillers comes only once, most names will be new.
OPEN_SHARE = 0.5


class NextStep(NamedTuple):
    kind: str  # "intent" or "slot"
    name: str
    mistakes: int
    advice: str


def next_steps(corpus: AnnotatedCorpus, scores: AnnotatedScores) -> list[NextStep]:
    steps = [*_for_intents(corpus, scores), *_for_slots(corpus, scores)]
    # The slots of an example are lost with its intent, so intents come first.
    steps.sort(key=lambda step: (step.kind, -step.mistakes, step.name))
    intents = Counter(each.intent for each in corpus.utterances)
    slots = Counter(slot.name for each in corpus.utterances for slot in each.slots)
    return [*_misspelt("intent", intents), *_misspelt("slot", slots), *steps]


def _misspelt(kind: str, names: Counter[str]) -> Iterator[NextStep]:
    """Names stay as given, so "Greet" and "greet." are two."""
    usual: dict[str, str] = {}
    for name, count in names.most_common():
        if (first := usual.setdefault(heading_key(unicodedata.normalize("NFKC", name)), name)) != name:
            yield NextStep(
                kind, name, count, f"it is learned apart from {first}; if they are one, spell them alike"
            )


def _for_intents(corpus: AnnotatedCorpus, scores: AnnotatedScores) -> Iterator[NextStep]:
    wordings = Counter(
        intent for intent, _ in {(each.intent, words_of(each.text)) for each in corpus.utterances}
    )
    uses = Counter(
        word for words in {words_of(each.text) for each in corpus.utterances} for word in set(words)
    )
    usual_answers: dict[str, str | None] = {}
    for label, answer in scores.confusions:
        usual_answers.setdefault(label, answer)
    for intent, count in wordings.items():
        tally = scores.intents.get(intent)
        missed = tally.expected - tally.right if tally else 0
        advice = []
        if tally and missed and tally.recall < GOOD_RECALL:
            answer = usual_answers[intent]
            attempts = scores.confusions[intent, answer]
            share, like = f"{len(attempts)} of {tally.expected}", attempts[0].example.text
            if answer is None and (rare := _rare_words(attempts, uses)):
                cause = f"and have words that no other example has ({', '.join(rare)})"
                advice.append(f"{share} got no intent, {cause}; add the other words that people use for it")
            elif answer is None:
                advice.append(f'{share} got no intent; add more that are worded like "{like}"')
            elif means_no_intent(intent):
                advice.append(f'{share} were taken for {answer}; add more near misses like "{like}"')
            else:
                advice.append(f"{share} were taken for {answer}; add some to both that tell them apart")
        if count < ENOUGH_EXAMPLES:
            advice.append(f"it has {count} of the {ENOUGH_EXAMPLES} or more wordings that an intent needs")
        if advice:
            yield NextStep("intent", intent, missed, "; ".join(advice))


def _rare_words(attempts: list[Answered], uses: Counter[str]) -> list[str]:
    """A few, outside the slots, if most of the examples have one."""
    rare = []
    for example, _ in attempts:
        names = {word for slot in example.slots for word in words_of(example.text[slot.start : slot.end])}
        rare += [word for word in words_of(example.text) if uses[word] == 1 and word not in names][:1]
    return rare[:SHOWN_WORDS] if 2 * len(rare) > len(attempts) else []


def _for_slots(corpus: AnnotatedCorpus, scores: AnnotatedScores) -> Iterator[NextStep]:
    fillers: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    entities = {}
    for example in corpus.utterances:
        for slot in example.slots:
            fillers[slot.name][words_of(example.text[slot.start : slot.end])] += 1
            entities[slot.name] = slot.entity
    for name, counts in fillers.items():
        tally = scores.slots.get(name)
        if tally and tally.f >= GOOD_SLOT_F:
            continue
        once = sum(count == 1 for count in counts.values())
        if counts.total() < ENOUGH_EXAMPLES:
            advice = (
                f"it is marked in {counts.total()} of the {ENOUGH_EXAMPLES} or more places that a slot needs"
            )
        elif once >= OPEN_SHARE * counts.total() and entities[name] not in corpus.lookups:
            advice = f"{once} of its {counts.total()} fillers come only once; add a lookup list for it"
        else:
            advice = "add examples with other words before and after it"
        yield NextStep("slot", name, tally.expected + tally.found - 2 * tally.right if tally else 0, advice)
