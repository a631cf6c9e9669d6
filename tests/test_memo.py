from hypothesis import given
from hypothesis import strategies as st

from mink_py.memo import MOST_QUERIES, Memo

KEYS = st.sampled_from([None, "", "a", "ab", -1, -2, 2**61])  # -1 and -2 have one hash


@given(st.lists(st.tuples(KEYS, KEYS, KEYS), max_size=200))
def test_a_memo_remembers_what_a_dict_does(questions):
    memo, known = Memo(), {}
    for number, keys in enumerate(questions):
        query = memo.query(*keys)
        assert query.answer == known.get(keys)
        query.answer = known[keys] = number


def test_equal_keys_need_not_be_the_same_objects():
    memo = Memo()
    assert memo.query("nsubj", None, None) is memo.query("nsubj:pass".partition(":")[0], None, None)


def test_a_full_memo_keeps_what_it_has_and_takes_no_more():
    memo = Memo()
    for number in range(MOST_QUERIES + 1):
        memo.query(number, None, None).answer = number
    assert memo.query(MOST_QUERIES - 1, None, None).answer == MOST_QUERIES - 1
    assert memo.query(MOST_QUERIES, None, None).answer is None
