"""Release 1's Python interface, its spaCy component and its retico module."""

import pickle
from importlib.metadata import entry_points
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc

import mink_py
from mink_py import MinkError
from mink_py.logic.printer import show
from mink_py.logic.reader import read_term
from mink_py.logic.reduction import reduce
from mink_py.parsing.tree import Tree

HOME = {"dictionary": "home", "model": "parser.model"}
ATTRIBUTES = "text type source meaning reason readings category actions confidence note".split()
EVENTS = {
    "TokenEvent": {"id": 1, "form": "get", "upos": "VERB"},
    "ArcEvent": {"head": 1, "dependent": 2, "deprel": "obj"},
    "CategoryEvent": {"id": 1, "category": "S/NP", "final": True},
    "MeaningEvent": {"span": [1, 2], "meaning": "get(you, it)", "type": "command"},
    "GuessEvent": {"type": "command"},
    "PrefixEvent": {"meaning": None, "note": "none"},
    "RevokeEvent": {},
}


def dicts(values):
    return [value.to_dict() for value in values]


def test_the_public_names_are_exported():
    names = {
        *EVENTS,
        "UtteranceEvent",
        "Event",
        "Analysis",
        "MinkError",
        "Pipeline",
        "Stream",
        "Token",
        "load",
    }
    assert names <= set(mink_py.__all__) & set(dir(mink_py))
    assert all(getattr(mink_py, name).__name__ == name for name in names)


def test_the_entry_points_load():
    for group, names in {
        "console_scripts": ["mink"],
        "spacy_factories": ["mink"],
        "mink": ["adjoining", "command", "question", "statement"],
    }.items():
        assert all(entry_points(group=group)[name].load() for name in names)


@pytest.mark.parametrize("text", ["open the door", "get the ladder"])
def test_an_analysis_has_its_attributes(home, pinned, text):
    analysis = home(text=text)
    assert isinstance(home, mink_py.Pipeline) and isinstance(analysis, mink_py.Analysis)
    assert isinstance(analysis.tokens[0], mink_py.Token) and "<svg" in analysis._repr_html_()
    attributes = {name: getattr(analysis, name) for name in ATTRIBUTES}
    pinned([attributes, analysis.tokens, analysis.tokens[0]._asdict(), repr(analysis)])


def test_every_option_of_load(folder, pinned):
    mink = mink_py.load(
        dictionary=folder / "home",
        model=Path("parser.model"),
        engine="arc-eager",
        strict=True,
        fallback=Path("own.fallback"),
    )
    assert Path(mink.options["model"]) == folder / "parser.model"
    copy = pickle.loads(pickle.dumps(mink))
    pinned([each(text).type for each in (mink, copy) for text in ("get it", "get the ladder")])


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({}, "did you get it"),
        ({"engine": "adjoining"}, "get it"),
        ({"strict": True}, "get the zorp"),
        ({"dictionary": "minimal"}, "I got that one"),
        ({"dictionary": "minimal", "fallback": True}, "where did she leave the keys"),
        ({"dictionary": "robot"}, "bring the mug to the kitchen"),
        ({"dictionary": "idioms"}, "John kicks the bucket"),
        ({"dictionary": "coordination"}, "John likes mangoes"),
    ],
    ids=lambda value: value if isinstance(value, str) else ",".join(value),
)
def test_what_is_shipped(pinned, options, text):
    analysis = mink_py.load(**options)(text)
    pinned([analysis.type, analysis.source, analysis.actions])


def test_the_ways_to_analyse(home, pinned):
    tree = Tree(
        forms=["get", "it"],
        lemmas=["_", "it"],
        upos=["VERB", "PRON"],
        xpos=["VB", "PRP"],
        heads=[0, 1],
        deprels=["root", "obj"],
    )
    pinned(
        {
            "pipe": next(home.pipe(texts=iter(["get it", None]))).to_dict(),
            "analyze_words": home.analyze_words(words=["get", "it"], text="Get it").to_dict(),
            "analyze_tree": home.analyze_tree(tree=tree, text="Get it").to_dict(),
            "segment": [each.text for each in home.segment(texts=["open the", "door did you get it"])],
            "segment_words": [each.text for each in home.segment_words(words="get it open the door".split())],
        }
    )


