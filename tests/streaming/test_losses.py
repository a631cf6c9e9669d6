import json

import pytest

from mink_py import load
from mink_py.errors import MinkError

ORDER = "turn on the oven"
AS_JSON = ("stream", "--format", "json", "--fallback")


def verdicts(events):
    """Of the utterances that stand."""
    standing = []
    for event in events:
        if event["event"] == "revoke":
            standing = [each for each in standing if each["heard"] <= event["from"]]
        elif event["event"] == "utterance":
            standing.append(event)
    for each in standing:
        if each["type"] == "unclassified":
            assert each["reason"].startswith("part of the utterance was lost: ")
            assert not (
                each["meaning"] or each["actions"] or each["source"] or any(each["readings"].values())
            )
    return [(each["text"], each["type"]) for each in standing]


def printed(run):
    return verdicts(map(json.loads, run.stdout.splitlines()))


def records(events):
    return [event.to_dict() for event in events]


@pytest.mark.parametrize("refused", [("don't", "soon"), (b"don't",), ("x" * 100_001,), (None,)])
def test_a_refused_word_leaves_no_order_and_spares_the_next_utterance(refused):
    stream = load(fallback=True).stream()
    with pytest.raises((MinkError, TypeError)):
        stream.feed(*refused)
    events = stream.feed(f"now {ORDER}") + stream.end()
    assert not {"meaning", "guess"} & {event.event for event in events}
    events += stream.feed(ORDER) + stream.end()
    assert verdicts(records(events)) == [(f"now {ORDER}", "unclassified"), (ORDER, "command")]


@pytest.mark.parametrize(("again", "type"), [("do not", "command"), ("do", "unclassified")])
def test_only_a_whole_retry_makes_a_refusal_good(mink, again, type):
    stream = mink.stream()
    with pytest.raises(MinkError):
        stream.feed("do not", "soon")
    events = [event for word in f"{again} {ORDER}".split() for event in stream.feed(word)] + stream.end()
    assert verdicts(records(events)) == [(f"{again} {ORDER}", type)]


@pytest.mark.parametrize(("again", "type"), [(0, "unclassified"), (1, "command")])
def test_a_refused_revoke_must_be_made_good(mink, again, type):
    stream = mink.stream()
    stream.feed(f"{ORDER} now")
    with pytest.raises(MinkError):
        stream.revoke(9)
    stream.revoke(again)
    assert stream.end()[-1].analysis.type == type


WORDS = b'{"word": "turn on the oven"}\n{"end": true}\n'
PARTIAL, FINAL = b'{"partial": "turn on the oven"}\n', b'{"text": "turn on the oven"}\n'


@pytest.mark.parametrize(
    "lines",
    [
        b'{"word": "don\'t"\n' + WORDS,
        b'{"word": "don\x81t"}\n' + WORDS,
        b'{"word": "don\'t", "start": "soon"}\n' + WORDS,
        b'{"word": "don\'t", "word": "do"}\n' + WORDS,
        b'{\n  "word": don\'t\n}\n' + WORDS,
        b'{"word": don\'t}\n{"word": "go"}\n{"revoke": 1}\n' + WORDS,
        PARTIAL + b'{"word": don\'t}\n' + FINAL,
        PARTIAL + b'{"text": don\'t}\n{"end": true}\n',
    ],
)
def test_a_lost_message_leaves_no_order(cli, lines):
    run = cli(*AS_JSON, "--input", "json", stdin=lines + FINAL)
    assert (run.returncode, printed(run)) == (1, [(ORDER, "unclassified"), (ORDER, "command")])


def test_a_later_hypothesis_makes_up_for_a_lost_one(cli):
    run = cli(*AS_JSON, "--input", "json", stdin=PARTIAL + b'{"partial": oops}\n' + FINAL)
    assert printed(run) == [(ORDER, "command")]


def test_every_utterance_of_a_stale_partial_is_unclassified(cli):
    lines = '{"partial": "Get the box. Did you get it?"}\n{"text": "Don\'t get'
    run = cli(*AS_JSON, "--input", "json", "--segment", stdin=lines)
    assert printed(run) == [("Get the box.", "unclassified"), ("Did you get it?", "unclassified")]


def test_a_loss_at_a_boundary_counts_on_both_sides_and_no_further(cli):
    text = b"Did you get it? Get the box.\nDon\x81t\nGet the box. Did you get it?\n"
    types = [type for _, type in printed(cli(*AS_JSON, "--segment", stdin=text))]
    assert types == ["question", "unclassified", "unclassified", "question"]


def test_decimal_commas_and_times_in_strings_are_read(cli):
    final = '{\n "result" : [{\n  "conf" : 1,000000,\n  "end" : "0,5",\n  "start" : "0.1",\n'
    final += '  "word" : "go"\n }],\n'
    run = cli(*AS_JSON, "--input", "json", stdin=PARTIAL.decode() + final + ' "text" : "go to bay:1,5"\n}\n')
    assert (run.returncode, printed(run)[0][0]) == (0, "go to bay:1,5")


def test_a_form_with_a_space_is_one_token(cli):
    rows = "".join(f"{id}\t{form}" + "\t_" * 8 + "\n" for id, form in enumerate(["get", "10 000"], 1))
    last = cli(*AS_JSON, "--input", "conllu", stdin=rows).stdout.splitlines()[-1]
    assert [token["form"] for token in json.loads(last)["tokens"]] == ["get", "10 000"]


@pytest.mark.parametrize("format", ["text", "conllu"])
def test_a_lost_utterance_can_be_shown(cli, format):
    run = cli(
        "stream", "--format", format, "--input", "json", stdin=b'{oops}\n{"end": true}\n{oops}\n' + WORDS
    )
    assert run.returncode == 1 and "unclassified" in run.stdout and "Traceback" not in run.stderr


def test_another_engine_has_the_last_word_on_tags_and_categories():
    stream = load(engine="adjoining").stream()
    early = stream.feed("the old man the boats and she saw her duck in the park by the lake")
    assert not [event for event in early if event.event == "category" and event.final]
    events = early + stream.end()
    tags = {event.id: event.upos for event in events if event.event == "token"}
    assert tags == {token.id: token.upos for token in events[-1].analysis.tokens}


def test_a_sentence_with_a_broken_row_leaves_no_order(cli):
    rows = [f"{id}\t{form}" + "\t_" * 8 + "\n" for id, form in enumerate(f"never {ORDER}".split(), 1)]
    run = cli(*AS_JSON, "--input", "conllu", stdin="".join(rows).encode().replace(b"never", b"n\x81ver"))
    assert printed(run) == [("", "unclassified")]


@pytest.mark.parametrize(
    "lines", [b'{"text": don\'t}\n' + PARTIAL + FINAL, b'{"text": null}\n' + WORDS], ids=["partial", "word"]
)
def test_a_lost_final_still_ends_its_utterance(cli, lines):
    run = cli(*AS_JSON, "--input", "json", stdin=PARTIAL + lines)
    assert printed(run) == [(ORDER, "unclassified"), (ORDER, "command")]
