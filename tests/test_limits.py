"""Each stated limit, just below and just above, as a user meets it."""

from bisect import bisect

import pytest

import mink_py
from mink_py.errors import LimitError, MinkError
from mink_py.logic.reader import read_term
from mink_py.logic.reduction import reduce


@pytest.fixture
def with_entries(tmp_path):
    def load(entries):
        (tmp_path / "order.mink").write_text(f"type order\n{entries}\n")
        return mink_py.load(dictionary=tmp_path)

    return load


def test_an_utterance_may_have_a_thousand_words_and_no_more(records):
    longest = "take" + " the box of" * 333
    below, above, after = records(stdin=f"{longest}\n{longest} it\nstop", status=1)
    assert len(below["tokens"]) == 1000
    assert above["line"] == 2 and "1,000 words" in above["error"]
    assert after["text"] == "stop"


def test_a_conllu_sentence_may_have_a_thousand_words_and_no_more(records):
    def chain(words):
        rows = (f"{id}\tgo\tgo\tVERB\tVB\t_\t{id - 1}\txcomp\t_\t_\n" for id in range(1, words + 1))
        return "".join(rows).replace("xcomp", "root", 1) + "\n"

    below, above = records("--input", "conllu", "--keep-trees", stdin=chain(1000) + chain(1001), status=1)
    assert len(below["tokens"]) == 1000
    assert above["line"] == 1002 and "1,000 words" in above["error"]


def test_a_line_may_have_a_hundred_thousand_characters_and_no_more(records):
    longest = "get " + "é" * 99_996
    below, above, after = records(stdin=f"{longest}\r\n{longest}s\r\nstop", status=1)
    assert below["text"] == longest
    assert above == {
        "error": "<stdin>:2: the line is longer than the limit of 100,000 characters; split it",
        "line": 2,
    }
    assert after["text"] == "stop"


@pytest.mark.parametrize("format", ["text", "json", "conllu"])
@pytest.mark.parametrize(
    "words",
    ["I think " * 500, "go and " * 500, "get the " + "big " * 997 + "box", "( " * 1000, "uh " * 1000],
    ids=["embedded", "coordinated", "modified", "brackets", "fillers"],
)
def test_the_longest_utterances_of_any_shape_are_printed(cli, format, words):
    result = cli("analyze", "--format", format, words)
    assert (result.returncode, result.stderr) == (0, "")
    assert "1000" in result.stdout


def test_the_library_has_the_limits_of_the_command(mink):
    assert len(mink("go " * 1000).tokens) == 1000
    with pytest.raises(LimitError, match="1,000 words"):
        mink("go " * 1001)
    assert len(mink("a" * 100_000).tokens) == 1
    with pytest.raises(LimitError, match="100,000 characters"):
        mink("a" * 100_001)


def test_with_segment_a_line_may_be_longer_but_not_a_word(records):
    below = "a" * 100_000
    found = records("--segment", stdin=f"{below} {below} {below}a stop", status=1)
    forms = [token["form"] for record in found for token in record.get("tokens", [])]
    assert forms == [below, below, "stop"]
    assert "100,000 characters" in found[-2]["error"]


def test_a_dictionary_set_may_have_twenty_megabytes_and_no_more(with_entries, tmp_path):
    entries = "get : S/NP : fetch\nit : NP : it"
    room = 20_000_000 - len(f"type order\n{entries}\n")
    (tmp_path / "notes.mink").write_text((("#" * 49_999 + "\n") * 400)[:room])
    assert with_entries(entries)("get it").meaning == "fetch(it)"
    with pytest.raises(LimitError, match="20 MB"):
        with_entries(entries + " ")


def test_a_term_may_be_nested_a_hundred_deep_and_no_more(with_entries):
    def entries(depth):
        return f"get : S/NP : fetch\nit : NP : {'f(' * depth}it{')' * depth}"

    assert with_entries(entries(100))("get it").meaning == f"fetch({'f(' * 100}it{')' * 100})"
    for depth in (101, 30_000):
        with pytest.raises(MinkError, match=r"order\.mink:3:.*nested more than 100 deep"):
            with_entries(entries(depth))


@pytest.mark.parametrize(
    "nest",
    [lambda depth: "(" * depth + "S" + ")" * depth, lambda depth: "S" + "/NP" * depth],
    ids=["brackets", "slashes"],
)
def test_a_category_may_be_nested_a_hundred_deep_and_no_more(with_entries, nest):
    assert with_entries(f"go : {nest(100)} : go")("okay").type == "unclassified"
    for depth in (101, 30_000):
        with pytest.raises(MinkError, match=r"order\.mink:2:.*nested more than 100 deep"):
            with_entries(f"go : {nest(depth)} : go")


def busy(rounds):
    """A term that does nothing a hundred times in each round, and then is `done`."""

    def times(n):
        return rf"(\f x. {'f(' * n}x{')' * n})"

    fifties, rest = divmod(rounds, 50)
    round = rf"{times(10)}({times(10)}(\y. y))"
    return rf"(\r. {times(fifties)}({times(50)}(r), {times(rest)}(r, done)))({round})"


def test_a_meaning_may_take_half_a_million_steps_and_no_more(with_entries):
    def reduces(rounds):
        try:
            return bool(reduce(read_term(busy(rounds)), 50_000))
        except LimitError:
            return False

    most = 10 * bisect(range(1000), False, key=lambda rounds: not reduces(rounds))
    below, above = (
        with_entries(f"get : S/NP : fetch\nit : NP : {busy(int(most * share))}")("get it")
        for share in (0.97, 1.03)
    )
    assert below.meaning == "fetch(done)"
    assert (above.type, "limit of 500,000 steps" in above.reason) == ("unclassified", True)
