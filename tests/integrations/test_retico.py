import copy
import queue

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import Limit
from mink_py.streaming.standing import subject

retico = pytest.importorskip("retico_core")
MinkModule = pytest.importorskip("mink_py.integrations.retico").MinkModule
ADD, UPDATE, REVOKE, COMMIT = retico.UpdateType


class Recognizer(retico.AbstractTriggerModule):
    """Revises its words with retico's own helper, as retico's recognizers do."""

    name = description = staticmethod(lambda: "Recognizer")
    output_iu = staticmethod(lambda: retico.text.SpeechRecognitionIU)

    def word(self, text, final=False):
        unit = self.create_iu()
        unit.set_asr_results([], text, 0, 0, final)
        return unit

    def hypothesis(self, text, commit=False):
        message, added = retico.text.get_text_increment(self, text)
        for word in added:
            self.current_output.append(self.word(word))
            message.add_iu(self.current_output[-1], ADD)
        if commit:
            message.add_ius([(COMMIT, unit) for unit in self.current_output])
            self.current_output = []
        return message


class Consumer:
    """Keeps what a module's updates leave, and checks that each is in order."""

    def __init__(self, module):
        self.module, self.open, self.committed = module, [], []

    def send(self, message):
        for unit, update in self.module.process_update(message) or ():
            if update is ADD:
                self.open.append(unit)
            else:
                self.open.remove(unit)
                self.committed += [unit] * (update is COMMIT)

    def each(self, *updates):
        for unit, update in updates:
            self.send(retico.UpdateMessage.from_iu(unit, update))

    def texts(self):
        return [unit.payload["text"] for unit in self.committed if unit.payload["event"] == "utterance"]


def test_a_running_network_carries_add_revoke_and_commit(mink):
    received = queue.Queue()
    recognizer, module = Recognizer(), MinkModule(mink)
    sink = retico.debug.CallbackModule(lambda message: received.put(list(message)), sleep_interval=0.005)
    recognizer.subscribe(module)
    module.subscribe(sink)
    retico.network.run(recognizer)
    try:
        recognizer.append(recognizer.hypothesis("get"))
        [(guess, update)] = [each for each in received.get(timeout=60) if each[0].payload["event"] == "guess"]
        assert (guess.payload["type"], guess.grounded_in.text, update) == ("command", "get", ADD)
        recognizer.append(recognizer.hypothesis("did you get it", commit=True))
        updates = received.get(timeout=60)
    finally:
        retico.network.stop(recognizer)
    assert (guess, REVOKE) in updates and guess.revoked
    verdict, update = updates[-1]
    assert (verdict.event.analysis.type, verdict.grounded_in.text) == ("question", "it")
    assert (update, verdict.committed) == (COMMIT, True)


sentences = st.lists(st.sampled_from(["get", "the", "box", "did", "you", "I", "don't", "It."]), max_size=9)


@pytest.mark.parametrize("segment", [False, True])
@settings(max_examples=40)
@given(steps=st.lists(st.tuples(st.integers(0, 4), sentences), min_size=1, max_size=4))
def test_the_units_that_stand_are_the_latest_events_for_the_words_that_stand(mink, segment, steps):
    recognizer, consumer, units = Recognizer(), Consumer(MinkModule(mink, segment=segment)), []
    for dropped, added in steps:
        consumer.each(*[(units.pop(), REVOKE) for _ in range(min(dropped, len(units)))])
        for word in added:
            units.append(recognizer.word(word))
            consumer.each((units[-1], ADD))
    stream, latest, utterances = mink.stream(segment=segment), {}, 0
    for event in [event for unit in units for event in stream.feed(unit.text)]:
        latest[utterances, subject(event)] = str(event.to_dict())
        utterances += event.event == "utterance"
    assert sorted(str(unit.payload) for unit in consumer.open) == sorted(latest.values())
    assert all(unit.grounded_in is units[unit.payload["heard"] - 1] for unit in consumer.open)
    consumer.each(*[(unit, COMMIT) for unit in units])
    assert (consumer.open, " ".join(consumer.texts()).split()) == ([], [unit.text for unit in units])


