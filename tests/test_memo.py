from concurrent.futures import ThreadPoolExecutor

from hypothesis import given
from hypothesis import strategies as st

from mink_py.memo import MOST_ANSWERS, Memo

KEYS = st.sampled_from([None, "", "a", "ab", ("a", "b"), -1, -2, 2**61])  # -1 and -2 have one hash


@given(st.lists(st.tuples(KEYS, KEYS, KEYS), max_size=200))
def test_a_memo_remembers_what_a_dict_does(questions):
    memo, known = Memo(), {}
    for number, keys in enumerate(questions):
        assert memo.get(*keys) == known.get(keys)
        if keys not in known:
            known[keys] = memo.keep(*keys, number)
    assert [memo.get(*keys) for keys in known] == list(known.values())


def test_equal_keys_need_not_be_the_same_objects():
    memo = Memo()
    memo.keep("nsubj", None, None, "subject")
    assert memo.get("nsubj:pass".partition(":")[0], None, None) == "subject"


def test_threads_lose_no_answer():
    memo = Memo()
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda number: memo.keep(number, None, None, -number), range(2000)))
    assert [memo.get(number, None, None) for number in range(2000)] == list(range(0, -2000, -1))


def test_a_full_memo_keeps_what_it_has_and_takes_no_more():
    memo = Memo()
    for number in range(MOST_ANSWERS + 1):
        memo.keep(number, None, None, number)
    assert memo.get(MOST_ANSWERS - 1, None, None) == MOST_ANSWERS - 1
    assert memo.get(MOST_ANSWERS, None, None) is None
