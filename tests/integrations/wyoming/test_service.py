import json
import os

import pytest

from mink_py.errors import MinkError
from mink_py.integrations.wyoming import service
from mink_py.integrations.wyoming.house import House, WatchedHouse

NOT_UNDERSTOOD = "Sorry, I did not understand that."
ORDERS = "format 2\ntype command\nextends english\nclass light\nclass area\n"
ORDERS += 'intent HassTurnOn + verb = "light" + name = light\n'


def test_conversations_are_kept_apart(uri, speaker):
    first, second = speaker(uri), speaker(uri, conversation_id="two")
    first("turn off the lights")
    assert second("the kitchen") == NOT_UNDERSTOOD
    assert first("the kitchen") == [("HassTurnOff", {"domain": "light", "area": "Kitchen"})]


def test_a_conversation_is_forgotten_after_two_minutes(start, speaker):
    now = [0.0]
    say = speaker(start(clock=lambda: now[0]))
    say("turn on the desk lamp")
    now[0] += 119
    assert say("turn it off") == [("HassTurnOff", {"name": "light.desk"})]
    now[0] += 121
    assert say("turn it on") == 'What do you mean by "it"?'


def test_the_oldest_conversation_gives_way(uri, speaker, monkeypatch):
    monkeypatch.setattr(service, "MOST_CONVERSATIONS", 2)
    speakers = [speaker(uri, conversation_id=name) for name in "abc"]
    for say in speakers:
        say("turn off the lights")
    assert [say("the kitchen") == NOT_UNDERSTOOD for say in reversed(speakers)] == [False, False, True]


def test_a_recent_release_is_asked_to_listen_for_the_answer(satellite):
    [event] = satellite.events("turn off the lights")
    assert (event.type, event.data["continue_conversation"]) == ("handled", True)
    assert event.data["context"] == satellite.context


def test_only_a_release_that_fills_templates_is_sent_one(say, satellite):
    assert say("what time is it") == satellite("what time is it") == [("HassGetCurrentTime", {})]
    assert say.heard == ["I can speak the answer only with Home Assistant 2026.6 or later."]
    assert satellite.heard[0].startswith("It is {{ slots.time")


def test_a_greeting_is_not_met_with_silence(say):
    assert say("hello") == [("HassRespond", {})]
    assert say.heard[0].startswith("I am Mink.")


def test_a_name_is_never_run_as_a_template(satellite):
    assert satellite("turn on heater 7") == [("HassTurnOn", {"name": "Heater {{ 7 }}"})]
    assert satellite.heard == ["OK: Heater  7 ."]


def test_another_language_is_refused(uri, speaker):
    assert speaker(uri, "de")("turn on the desk lamp") == "I understand only English."
    assert speaker(uri, "en-GB")("turn on the desk lamp") == [("HassTurnOn", {"name": "light.desk"})]


def test_a_changed_lists_file_is_read_again_unless_it_is_broken(start, speaker, write_set, tmp_path):
    lists, reports = tmp_path / "lists.json", []
    lists.write_text(json.dumps({"light": ["Beacon"]}))
    house = WatchedHouse({"dictionary": write_set(command=ORDERS), "lists": lists}, {}, reports.append)
    say, torch = speaker(start(house=house)), [("HassTurnOn", {"name": "Torch"})]
    assert say("light the torch") == NOT_UNDERSTOOD
    lists.write_text(json.dumps({"light": ["Beacon", "Torch"]}))
    assert say("light the torch") == torch
    lists.write_text("{")
    assert say("light the torch") == say("light the torch") == torch
    os.remove(lists)
    assert say("light the torch") == torch
    assert len(reports) == 3 and "this is not JSON" in reports[1]


def test_an_area_that_is_not_listed_is_an_error(watched):
    with pytest.raises(MinkError, match=r"no one area called 'Kitchn'.*Kitchen"):
        House(watched.current().mink, {"": "Kitchn"})