def test_a_word_in_the_middle_can_be_revoked_or_updated_even_by_a_copy(mink):
    consumer = Consumer(MinkModule(mink))
    get, the, red, fox = map(Recognizer().word, ["get", "the", "red", "fox"])
    consumer.each((get, ADD), (the, ADD), (red, ADD), (fox, ADD), (copy.copy(red), REVOKE))
    the.text = "that old"
    consumer.each((the, UPDATE), (fox, COMMIT), (get, COMMIT))
    assert consumer.texts() == ["get that old fox"]


def test_a_final_unit_ends_the_utterance_and_a_late_revoke_is_logged(mink, caplog):
    consumer, unit = Consumer(MinkModule(mink)), Recognizer().word("get it", final=True)
    consumer.each((unit, ADD), (unit, COMMIT), (unit, REVOKE))
    assert (consumer.texts(), consumer.open) == (["get it"], [])
    assert "cannot revoke 'get it'" in caplog.text


def test_words_that_are_committed_one_by_one_can_be_left_to_the_segmenter(mink):
    consumer = Consumer(MinkModule(mink, segment=True, end_on_commit=False))
    for unit in map(Recognizer().word, ["Get", "the", "box.", "Did", "you", "get", "it?", "I"]):
        consumer.each((unit, ADD), (unit, COMMIT))
    assert consumer.texts() == ["Get the box.", "Did you get it?"]


def test_words_too_old_to_revoke_are_committed_without_being_asked(mink, monkeypatch):
    monkeypatch.setattr(Limit, "UTTERANCE_WORDS", 5)
    consumer = Consumer(MinkModule(mink, segment=True))
    consumer.each(*[(unit, ADD) for unit in map(Recognizer().word, ["Get", "it."] * 5)])
    assert consumer.texts() == ["Get it."] * 2


def test_an_utterance_past_the_limit_is_dropped_whole_and_the_module_goes_on(mink, caplog):
    recognizer, consumer = Recognizer(), Consumer(MinkModule(mink))
    units = [recognizer.word(text) for text in ("get the", "box " * 1000, "down")]
    consumer.each(*[(unit, ADD) for unit in units], *[(unit, COMMIT) for unit in units])
    consumer.send(recognizer.hypothesis("go", commit=True))
    assert (consumer.texts(), consumer.open) == (["", "go"], [])
    assert caplog.text.count("limit of 1,000 words") == 1


def test_a_saved_network_keeps_its_dictionary(tmp_path):
    retico.network.save(MinkModule(dictionary="minimal", segment=True), str(tmp_path / "network"))
    [module], _ = retico.network.load(str(tmp_path / "network.rtc"))
    consumer = Consumer(module)
    consumer.each((Recognizer().word("get the zeppelin", final=True), ADD))
    assert module.segment and "zeppelin" in consumer.committed[-1].payload["reason"]


def test_a_revoke_that_leaves_only_committed_words_ends_the_utterance(mink):
    consumer = Consumer(MinkModule(mink))
    get, uh, go = map(Recognizer().word, ["get it", "uh", "go"])
    consumer.each((get, ADD), (uh, ADD), (get, COMMIT), (uh, REVOKE), (go, ADD), (go, COMMIT))
    assert consumer.texts() == ["get it", "go"]


@pytest.mark.parametrize("fault", ["update", "bytes", "limit"])
def test_a_lost_word_leaves_no_order(mink, fault):
    consumer = Consumer(MinkModule(mink))
    do, get, last, go = map(Recognizer().word, ["do", "get it", "now", "get it"])
    consumer.each((do, ADD), (get, ADD), (do, COMMIT))
    if fault == "update":
        do.text = "don't"
        consumer.each((do, UPDATE))
    else:
        consumer.each((Recognizer().word(b"not" if fault == "bytes" else "not " * 1000), ADD))
    consumer.each((last, ADD), (last, COMMIT), (go, ADD), (go, COMMIT))
    lost, whole = [unit.payload for unit in consumer.committed if unit.payload["event"] == "utterance"]
    assert (lost["type"], whole["type"]) == ("unclassified", "command") and "was lost" in lost["reason"]
