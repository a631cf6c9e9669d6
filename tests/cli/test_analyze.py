import json
import unicodedata

import pytest

CLEAN = 'don\'t open the door\nwhere is the café\nI said "stop"\n'
GOLD = """\
# sent_id = gold
# text = Water flowers!
1	Water	water	VERB	VB	Mood=Imp	0	root	_	_
2	flowers	flower	NOUN	NNS	_	1	obj	_	SpaceAfter=No
3	!	!	PUNCT	.	_	1	punct	_	_

"""


def test_each_argument_gets_a_record_in_order(records):
    found = records("--dictionary", "minimal", "did you get it", "get that one", "okay")
    assert [(record["type"], record["meaning"]) for record in found] == [
        ("question", "report(get(you, it))"),
        ("command", "get(you, find-reference(one))"),
        ("unclassified", None),
    ]


def test_standard_input_has_an_utterance_on_each_line_that_is_not_blank(records):
    assert [record["text"] for record in records(stdin="get it\n\n \t\n stop ")] == ["get it", "stop"]


def test_files_are_read_in_turn(records, tmp_path):
    (tmp_path / "a").write_text("go")
    (tmp_path / "b").write_text("stop")
    found = records("--file", tmp_path / "a", "--file", "-", "--file", tmp_path / "b", stdin="wait")
    assert [record["text"] for record in found] == ["go", "wait", "stop"]


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.replace("\n", "\r\n\r\n").encode("utf-16"),
        CLEAN.replace(" ", "\xa0").encode("cp1252"),
        unicodedata.normalize("NFD", CLEAN).replace("\n", "\r").rstrip().encode("utf-8-sig"),
    ],
    ids=["Notepad", "Word", "Mac"],
)
def test_a_file_as_people_save_it_gives_the_same_records(records, saved):
    assert records(stdin=saved) == records(stdin=CLEAN)


@pytest.mark.parametrize("typed", [CLEAN.upper(), CLEAN.replace("'", "’").replace('"stop"', "“stop”")])
def test_capitals_and_curly_quotes_change_no_answer(records, typed):
    def answers(text):
        return [(record["type"], record["meaning"]) for record in records(stdin=text)]

    assert answers(typed) == answers(CLEAN)


def test_encoding_settles_an_ambiguous_file(records):
    saved = "don’t go".encode("mac-roman")
    assert "--encoding" in records(stdin=saved, status=1)[0]["error"]
    assert records("--encoding", "mac-roman", stdin=saved)[0]["text"] == "don’t go"


def test_an_argument_that_is_not_utf8_is_decoded_like_a_file(records):
    assert records("the caf\udce9")[0]["text"] == "the café"


def test_conllu_gives_its_text_and_words_and_on_request_its_tree(records, tmp_path):
    (tmp_path / "gold.conllu").write_text(GOLD.replace("\twater\t", "\tsprinkle\t"))
    (parsed,) = records("--file", tmp_path / "gold.conllu")
    (kept,) = records("--file", tmp_path / "gold.conllu", "--keep-trees")
    assert parsed["text"] == kept["text"] == "Water flowers!"
    assert (parsed["tokens"][0]["lemma"], kept["tokens"][0]["lemma"]) == ("water", "sprinkle")
    assert (kept["type"], [token["head"] for token in kept["tokens"]]) == ("command", [0, 1, 1])


def test_a_kept_tree_needs_no_lemmas_or_fine_tags(records):
    bare = "1\tget\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\tit\t_\tPRON\t_\t_\t1\tobj\t_\t_\n"
    assert records("--input", "conllu", "--keep-trees", stdin=bare) == records("get it")


def test_a_broken_sentence_keeps_its_place_and_the_rest_are_done(cli):
    broken = GOLD.replace("1\tobj", "7\tobj")
    result = cli(
        "analyze", "--input", "conllu", "--keep-trees", "--format", "json", stdin=GOLD + broken + GOLD
    )
    first, refusal, last = map(json.loads, result.stdout.splitlines())
    assert refusal == {"error": "<stdin>:10: word 2 ('flowers') has the head '7', not 0 to 3", "line": 10}
    assert (first["type"], last["type"]) == ("command", "command")
    assert (result.returncode, result.stderr) == (1, refusal["error"] + "\n")


