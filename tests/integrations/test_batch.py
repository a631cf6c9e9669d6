from concurrent.futures import Future
from itertools import count, islice

from mink_py.formats.utterances import Passage
from mink_py.integrations.batch import BATCH_CHARACTERS, Printout, in_order


def test_endless_input_is_read_only_a_window_ahead_and_answered_in_order():
    def submit(batch):
        future = Future()
        future.set_result([Printout(str(position)) for position, _ in batch])
        return future

    positions = count(1)
    items = ((position, Passage("in", position, "a" * (BATCH_CHARACTERS // 10))) for position in positions)
    results = islice(in_order(items, submit, window=3), 100)
    assert [result.output for result in results] == [str(position) for position in range(1, 101)]
    assert next(positions) == 121
