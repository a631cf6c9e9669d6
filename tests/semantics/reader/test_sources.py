import pytest

import mink_py
from mink_py.errors import Limit, LimitError, MinkError
from mink_py.plugin.dictionary_sets import open_set
from mink_py.semantics.faults import DictionaryError


def causes(folder):
    with pytest.raises(DictionaryError) as caught:
        open_set(folder)
    return [fault.cause for fault in caught.value.faults]


def test_a_file_that_is_included_twice_is_read_once(write_set):
    folder = write_set(
        t="type t\ninclude a.mink\ninclude b.mink\ngo : S : go", a="include b.mink", b="it : NP : it"
    )
    assert mink_py.load(dictionary=folder)("go").meaning == "go"


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (
            {"t": "type t\ninclude a.mink", "a": "include t.mink"},
            "include each other: t.mink → a.mink → t.mink",
        ),
        ({"t": "type t\ninclude word.mink", "words": ""}, "did you mean 'words.mink'?"),
        ({"t": "type t\ninclude ../other.mink"}, "outside the dictionary's folder"),
        ({"t": "type t", "u": "type t"}, "is already the dictionary of this type"),
        ({"t": "type unclassified"}, "choose another name"),
        ({"t": "type command\nextends inglish"}, "did you mean 'english'?"),
        ({"t": "type greeting\nextends english"}, "as in 'extends english/words.mink'"),
        ({"t": "type t\ninclude a.mink\nGo : S : a", "a": "go : S : b"}, "'go' as S is also defined at"),
    ],
)
def test_a_fault_in_how_files_fit_together_is_named(write_set, files, cause):
    (found,) = causes(write_set(**files))
    assert cause in found


def test_a_folder_with_no_type_is_no_set(write_set):
    with pytest.raises(MinkError, match="mink dict new"):
        open_set(write_set(words="it : NP : it"))


def test_a_set_past_the_limit_of_size_is_refused_unread(write_set):
    folder = write_set(t="type t")
    with (folder / "large.mink").open("wb") as file:
        file.truncate(Limit.DICTIONARY_BYTES + 1)
    with pytest.raises(LimitError, match="20 MB"):
        open_set(folder)


def test_a_domain_overrides_only_what_it_states(write_domain):
    mink = mink_py.load(dictionary=write_domain(r"the : NP/NP : \x. def(x)"))
    assert mink("give the dog a bone").meaning == "give(you, def(dog), a(bone))"


def test_a_fourth_type_needs_only_a_file(write_set):
    greeting = 'type greeting\nextends english\\words.mink\naccept words "hello" : \\x. greet(you)'
    mink = mink_py.load(dictionary=write_set(greeting=greeting, command="type command\nextends english"))
    assert [(each.type, each.meaning) for each in mink.pipe(["hello", "get it"])] == [
        ("greeting", "greet(you)"),
        ("command", "get(you, it)"),
    ]
    assert list(mink("hello").readings) == ["command", "greeting", "question", "statement"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it_means_the_same(write_set, encoding):
    folder = write_set()
    (folder / "T.MINK").write_bytes("type t\r\n“café” : S : café \r\n".encode(encoding))
    assert mink_py.load(dictionary=folder)("Café").meaning == "café"
