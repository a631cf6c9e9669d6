import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.files.decoding import InputError
from mink_py.formats.json_messages import read_messages

# Laid out as Vosk's library lays them out.
VOSK = """{
  "partial" : "get"
}
{
  "result" : [{
      "conf" : 1.000000,
      "end" : 0.510000,
      "start" : 0.300000,
      "word" : "get"
    }, {
      "conf" : 0.870000,
      "end" : 0.720000,
      "start" : 0.510000,
      "word" : "it"
    }],
  "text" : "get it"
}
"""


def read(text):
    """Each message, or the line of each fault."""
    found = read_messages(io.BytesIO(text.encode()))
    return [each.line if isinstance(each, InputError) else each.content for each in found]


def test_vosk_is_read_across_lines():
    partial, final = read_messages(io.BytesIO(VOSK.encode()))
    assert partial == (1, {"partial": "get"})
    assert (final.line, final.content["text"], final.content["result"][1]["start"]) == (4, "get it", 0.51)


records = st.dictionaries(
    st.text('a{}[]"\\ ', max_size=3),
    st.recursive(
        st.text('a{}[]"\\\n', max_size=4) | st.integers(),
        lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.just("k"), inner),
        max_leaves=5,
    ),
    max_size=3,
)


@given(st.lists(records, max_size=4), st.sampled_from([None, 0, 2]), st.sampled_from(["\n", "", "\r\n\r\n"]))
def test_any_layout_gives_the_same_messages(messages, indent, between):
    assert read(between.join(json.dumps(message, indent=indent) for message in messages)) == messages


@given(st.text('{}[]":,\\ a1', min_size=1, max_size=12))
def test_no_broken_line_costs_the_messages_after_it(line):
    assert read(f'{line}\n{{"word": "a"}}\n  {{"word": "b"}}\n')[-2:] == [{"word": "a"}, {"word": "b"}]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("get it", "expected a JSON object"),
        ("[1]", "expected a JSON object"),
        ("{'word': 'a'}", "property name enclosed in double quotes, at ''word'"),
        ('{"word": "get', "unterminated string"),
        ('{"word": "get"', "not closed"),
        ('{"word":', "not closed"),
        ('{"a": ' + "[" * 5000, "limit of 100"),
        ('{"a": ' + "1" * 5000 + "}", "number in the message is too long"),
        ('{"a": [\n' + ('  "' + "a" * 90_000 + '",\n') * 14 + "  1]\n}", "limit of 1,000,000 characters"),
    ],
    ids=range(9),
)
def test_a_fault_names_its_line_and_cause(line, cause):
    _, fault, message = read_messages(io.BytesIO(f'{{}}\n{line}\n{{"end": true}}\n'.encode()))
    assert (fault.line, message.content) == (2, {"end": True})
    assert cause in fault.cause


def test_a_broken_result_is_one_fault_and_its_words_are_not_taken_for_messages():
    assert read(VOSK.replace("0.870000", "0;87") + '{"end": true}') == [{"partial": "get"}, 11, {"end": True}]


def test_a_message_that_was_cut_off_is_a_fault():
    cut = VOSK[: VOSK.index("    }, {")]
    assert read(cut) == [{"partial": "get"}, 4]
    assert read(cut + VOSK)[1:3] == [4, {"partial": "get"}]


def test_a_message_is_given_before_the_next_line_is_read():
    class Pipe:
        def __init__(self):
            self.lines = VOSK.encode().splitlines(keepends=True)

        def read(self, size):
            return self.lines.pop(0)

    pipe = Pipe()
    next(read_messages(pipe))
    assert len(pipe.lines) == 14
