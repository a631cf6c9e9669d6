import pytest

import mink_py

pytest.importorskip("pocketsphinx")

from mink_py.integrations.in_domain.choosing import choose, sense_maker
from mink_py.integrations.in_domain.lattices import Rival

ORDER, OTHER = "turn on the desk lamp", "turn on the torch"


class Scripted:
    """Decoders whose scores are given. What is in neither search fits as `others` says, or badly."""

    def __init__(self, open, closed, others):
        self.searches, self.fits = {"open": open, "closed": closed}, open | closed | others

    def rivals(self, _, search):
        return [Rival(score, tuple(text.split()), ()) for text, score in self.searches[search].items()]

    def fit(self, _, words):
        return self.fits.get(" ".join(words), -100)

    def strangeness(self, _):
        return 0


@pytest.fixture(scope="module")
def chosen(lamps):
    sense_of = sense_maker(mink_py.load(dictionary=lamps, lists={"light": ["Desk Lamp", "Torch"]}))

    def pick(open, closed=None, others=None):
        heard, is_unsure = choose(b"", Scripted(open, closed or {}, others or {}), sense_of)
        return " ".join(heard.words) + "?" * is_unsure

    return pick


def test_nonsense_gives_way_to_an_order_that_sounds_nearly_as_likely(chosen):
    assert chosen({"turn on the disc land": 0}, {"turn the": -1, ORDER: -2}) == ORDER
    assert chosen({"turn on the disc land": 0}, {ORDER: -30}) == "turn on the disc land"


@pytest.mark.parametrize("warning", ["don't", "never", "if"])
def test_a_warning_is_not_dropped_to_make_sense(chosen, warning):
    heard = f"{warning} turn on the disc land"
    assert chosen({f"{warning} {ORDER}": 0}, {ORDER: -1}) == f"{warning} {ORDER}"
    assert chosen({heard: 0}, {ORDER: 10}, {f"{warning} {ORDER}": 9}) == heard


def test_a_close_rival_with_a_negation_or_another_intent_makes_an_order_unsure(chosen):
    assert chosen({ORDER: 0, f"don't {ORDER}": -2}) == f"{ORDER}?"
    assert chosen({ORDER: 0, OTHER: -0.2}) == f"{ORDER}?"
    assert chosen({ORDER: 0, f"please {ORDER}": -0.1, OTHER: -9, f"don't {ORDER}": -20}) == ORDER
