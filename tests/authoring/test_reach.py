import pytest

from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace

SET = """format 2
type command
extends english
class lamp
class room
orb < lamp
globe < lamp
phrase amount = $number(0..100) "%"?, "full"|"max" => 100,  # a comment, with a comma
  "halfway" => 50
phrase where = "in" room, "here" {@scope=here}
intent Dim
  + verb = "dim"|"fade"
  + name = lamp, "everything" {all=yes, wide=yes}
  + level? = "to" amount
  + where?
  + {kind=light}
intent Later
  + "in" $duration(hours, minutes, seconds)
  + order = $order
"""
AMOUNTS = ['$number(0..100) "%"?', '"full"|"max" => 100', '"halfway" => 50']
PLACES = ['"in" room', '"here" {@scope=here}']
EVERYTHING = '+ name = "everything" {all=yes, wide=yes}'


@pytest.mark.parametrize(
    ("said", "lines", "rows"),
    [
        (
            ["fade the orb"],
            [5, 7, 17],
            [*AMOUNTS, *PLACES, EVERYTHING, '+ level? = "to" amount', "+ where?"],
        ),
        (
            ["dim everything to max here", "to halfway dim the globe"],
            [5, 6, 17],
            [AMOUNTS[0], PLACES[0]],
        ),
        (["in five minutes dim the orb"], [5, 7, 11], [*AMOUNTS, *PLACES]),
    ],
)
def test_what_no_example_says_is_listed(tmp_path, said, lines, rows):
    (tmp_path / "command.mink").write_text(SET)
    (tmp_path / "tests.examples").write_text("".join(f"{text} => nothing done\n" for text in said))
    report = run_examples(Workspace(tmp_path))
    assert [place.line for place in report.unreached] == lines
    assert [each.row for each in report.unreached_rows] == rows
