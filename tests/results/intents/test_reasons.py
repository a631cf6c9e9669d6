from mink_py.results.intents import reasons


def test_a_missing_slot_is_asked_for_in_words():
    asked = reasons.missing(["milkAmount", "volume_level", "city.departure"])
    assert asked.detail == "Please tell me the milk amount, volume level and city departure."
    assert asked.missing == ("milkAmount", "volume_level", "city.departure")
