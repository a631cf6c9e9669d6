import io
import json
import shutil
import subprocess
from contextlib import closing
from functools import partial

import numpy as np
import pytest

import mink_py

pytest.importorskip("pocketsphinx")
soundfile = pytest.importorskip("soundfile")
pytestmark = pytest.mark.skipif(not shutil.which("flite"), reason="needs flite")

from mink_py.integrations.in_domain.recognizer import DomainRecognizer  # noqa: E402

LISTS = {"light": ["Desk Lamp", "Zorblat's Nanoleaf 2", "Café Lamp", "лампа"]}
DESK_LAMP = [("TurnOn", {"name": "Desk Lamp"})]


@pytest.fixture(scope="module", autouse=True)
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
            patch.setenv(variable, str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def say(tmp_path):
    def samples(*parts):
        """A number is so many seconds of silence."""
        return np.concatenate(
            [spoken(p) if isinstance(p, str) else np.zeros(int(p * 16_000), "int16") for p in parts]
        )

    def spoken(text):
        subprocess.run(["flite", "-voice", "rms", "-t", text, "-o", tmp_path / "said.wav"], check=True)
        return soundfile.read(tmp_path / "said.wav", dtype="int16")[0]

    return samples


def intents_heard(mink, recognizer, samples):
    finals = recognizer.recognize([samples.tobytes()], partial=False)
    analyses = [mink(" ".join(word.text for word in words)) for words, _ in finals if words]
    return [(intent["name"], intent["slots"]) for analysis in analyses for intent in analysis.intents]


def in_noise(speech, level):
    return (speech + np.random.default_rng(0).normal(0, level, len(speech))).astype("int16")


@pytest.fixture(scope="module")
def recognizer(lamps):
    with closing(DomainRecognizer(mink_py.load(dictionary=lamps, lists=LISTS))) as made:
        yield made


@pytest.fixture(scope="module")
def hear(lamps, recognizer):
    return partial(intents_heard, mink_py.load(dictionary=lamps, lists=LISTS), recognizer)


@pytest.fixture(scope="module")
def barista():
    mink = mink_py.load(dictionary="coffee")
    with closing(DomainRecognizer(mink)) as recognizer:
        yield partial(intents_heard, mink, recognizer)


@pytest.mark.parametrize(
    ("text", "intents"),
    [
        ("turn on the desk lamp", DESK_LAMP),
        ("switch on zorblat's nano leaf two", [("TurnOn", {"name": "Zorblat's Nanoleaf 2"})]),
        ("turn on the cafe lamp", [("TurnOn", {"name": "Café Lamp"})]),
        ("add vinegar to the shopping list", [("Buy", {"item": "vinegar"})]),
    ],
)
def test_orders_are_heard_with_names_and_words_that_the_models_lack(hear, say, text, intents):
    assert hear(say(text)) == intents


@pytest.mark.parametrize(
    "parts",
    [
        ["don't turn on the desk lamp"],
        ["never turn on the desk lamp"],
        ["when my sister arrives turn on the desk lamp"],
        ["turn on the desk lamp", 0.4, "no wait"],
        ["don't", 2, "turn on the desk lamp"],
        ["turn off the desk lamp"],
        ["we walked along the river"],
    ],
)
def test_what_is_no_order_of_the_set_is_not_heard_as_one(hear, say, parts):
    assert hear(say(*parts)) == []


def test_a_prohibition_does_not_wait_for_ever(hear, say):
    assert hear(say("don't", 6, "turn on the desk lamp")) == DESK_LAMP


def test_steady_noise_does_not_keep_an_utterance_open(hear, say):
    speech = say(1, "don't turn on the desk lamp", 2, "turn on the desk lamp", 1)
    assert hear(in_noise(speech, 150)) == DESK_LAMP


def test_noise_withholds_an_order_before_it_changes_it(barista, say):
    speech = say(1, "get me a small dark roast mocha with some soy milk", 1)
    slots = {"size": "small", "roast": "dark roast", "coffeeDrink": "mocha", "milkAmount": "some soy milk"}
    order, heard = (
        [("orderDrink", slots)],
        [barista(in_noise(speech, level)) for level in (400, 1_200, 2_000)],
    )
    assert heard[0] == order and all(each in (order, []) for each in heard)


def test_noise_does_not_hide_a_prohibition(hear, say):
    assert hear(in_noise(say(1, "don't turn on the desk lamp", 1), 1_000)) == []


@pytest.mark.parametrize(
    "text", ["make me a large decaf coffee", "give me a skinny cappuccino", "i want a vanilla latte"]
)
def test_a_word_that_is_not_on_the_menu_is_not_taken_for_one_that_is(barista, say, text):
    assert barista(say(text)) == []


def test_hypotheses_grow_while_the_sound_is_still_coming(recognizer, say):
    sound = io.BytesIO(say(1, "turn on the desk lamp", 3).tobytes())
    heard = [
        ([word.text for word in words], is_final, sound.tell())
        for words, is_final in recognizer.recognize(iter(partial(sound.read, 960), b""))
    ]
    *partials, (words, is_final, read) = heard
    assert (words, is_final) == (["turn", "on", "the", "desk", "lamp"], True) and read < sound.tell()
    early = [each for each, is_final, at in partials if not is_final and at < read]
    assert early.index(words[:3]) < early.index(words)


def test_the_command_streams_a_pipe_and_names_what_cannot_be_said(cli, say, lamps, tmp_path):
    (tmp_path / "lists.json").write_text(json.dumps(LISTS))
    options = ["--in-domain", "--dictionary", lamps, "--lists", tmp_path / "lists.json", "--format", "json"]
    run = cli("listen", "-", *options, stdin=say(1, "turn on the desk lamp please").tobytes())
    *earlier, last = map(json.loads, run.stdout.splitlines())
    assert [(intent["name"], intent["slots"]) for intent in last["intents"]] == DESK_LAMP
    # Only a hypothesis before the last can be revoked, so these words came from such.
    revised = max(at for at, event in enumerate(earlier) if event["event"] == "revoke")
    assert {"turn", "on", "the", "desk"} <= {event.get("form") for event in earlier[:revised]}
    assert (run.returncode, run.stderr.split(":")[0]) == (0, "no pronunciation for лампа")


def test_a_set_with_no_orders_is_refused(cli):
    run = cli("listen", "-", "--in-domain", stdin=bytes(100))
    assert run.returncode == 1 and "english: this set has no intents or frames" in run.stderr
