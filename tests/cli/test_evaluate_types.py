import csv
import json

import pytest

TABLE = """\
text\tlabel
did you get it\tquestion
get that one\tcommand
I got that one\tstatement
I got it\tcommand
get the zorp\tcommand
that one\tfragment
"""
HOSTILE = "=<img src=x onerror=alert(1)></td><script>alert(2)</script>\x1b[2J"


@pytest.fixture
def evaluate(cli, tmp_path):
    def run(*options, table=TABLE, dictionary="minimal"):
        (tmp_path / "labels.tsv").write_text(table, "utf-8")
        return cli("evaluate", "types", tmp_path / "labels.tsv", "--dictionary", dictionary, *options)

    return run


def test_json_has_the_scores_the_outcomes_and_the_causes(evaluate):
    report = json.loads(evaluate("--format", "json").stdout)
    assert {type: each["f"] for type, each in report["types"].items()} == {
        "command": 0.5,
        "question": 1.0,
        "statement": 0.6667,
    }
    assert (report["macro_f"], report["coverage"], report["accuracy"]) == (0.7222, 0.8, 0.6667)
    assert report["outcomes"] == {"no dictionary": 1, "right": 3, "wrong": 1, "several": 0}
    assert report["fragments"] == {"unclassified": 1, "total": 1}
    assert [(each["cause"].split(":")[0], each["utterances"][0]["line"]) for each in report["errors"]] == [
        ("command left unclassified", 6),
        ("command taken for statement", 5),
    ]


def test_two_dictionaries_that_convert_are_the_outcome_several(evaluate, tmp_path):
    (tmp_path / "twins").mkdir()
    for type in ("order", "plea"):
        (tmp_path / "twins" / f"{type}.mink").write_text(
            f"type {type}\nget : S/NP : \\x. get(x)\nit : NP : it\n"
        )
    result = evaluate("--format", "json", table="text,label\nget it,Order\n", dictionary=tmp_path / "twins")
    assert json.loads(result.stdout)["outcomes"]["several"] == 1


def test_text_shows_each_error_with_its_line(evaluate):
    shown = evaluate().stdout
    assert "Macro F: 0.722\n" in shown
    assert "command left unclassified: a word is not listed\n           line 6: get the zorp\n" in shown


def test_spoken_form_loses_a_question_mark(evaluate):
    table = "text,label\nHe was a carpenter?,question\n"
    assert evaluate("--min-f", "1", table=table, dictionary="english").returncode == 0
    spoken = evaluate("--spoken", table=table, dictionary="english").stdout
    assert "written with a question mark\n           line 2: he was a carpenter\n" in spoken


def test_min_f_is_a_check(evaluate):
    assert evaluate("--min-f", "0.72").returncode == 0
    failed = evaluate("--min-f", "0.73")
    assert (failed.returncode, failed.stderr) == (1, "macro F is 0.7222, below --min-f 0.73\n")


def test_refused_rows_fail_the_run_and_the_rest_are_scored(evaluate):
    result = evaluate(table=f"{TABLE}go\torder\n{'go ' * 1001}\tcommand\n")
    assert result.returncode == 1
    assert result.stdout.startswith("6 utterances, as written, 2 refused\n")
    assert "labels.tsv:8: the label 'order' is not known" in result.stderr
    assert "labels.tsv:9: " in result.stderr


def test_the_report_is_never_written_over_the_labels(evaluate, tmp_path):
    assert evaluate("-o", tmp_path / "labels.tsv").returncode == 2
    assert (tmp_path / "labels.tsv").read_text() == TABLE


def test_text_stays_text_in_a_terminal_and_a_spreadsheet(evaluate, tmp_path):
    table = f"{TABLE}{HOSTILE}\tcommand\n"
    assert "\x1b" not in evaluate(table=table).stdout
    evaluate("-o", tmp_path / "out.csv", table=table)
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [row["found"] for row in rows[:2]] == ["question", "command"]
    assert rows[-1]["text"] == "'" + HOSTILE.replace("\x1b", "\\x1b")


def test_the_page_draws_its_plots_fetches_nothing_and_keeps_text_as_text(evaluate, browser, tmp_path):
    report = tmp_path / "report.html"
    evaluate("-o", report, table=f"{TABLE}{HOSTILE}\tcommand\n")
    page = browser.new_page()
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(report.as_uri())
    page.get_by_text("a word is not listed").click()
    assert page.get_by_text("<script>alert(2)</script>").first.is_visible()
    assert page.locator("img, script").count() == 0
    command, question, *_ = (bar.bounding_box()["width"] for bar in page.locator("rect.recall").all())
    assert command / question == pytest.approx(0.25, abs=0.01)
    assert fetched == [report.as_uri()]


def test_a_report_names_a_file_with_its_set(cli, tmp_path):
    (tmp_path / "mine").mkdir()
    labels = tmp_path / "mine/test.tsv"
    labels.write_text("text\ttype\nget it\tquestion\n")
    assert "accepted by english/command.mink:" in cli("evaluate", "types", labels).stdout
    assert "<td>mine/test.tsv:2</td>" in cli("evaluate", "types", labels, "--format", "html").stdout
