"""What is said around an order so that it is none. A recognizer hears only what it has been led to expect."""

import random
from collections.abc import Sequence

from mink_py.semantics.intents import wording
from mink_py.semantics.intents.phrasings import phrasings

# With any of these, an order may not be meant. No hypothesis is preferred because it lacks one.
WARNINGS = (
    wording.NEGATORS | wording.RETRACTIONS | wording.CONDITIONS | wording.TIMES | wording.HEDGES
    | {"except", "instead", "did", "said", "forget", "scratch"}
)  # fmt: skip

_CONDITION = """
    if|when|unless|once|after|before|until it rains|snows|gets_dark|is_cold|is_dark|is_late
    if|when|unless|once|after|before|until i|we|you|they leave|get_home|come_back|wake_up|ask|say_so|have_time
"""
_TIME = """
    tomorrow|tonight|later|tomorrow_morning|in_the_morning|in_an_hour|at_noon|next_week
"""
# Each row is as likely as the others of its kind, however many phrases it has.
_BEFORE = f"""
    don't
    don't
    please? don't|do_not
    don't|do_not|never ever|you_dare?
    never
    no|not|stop|no_don't
    i|we don't|do_not want|need you_to?
    you shouldn't|mustn't|must_not|should_not|can't
    can|could|would you please? not
    no_need_to|there's_no_need_to|i'd_rather_you_didn't
    did_you|why_did_you|how_do_i|should_i|he_said|she_said|maybe
    {_CONDITION}{_TIME}
"""
_AFTER = f"""
    no wait
    no|wait|no_don't|actually_no|actually_don't|not_now|not_yet|or_not
    no|actually? never_mind|cancel_that|forget_it|scratch_that
    {_CONDITION}{_TIME}
"""
# A negation inside an order may differ from it by one sound.
NEGATED_SHARE = 0.15
_NEGATED = {
    word: sorted(phrasings(row))
    for word, row in {
        "would": "wouldn't|would_not", "can": "can't", "could": "couldn't", "will": "won't", "you": "you not",
        "i'd": "i_wouldn't|i'd_not", "want": "don't|do_not|never want", "need": "don't|do_not need",
        "with": "without|with_no", "and": "and_no|and_not|and_don't|but_not|but_no|but_don't|except",
        "please": "please don't|do_not",
    }.items()
}  # fmt: skip
# So may its opposite, which the set need not have.
OPPOSED_SHARE = 0.2
_PAIRS = """
    on_off up_down in_out open_close lock_unlock start_stop enable_disable increase_decrease arm_disarm
    activate_deactivate connect_disconnect mute_unmute plug_unplug load_unload left_right more_less hot_cold
"""
OPPOSITE = {pair.split("_")[at]: pair.split("_")[1 - at] for pair in _PAIRS.split() for at in (0, 1)}
_HARMLESS_BEFORE = "okay|hey|hi|hello|um|uh|yes|now|and"
_HARMLESS_AFTER = "thanks|thank_you|now"
_KINDS = [
    (share, is_before, [sorted(phrasings(row)) for row in rows.splitlines() if row.strip()])
    for share, is_before, rows in (
        (0.15, True, _BEFORE),
        (0.08, False, _AFTER),
        (0.03, True, _HARMLESS_BEFORE),
        (0.02, False, _HARMLESS_AFTER),
    )
]


def surrounded(order: Sequence[str], dice: random.Random) -> tuple[str, ...]:
    """The order, now and then with a prohibition, a condition, a retraction or a courtesy."""
    words = tuple(order)
    places = [at for at, word in enumerate(words) if word in _NEGATED]
    if places and dice.random() < NEGATED_SHARE:
        at = dice.choice(places)
        words = (*words[:at], *dice.choice(_NEGATED[words[at]]), *words[at + 1 :])
    places = [at for at, word in enumerate(words) if word in OPPOSITE]
    if places and dice.random() < OPPOSED_SHARE:
        at = dice.choice(places)
        words = (*words[:at], OPPOSITE[words[at]], *words[at + 1 :])
    for share, is_before, rows in _KINDS:
        if dice.random() < share:
            phrase = dice.choice(dice.choice(rows))
            words = (*phrase, *words) if is_before else (*words, *phrase)
    return words


def warnings_in(words: Sequence[str]) -> list[str]:
    """Every negation counts as "not"."""
    plain = ("not" if word.endswith("n't") or word in wording.NEGATORS else word for word in words)
    return [word for word in plain if word in WARNINGS]