def test_a_stream(home, pinned):
    stream = home.stream()
    assert isinstance(stream, mink_py.Stream)
    events = stream.feed("did") + stream.feed(word="she", start=0.2, end=0.4) + stream.revoke()
    events += stream.feed("you get the", 0.4, 1.0) + stream.revoke(n=1) + stream.feed("it")
    assert stream.revocable == 4
    events += stream.end()
    assert all(isinstance(event, mink_py.Event) for event in events)
    assert events[-1].analysis.meaning == "report(get(you, it))"
    pinned(dicts(events))


def test_a_pause_ends_an_utterance(home, pinned):
    stream = home.stream(segment=True)
    events = stream.feed("get", 0.0, 0.2) + stream.feed("it", 0.2, 0.4) + stream.feed("did", 3.0, 3.2)
    pinned([[event.heard, event.analysis.text] for event in events if event.event == "utterance"])


def test_events_are_made_by_position_and_by_name(home, pinned):
    events = []
    for name, fields in (EVENTS | {"UtteranceEvent": {"analysis": home("get it")}}).items():
        event = getattr(mink_py, name)(2, *fields.values())
        assert event == getattr(mink_py, name)(heard=2, **fields)
        assert {field: getattr(event, field) for field in fields} == fields
        events.append(event)
    pinned(dicts(events))


def test_refusals_have_their_classes(home):
    for refused in (
        lambda: mink_py.load(dictionary="no-such-set"),
        lambda: mink_py.load(engine="no-such-engine"),
        lambda: mink_py.load(model="labels.csv"),
        lambda: home("go " * 1001),
        lambda: home.stream().revoke(1),
    ):
        with pytest.raises(MinkError):
            refused()
    with pytest.raises(TypeError):
        home(["get it"])


def test_terms_are_read_reduced_and_shown():
    assert show(reduce(read_term(r"(\o s. get(s, o))(it)"))) == "λx.get(x, it)"


def test_the_spacy_component_with_every_key_of_its_config(pinned):
    config = {"engine": "arc-eager", "strict": True, "fallback": False, "keep_trees": False, "segment": None}
    nlp = spacy.blank("en")
    nlp.add_pipe("mink", config={**HOME, **config, "overwrite": True}).initialize()
    doc = nlp("open the door\n\ndid you get it")
    pinned(
        {
            "doc": [doc._.utterance_type, doc._.meaning],
            "spans": [[s.text, s._.utterance_type, s._.meaning, s._.analysis] for s in doc._.utterances],
            "tokens": [[t.lemma_, t.pos_, t.tag_, t.head.i, t.dep_, t._.ccg, t.is_sent_start] for t in doc],
        }
    )


def test_the_spacy_component_keeps_a_tree_and_goes_through_bytes():
    nlp, other = spacy.blank("en"), spacy.blank("en")
    nlp.add_pipe("mink", config={**HOME, "keep_trees": True})
    other.add_pipe("mink", config={"keep_trees": True})
    other.from_bytes(nlp.to_bytes())
    columns = {"heads": [0, 2, 0], "deps": ["ROOT", "det", "obj"], "pos": ["VERB", "DET", "NOUN"]}
    doc = other(Doc(other.vocab, ["open", "the", "door"], **columns))
    assert doc._.meaning == "Opening(Portal=the(door))"


def test_the_retico_module(home, pinned):
    retico = pytest.importorskip("retico_core")
    from mink_py.integrations.retico import MinkIU, MinkModule

    source = retico.text.TextTriggerModule()
    module = MinkModule(pipeline=home, segment=False, end_on_commit=True)
    source.subscribe(module)
    words = {text: source.create_iu() for text in ("get", "the", "it")}
    sent = []
    for update, text in map(str.split, ["add get", "add the", "revoke the", "add it", "commit it"]):
        words[text].text = text
        message = retico.UpdateMessage.from_iu(words[text], retico.UpdateType(update))
        for unit, kind in module.process_update(message):
            assert isinstance(unit, MinkIU) and unit.event.to_dict() == unit.payload
            sent.append({"update": kind.value, "ground": unit.grounded_in.text, **unit.payload})
    pinned(sent)
