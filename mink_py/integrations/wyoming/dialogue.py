"""One speaker's turns. All that an utterance asks for is sent together, or none of it is."""

from collections.abc import Sequence
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.integrations.wyoming.house import House
from mink_py.integrations.wyoming.places import (
    Order,
    answered,
    delays_vaguely,
    lack_of,
    with_place,
    would_widen,
)
from mink_py.integrations.wyoming.speech import reason_for
from mink_py.results.intents import reasons
from mink_py.semantics.reader.rows import Value

MOST_ORDERS = 20
NOT_UNDERSTOOD = "Sorry, I did not understand that."
NOTHING_DONE = "I did nothing."
NOTHING_YET = "I have done nothing yet."
DROPPED = "I did none of what you asked before."
ONE_AT_A_TIME = "Please ask for one thing at a time."
NO_SUCH_PLACE = "Home Assistant cannot keep that to one place."
NAME_THE_PLACE = "For an order that is to wait, please name the thing or the room."

_OPEN = ("missing", "ambiguous")
# Leaving these undone is what the speaker asked for.
_UNWANTED = ("negated", "cancelled")


class Reply(NamedTuple):
    """The orders to carry out, and what to say besides. A question expects an answer."""

    orders: Sequence[Order] = ()
    remark: str = ""
    is_question: bool = False


class Dialogue:
    def __init__(self, house: House) -> None:
        self._house = house
        self._conversation = house.mink.conversation()
        # These wait for the answer to a question: Mink's, about the intent `_open`, or else ours, of a place.
        self._held: list[Order] = []
        self._open: str | None = None

    def hear(self, text: str, here: Value | None, *, takes_several: bool) -> Reply:
        """`here` is the speaker's area, where that is known."""
        held, open = self._held, self._open
        self._held, self._open = [], None
        most = MOST_ORDERS if takes_several else 1
        if not open and (placed := self._placed_by(text, held)):
            return self._reply(placed, [], most)
        try:
            analysis = self._conversation(text)
        except MinkError:
            return self._refuse(reasons.LIMIT.detail)
        orders = [with_place(order, self._house, here) for order in analysis.intents]
        withheld = analysis.withheld
        if not (orders or withheld):
            return Reply(remark=NOTHING_DONE if held or open else NOT_UNDERSTOOD)
        if held and (orders + withheld)[0]["name"] == open and self._is_answer(text, withheld):
            return self._reply(held + orders, withheld, most)
        reply = self._reply(orders, withheld, most)
        is_dropped = len(held) + bool(open) > 1 and (reply.orders or reply.is_question)
        return reply._replace(remark=f"{DROPPED} {reply.remark}".strip()) if is_dropped else reply

    def _is_answer(self, text: str, withheld: list[Order]) -> bool:
        """Neither "never mind" nor an order in its own right releases what was held."""
        if any(each["why"] not in _OPEN for each in withheld):
            return False
        alone = self._house.mink(text)
        return not alone.intents and not any(
            each["slots"] or each.get("candidates") for each in alone.withheld
        )

    def _placed_by(self, text: str, held: list[Order]) -> list[Order] | None:
        """The answer holds for each order that lacks the same: "the lights and the fan", "the kitchen"."""
        lacks = [lack_of(order, self._house) for order in held]
        asked = next(filter(None, lacks), None)
        orders = [
            answered(order, lack, text, self._house) if lack and lack == asked else order
            for order, lack in zip(held, lacks, strict=True)
        ]
        return list(filter(None, orders)) if asked and None not in orders else None

    def _reply(self, orders: list[Order], withheld: list[Order], most: int) -> Reply:
        open = [each for each in withheld if each["why"] in _OPEN]
        unwanted = [each for each in withheld if each["why"] in _UNWANTED]
        if refused := [each for each in withheld if each["why"] not in _OPEN + _UNWANTED]:
            return self._refuse(refused[0]["detail"])
        if unwanted and (open or not orders):  # a conversation takes no answer after a prohibition
            return self._refuse(unwanted[0]["detail"])
        # The alternatives of "the lamp or the fan" are each withheld, but are one thing to do.
        if len(orders) + bool(open) > most:
            return self._refuse(ONE_AT_A_TIME if most == 1 else reasons.LIMIT.detail)
        if any(map(would_widen, orders)):
            return self._refuse(NO_SUCH_PLACE)
        if any(delays_vaguely(order, self._house) for order in orders):
            return self._refuse(NAME_THE_PLACE)
        lack = next(filter(None, (lack_of(order, self._house) for order in orders)), None)
        if open or lack:
            self._held, self._open = orders, open[0]["name"] if open else None
            question = lack.question if lack and not open else reason_for(open[0], self._house)
            return Reply((), f"{NOTHING_YET} {question}" if len(orders) + bool(open) > 1 else question, True)
        return Reply(orders, f"{unwanted[0]['detail']} I left that part undone." if unwanted else "")

    def _refuse(self, reason: str) -> Reply:
        self._conversation.forget()  # or "and in the bedroom" would go on from what was not done
        return Reply(remark=f"{reason} {NOTHING_DONE}")