def test_segment_finds_utterances_whatever_the_lines(records):
    found = records("--segment", stdin="Open the\ndoor. Did you\n\nget it?")
    assert [(record["text"], record["type"]) for record in found] == [
        ("Open the door.", "command"),
        ("Did you get it?", "question"),
    ]


def test_segment_gives_no_type_on_either_side_of_a_refused_line(records):
    saved = "Is the café open? Get the box\n".encode() + b"and don\xff't\n\nopen the door. Did you get it?\n"
    found = records("--segment", stdin=saved, status=1)
    assert [(record.get("text"), record.get("type")) for record in found] == [
        ("Is the café open?", "question"),
        ("Get the box", "unclassified"),
        (None, None),
        ("open the door.", "unclassified"),
        ("Did you get it?", "question"),
    ]
    assert found[3]["reason"].startswith("part of the utterance was lost: <stdin>:2: byte 0xFF")


def test_tables_and_subtitles_are_read_as_such(records):
    subtitles = "1\n00:00:01,000 --> 00:00:02,000\n<i>Open</i>\nthe door.\n"
    for options in ([], ["--segment"]):
        assert [record["text"] for record in records(*options, stdin=subtitles)] == ["Open the door."]
    table = "id,text,reply\n1,get it,no\n"
    assert [record["text"] for record in records("--text-column", "reply", stdin=table)] == ["no"]
    assert [record["text"] for record in records("--input", "text", stdin=table)] == table.splitlines()


def test_segment_runs_conllu_sentences_together_and_reports_a_broken_one(records):
    found = records("--segment", "--input", "conllu", stdin=GOLD + "1\tbroken\n\n" + GOLD, status=1)
    assert [record["line"] for record in found if "error" in record] == [7]
    assert [token["form"] for record in found for token in record.get("tokens", [])] == [
        "Water",
        "flowers",
        "!",
    ] * 2


@pytest.mark.parametrize("format", ["text", "json", "conllu"])
def test_markup_and_escape_codes_stay_text(cli, format):
    printed = cli("analyze", "--format", format, "get the [bold]box[/] \x1b[2J \x9b31m \x07 \u202e").stdout
    assert "[bold]box[/]" in printed
    assert not set(printed) & set("\x1b\x9b\x07\u202e")


def test_output_goes_to_the_file_even_if_that_is_the_input(cli, tmp_path):
    (tmp_path / "both").write_text("get it\n")
    result = cli("analyze", "--file", tmp_path / "both", "--output", tmp_path / "both")
    assert (result.returncode, result.stdout) == (0, "")
    assert (tmp_path / "both").read_text() == cli("analyze", "get it").stdout


def test_an_input_is_not_replaced_by_output_that_lacks_a_refused_sentence(cli, tmp_path):
    both = tmp_path / "both.conllu"
    both.write_text(GOLD + "1\tbroken\n")
    result = cli("analyze", "--file", both, "--format", "conllu", "--output", both)
    assert result.returncode == 1 and "both.conllu: not replaced" in result.stderr
    assert both.read_text() == GOLD + "1\tbroken\n"


def test_a_run_that_fails_midway_leaves_the_old_output(cli, tmp_path):
    (tmp_path / "out").write_text("old")
    (tmp_path / "notes.pdf").write_text("%PDF-1.7")
    result = cli("analyze", "get it", "--file", tmp_path / "notes.pdf", "--output", tmp_path / "out")
    assert result.returncode == 1 and "notes.pdf: this is a PDF file" in result.stderr
    assert (tmp_path / "out").read_text() == "old"
    assert list(tmp_path.glob("*.part")) == []


@pytest.mark.parametrize("option", ["--file", "--dictionary", "--model", "--engine"])
def test_something_missing_is_named_before_any_output(cli, option):
    result = cli("analyze", "get it", option, "absent")
    assert (result.returncode, result.stdout) == (1, "")
    assert "absent" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "--format xml",
        "--keep-trees",
        "--input conllu --keep-trees --segment",
        "--input conllu stop",
        "--file a.txt --file b.conllu",
        "--encoding klingon",
        "--jobs 0",
    ],
)
def test_wrong_usage_exits_with_2(cli, arguments):
    result = cli("analyze", *arguments.split())
    assert (result.returncode, result.stdout) == (2, "")
    assert "Usage:" in result.stderr


def test_a_file_given_as_text_gets_a_hint(cli, tmp_path):
    (tmp_path / "said.txt").write_text("get it\n")
    assert "write --file before it" in cli("analyze", tmp_path / "said.txt").stderr
