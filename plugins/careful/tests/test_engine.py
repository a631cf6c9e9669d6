import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import mink_py
from mink_py.cli import main

# Words that come late decide how the first ones are read.
GARDEN_PATHS = [
    "the book the teacher gave the students fell off the shelf",
    "water levels in the lake the town drinks from are falling",
    "what the report the board read claims is wrong",
]


def heard(pipeline, text):
    """The events while the words come, and those at the end."""
    stream = pipeline.stream()
    early = [event.to_dict() for word in text.split() for event in stream.feed(word)]
    return early, [event.to_dict() for event in stream.end()]


def test_the_dictionaries_read_its_tree(careful, parser):
    assert careful("did you get it").type == "question"
    for text in GARDEN_PATHS:
        assert [token.head for token in careful(text).tokens] == parser.parse(text.split()).tree.heads


def test_the_default_parser_speaks_until_the_utterance_ends(careful):
    own, default = (
        [event for event in heard(pipeline, GARDEN_PATHS[0])[0] if event["event"] in ("token", "arc")]
        for pipeline in (careful, mink_py.load())
    )
    assert own == default != []


def test_ordinary_events_then_correct_it(careful):
    corrected = 0
    for text in GARDEN_PATHS:
        early, late = heard(careful, text)
        arcs = {e["dependent"]: (e["head"], e["deprel"]) for e in early + late if e["event"] == "arc"}
        tags = {e["id"]: e["upos"] for e in early + late if e["event"] == "token"}
        tokens = careful(text).tokens
        assert arcs == {token.id: (token.head, token.deprel) for token in tokens}
        assert tags == {token.id: token.upos for token in tokens}
        assert late[-1]["tokens"] == careful(text).to_dict()["tokens"]
        assert "prefix" not in {event["event"] for event in early + late}
        corrected += any(arcs[e["dependent"]][0] != e["head"] for e in early if e["event"] == "arc")
    assert corrected


def test_revoked_words_leave_no_trace(careful):
    stream = careful.stream()
    for word in "open the the big".split():
        stream.feed(word)
    stream.revoke(2)
    stream.feed("door")
    assert stream.end()[-1].analysis.to_dict() == careful("open the door").to_dict()


def test_threads_and_copies_give_the_same_answers(careful):
    expected = [careful(text).to_dict() for text in GARDEN_PATHS] * 3
    with ThreadPoolExecutor(3) as threads:
        answers = threads.map(pickle.loads(pickle.dumps(careful)), GARDEN_PATHS * 3)
    assert [answer.to_dict() for answer in answers] == expected


def test_the_command_line_takes_the_engine(command):
    result = command("analyze", "--engine", "careful", "--format", "json", "close the window", main=main)
    assert json.loads(result.stdout)["type"] == "command"


def test_it_imports_onnx_runtime_only_when_chosen_and_torch_never():
    script = """
import sys, mink_py
for engine in ("arc-eager", "careful"):
    mink_py.load(engine=engine)("get it")
    print([name for name in ("onnxruntime", "torch", "transformers") if name in sys.modules])
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n['onnxruntime']\n"
