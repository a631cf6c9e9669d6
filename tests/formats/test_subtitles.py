import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.files.decoding import InputError, Line, read_lines
from mink_py.formats.subtitles import read_subtitles


def read(content):
    file = io.BytesIO(content if isinstance(content, bytes) else content.encode())
    return list(read_subtitles("a.srt", read_lines(file)))


def texts(content):
    return [line.text for line in read(content)]


def srt(*cues):
    return "".join(
        f"{n}\n00:00:{n:02},000 --> 00:00:{n + 1:02},000\n{cue}\n\n" for n, cue in enumerate(cues, 1)
    )


@pytest.mark.parametrize(
    ("cues", "said"),
    [
        (["Don't\nturn on the oven."], ["Don't turn on the oven."]),
        (['{\\an8}<font color="red"><i>Get</i></font> A &amp; B.'], ["Get A & B."]),
        (["- Is it here?\n- Get the\nblue box."], ["Is it here?", "Get the blue box."]),
        (["- Don't\n- Turn it on."], ["Don't", "Turn it on."]),
        (["-Is it here? -Yes."], ["Is it here?", "Yes."]),
        (["It is\n-5 outside."], ["It is -5 outside."]),
        (["ANN: Go.\nBO: Stop."], ["ANN: Go.", "BO: Stop."]),
        (["[door slams]", "♪ ♪", "(sighs) Go.", "[inaudible] go."], ["Go.", "[inaudible] go."]),
        (["Don't", "Turn on the oven."], ["Don't Turn on the oven."]),
        (["do not ever uh", "turn it on"], ["do not ever uh turn it on"]),
        (["Don’t...", "[beep]", "...turn it on."], ["Don’t turn it on."]),
        (["Ann: don't", "Ann: turn it on"], ["Ann: don't turn it on"]),
        (["don't open it", "or turn it on"], ["don't open it or turn it on"]),
        (["I would rather you didn't let him", "open it."], ["I would rather you didn't let him open it."]),
        (["No, don't.", "Turn it on."], ["No, don't.", "Turn it on."]),
        (["i don't know", "get it"], ["i don't know", "get it"]),
        (["get it", "is it here"], ["get it", "is it here"]),
        (["Stop.", "Stop.", "42"], ["Stop.", "Stop.", "42"]),
        (["don't", "don't turn", "don't turn it on"], ["don't turn it on"]),
        (["get it", "get it\nstop", "stop\ngo on"], ["get it", "stop", "go on"]),
    ],
)
def test_cues_become_utterances(cues, said):
    assert texts(srt(*cues)) == said


def test_webvtt_has_headers_notes_names_and_voices():
    content = (
        "WEBVTT - talk\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nNOTE by Ann\nchecked\n\n"
        "intro\n00:01.000 --> 00:02.000 align:start\n<v Ann>is it here\n<v.loud Bo>get it</v>\n\n"
        "the end\n00:03.000 --> 00:04.000\n<c.red>NOTE the time.</c>\n"
    )
    assert read(content) == [Line(12, "is it here"), Line(13, "get it"), Line(17, "NOTE the time.")]


def test_rolling_captions_say_each_word_once():
    content = (
        "WEBVTT\n\n00:00.000 --> 00:02.000\n \nplease<00:00:01.000><c> don't</c>\n\n"
        "00:02.000 --> 00:02.010\nplease don't\n \n\n"
        "00:02.010 --> 00:04.000\nplease don't\nturn<00:00:03.000><c> it on</c>\n\n"
        "00:04.000 --> 00:04.010\nturn it on\n \n"
    )
    assert texts(content) == ["please don't turn it on"]


def test_a_lost_line_costs_the_whole_utterance():
    content = srt("Café.", "D@n't", "turn it on.", "Stop.").encode().replace(b"@", b"\xff")
    first, lost, last = read(content)
    assert (first.text, type(lost), lost.line, last.text) == ("Café.", InputError, 7, "Stop.")


SENTENCES = st.lists(
    st.lists(st.sampled_from(["get", "it", "don't", "é", "a"]), min_size=1, max_size=4), max_size=5
)


@given(SENTENCES, st.sampled_from(["\n", "\r\n", "\r\r\n"]), st.sampled_from([" ", "\n"]), st.booleans())
def test_written_cues_are_read_back(sentences, newline, space, blank_lines):
    content = srt(*(f"<i>{space.join(words)}.</i>" for words in sentences))
    content = content if blank_lines else content.replace("\n\n", "\n")
    assert texts(content.replace("\n", newline)) == [" ".join(words) + "." for words in sentences]
