import pytest

import mink_py
from mink_py.semantics.faults import DictionaryError

HEAD = "type greeting\nextends english/words.mink\n"


def loaded(folder, text):
    (folder / "greeting.mink").write_text(HEAD + text)
    return mink_py.load(dictionary=folder)


def test_a_test_takes_its_words_from_named_lists(tmp_path):
    shapes = 'shape warm = "greet" | "hug"\nshape any = warm | [word=meet|see]\n'
    mink = loaded(tmp_path, shapes + "accept words [lemma={any}|call word!={warm}] ...")
    types = [mink(f"{verb} the guest").type for verb in ("meet", "call", "hug", "pay")]
    assert types == ["greeting", "greeting", "unclassified", "unclassified"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('shape warm = "hi"\naccept [word={warn}]', "no shape is called 'warn'"),
        ('shape warm = "hi" "there"\naccept [word={warm}]', "'warm' is no list of words"),
        ("shape warm = [word={warm}]\naccept warm", "'warm' is defined by itself"),
    ],
)
def test_a_list_that_is_none_is_a_fault(tmp_path, text, cause):
    with pytest.raises(DictionaryError, match=cause):
        loaded(tmp_path, text)
