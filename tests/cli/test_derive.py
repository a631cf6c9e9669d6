import json
from pathlib import Path

import pytest

from mink_py.logic.reader import read_term

# With each sentence: its meaning, and the rules beyond application that its normal form needs.
FIGURE_1 = [
    ("Anna met Manny", "meet(manny, anna)", set()),
    ("Anna met and might marry Manny", "and(might(marry(manny), anna), meet(manny, anna))", {">B", "<Φ>"}),
    ("Anna met and John married Manny", "and(marry(manny, john), meet(manny, anna))", {">T", ">B", "<Φ>"}),
    (
        "Anna gave Manny apples and John mangoes",
        "and(give(john, mangoes, anna), give(manny, apples, anna))",
        {"<T", "<B", "<Φ>"},
    ),
    (
        "Anna likes films that John watched without praising",
        r"like(that(\x. without(praise(x), watch(x), john), films), anna)",
        {">T", ">B", "<Sx"},
    ),
]


def derive(cli, *arguments):
    result = cli("derive", *arguments, "--format", "json")
    assert (result.returncode, result.stderr) == (0, "")
    return json.loads(result.stdout)


@pytest.mark.parametrize(("text", "meaning", "rules"), FIGURE_1)
def test_every_rule_works_with_its_term_and_only_where_needed(cli, text, meaning, rules):
    for strategy in ("normal", "revealing"):
        record = derive(cli, text, "--dictionary", "coordination", "--strategy", strategy, "--prefixes")
        assert read_term(record["meaning"]) == read_term(record["prefixes"][-1]) == read_term(meaning)
    drawn = cli("derive", text, "--dictionary", "coordination").stdout.split("\n\n")[0]
    assert {line.strip("─") for line in drawn.split() if "─" in line} - {"", "<", ">"} == rules


def test_the_drawing(cli):
    assert cli("derive", "Anna met Manny", "--dictionary", "coordination", "--prefixes").stdout == (
        "Anna  met        Manny\n"
        "────  ─────────  ─────\n"
        "NP    (S\\NP)/NP  NP\n"
        "      ───────────────>\n"
        "      S\\NP\n"
        "─────────────────────<\n"
        "S\n"
        "\n"
        "step  stack  words           category   term\n"
        "S     1      Anna            NP         anna\n"
        "S     2      met             (S\\NP)/NP  meet\n"
        "S     3      Manny           NP         manny\n"
        "RR    2      met Manny       S\\NP       meet(manny)\n"
        "RL    1      Anna met Manny  S          meet(manny, anna)\n"
        "\n"
        "word   prefix\n"
        "Anna   λx.x(anna)\n"
        "met    λx.meet(x, anna)\n"
        "Manny  meet(manny, anna)\n"
        "\n"
        "statement: meet(manny, anna)\n"
    )


@pytest.mark.parametrize(
    ("text", "dictionary"),
    [
        ("did you get it", "english"),
        ("did you get it", "minimal"),
        ("John kicked the bucket", "idioms"),
        ("could you bring the mug to the kitchen and turn the light off", "robot"),
    ],
)
@pytest.mark.parametrize("strategy", ["normal", "revealing"])
def test_the_meaning_is_that_of_analyze(cli, text, dictionary, strategy):
    analysed = json.loads(cli("analyze", text, "--dictionary", dictionary, "--format", "json").stdout)
    record = derive(cli, text, "--dictionary", dictionary, "--strategy", strategy, "--prefixes")
    assert record["meaning"] == record["prefixes"][-1] == analysed["meaning"] is not None
    assert len(record["prefixes"]) == record["steps"].count("S") == len(analysed["tokens"])


def test_a_fragment_has_a_derivation_though_it_has_no_type(cli):
    record = derive(cli, "the blue box", "--prefixes")
    assert (record["type"], record["category"]) == ("unclassified", "NP")
    assert record["prefixes"] == ["λx.the(x)", "λx.the(blue(x))", "the(blue(box))"]
    assert "prefixes" not in derive(cli, "the blue box")


def test_a_word_with_no_entry_leaves_the_categories_and_is_named(cli):
    record = derive(cli, "Anna met Zed", "--dictionary", "coordination", "--prefixes")
    assert (record["category"], record["meaning"], record["prefixes"]) == ("S", None, None)
    assert "'Zed'" in record["reason"]


@pytest.mark.parametrize(("text", "message"), [(" ", "there are no words"), ("a " * 1001, "limit of 1,000")])
def test_refusals(cli, text, message):
    result = cli("derive", text)
    assert (result.returncode, result.stdout) == (1, "")
    assert message in result.stderr


def test_a_word_cannot_drive_the_terminal(cli):
    assert "\x1b" not in cli("derive", "get \x1b[2J it", "--prefixes").stdout


def test_the_coordination_dictionary_passes_its_examples(cli):
    assert cli("dict", "test", "coordination").returncode == 0


def test_the_parser_and_the_english_dictionary_give_the_papers_steps(cli):
    text = "John likes mangoes from India madly"
    assert " ".join(derive(cli, text)["steps"]) == "S S S S S RR RR RR S RR RL"
    assert max(derive(cli, text, "--strategy", "revealing")["stack"]) == 3


def test_the_manual_shows_what_the_commands_print(cli):
    page = (Path(__file__).parents[2] / "docs" / "connected-meaning.md").read_text("utf-8")
    text = "Anna met and might marry Manny"
    assert cli("derive", text, "--dictionary", "coordination", "--prefixes").stdout in page
    streamed = cli("stream", "--engine", "adjoining", stdin="I moved the big red box").stdout.splitlines()
    assert "\n".join(["| grep prefix", *(line for line in streamed if "prefix" in line), "```"]) in page
