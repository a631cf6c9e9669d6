import numpy as np
import pytest

import mink_py

pytest.importorskip("pocketsphinx")

from mink_py.integrations.in_domain.choosing import Chooser
from mink_py.integrations.in_domain.lattices import FramedWord, Rival

ORDER, OTHER = "turn on the desk lamp", "turn on the torch"
NOISE = np.random.default_rng(0).integers(-999, 999, 16_000, np.int16).tobytes()
CLEAR = bytes(8_000) + NOISE


def rival(score, words):
    return Rival(score, tuple(words), tuple(FramedWord(w, 20 * i, 20 * i + 20) for i, w in enumerate(words)))


class Scripted:
    """Decoders whose scores are given. What is in neither search fits as `others` says, or badly."""

    def __init__(self, open, closed, others, raw):
        self.searches, self.fits = {"open": open, "closed": closed, "raw": raw}, open | closed | others

    def rivals(self, sound, search):
        search = "raw" if sound == NOISE else search
        return [rival(score, text.split()) for text, score in self.searches[search].items()]

    def fit(self, _, words):
        return self.fits.get(" ".join(words), -100)

    def is_foreign(self, word):
        return word in {"disc", "land", "an"}

    def strangeness(self, _):
        return 0


@pytest.fixture(scope="module")
def chosen(lamps):
    mink = mink_py.load(dictionary=lamps, lists={"light": ["Desk Lamp", "Torch"]})

    def pick(open, closed=None, others=None, raw=None):
        """With `raw`, which the closed search hears before the noise is removed, the sound is noisy."""
        chooser = Chooser(mink, Scripted(open, closed or {}, others or {}, raw), {("Buy", "item")})
        heard, is_unsure = chooser.choose(NOISE if raw else CLEAR)
        return " ".join(heard.words) + "?" * is_unsure

    return pick


def test_nonsense_gives_way_to_an_order_that_is_likelier_or_in_noise_nearly_as_likely(chosen):
    nonsense = "turn on the disc land"
    assert chosen({nonsense: 0}, {"turn the": 6, ORDER: 5}) == ORDER
    assert chosen({nonsense: 0}, {ORDER: -2}) == nonsense
    assert chosen({"turn an the desk lamp": 0}, {ORDER: -2}) == ORDER  # too short for a word of its own
    assert chosen({nonsense: 0}, {ORDER: -2}, raw={ORDER: 0}) == ORDER
    assert chosen({nonsense: 0}, {ORDER: -30}, raw={ORDER: 0}) == nonsense


def test_in_noise_the_searches_must_agree_and_by_a_wider_margin(chosen):
    close = {ORDER: 0, OTHER: -2}
    assert chosen(close) == ORDER
    assert chosen(close, close, raw=close) == f"{ORDER}?"
    assert chosen({ORDER: 0}, {ORDER: 0}, raw={ORDER: 0}) == ORDER
    assert chosen({ORDER: 0}, {ORDER: 0}, raw={OTHER: 0}) == f"{ORDER}?"


def test_in_noise_free_text_need_not_be_heard_alike(chosen):
    water, milk = (f"add {item} to the shopping list" for item in ("water", "milk"))
    assert chosen({water: 0}, {milk: 0}, raw={milk: 0}) == water


@pytest.mark.parametrize("warning", ["don't", "never", "if"])
def test_a_warning_is_not_dropped_to_make_sense(chosen, warning):
    heard = f"{warning} turn on the disc land"
    assert chosen({f"{warning} {ORDER}": 0}, {ORDER: -1}) == f"{warning} {ORDER}"
    for raw in (None, {ORDER: 0}):
        assert chosen({heard: 0}, {ORDER: 10}, {f"{warning} {ORDER}": 9}, raw) == heard


def test_a_close_rival_with_a_negation_or_another_intent_makes_an_order_unsure(chosen):
    assert chosen({ORDER: 0, f"don't {ORDER}": -2}) == f"{ORDER}?"
    assert chosen({ORDER: 0, OTHER: -0.2}) == f"{ORDER}?"
    assert chosen({ORDER: 0, f"please {ORDER}": -0.1, OTHER: -9, f"don't {ORDER}": -20}) == ORDER
