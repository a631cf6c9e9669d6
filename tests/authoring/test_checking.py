import pytest

from mink_py.authoring.checking import check
from mink_py.authoring.workspace import Workspace

FAULTY = r"""cup : NP
mug < nuon
class a < a
jug : NP : jug
jug : NP : pot
bring : (S/PP)/NP : \x. Bringing(Theme=x)
loop : NP : (\x. x(x))(\x. x(x))
include words.mink
"""


def test_every_kind_of_fault_is_found_in_one_run(write_domain):
    faults = check(Workspace(write_domain(FAULTY, **{"t.examples": "go => command : go("})))
    assert [(fault.place.file[-5:], fault.line, fault.column) for fault in faults] == [
        ("mples", 1, 20),
        *((".mink", line, column) for line, column in enumerate([9, 7, 11], 1)),
        *((".mink", line, column) for line, column in enumerate([1, 21, 13, 9], 5)),
    ]
    assert "'bring' takes 2 arguments by its category, but its term takes 1" in faults[5].cause
    assert "does not reduce" in faults[6].cause


@pytest.mark.parametrize(
    "words",
    [r"sleep : S\NP : sleep", r"do : (S\NP)/(S\NP) : \p. p", r"very : X|X : \p. very(p)", "a : Y : a"],
)
def test_a_term_may_leave_out_what_it_would_only_pass_on(write_domain, words):
    assert check(Workspace(write_domain(words))) == []


@pytest.mark.parametrize(
    "words", [r"cup < noun : \x. cup(x)", r"nap < verb : S\NP/NP", r"class c < verb : \a b. f(a)" + "\nx < c"]
)
def test_a_term_must_fit_a_category_that_it_meets_by_inheritance(write_domain, words):
    (fault,) = check(Workspace(write_domain(words)))
    assert (fault.line, fault.place.file[-10:]) == (1, "words.mink")
    assert "by its category" in fault.cause


def test_a_draft_is_checked_in_place_of_the_saved_file(write_domain):
    folder = write_domain("cup < noun")
    (fault,) = check(Workspace(folder, drafts={folder / "words.mink": "\ncup < nuon"}))
    assert fault.line == 2
    assert check(Workspace(folder)) == []


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("fan : np : fan", "categories are in capitals; did you mean 'NP'?"),
        ("$number < noun", "no word is spelt '$number'; for any number in digits, write $digits"),
    ],
)
def test_an_entry_that_could_never_match_is_a_fault(write_domain, words, cause):
    assert [fault.cause for fault in check(Workspace(write_domain(words)))] == [cause]


def test_a_file_that_an_editor_named_txt_is_a_fault(write_domain):
    folder = write_domain("fan < noun")
    (folder / "more.mink.txt").write_text("lamp < noun\n")
    (folder / "said.txt").write_text("the fan\n")
    causes = [fault.cause for fault in check(Workspace(folder))]
    assert causes == ["this file is not read; rename it to more.mink"]
