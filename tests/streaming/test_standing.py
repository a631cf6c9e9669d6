from mink_py.events import ArcEvent, GuessEvent, RevokeEvent, UtteranceEvent
from mink_py.streaming.standing import Standing


def test_a_revoke_brings_back_what_was_replaced_and_what_was_closed(mink):
    first, second, closing = ArcEvent(2, 1, 2, "obj"), ArcEvent(3, 3, 2, "det"), UtteranceEvent(4, mink("go"))
    standing = Standing()
    for event in (first, second):
        assert standing.add(event) == []
    assert standing.open() == {("arc", 2): second}
    standing.add(closing)
    assert standing.open() == {}
    assert standing.add(RevokeEvent(2)) == [second, closing]
    assert standing.open() == {("arc", 2): first}


def test_only_the_last_two_thousand_words_are_remembered():
    standing = Standing()
    for heard in range(1, 5001):
        standing.add(GuessEvent(heard, "command"))
    assert standing.add(RevokeEvent(0))[0].heard == 3000
