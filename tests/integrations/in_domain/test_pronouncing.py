import pytest

from mink_py.integrations.in_domain.pronouncing import Pronouncer


@pytest.fixture(scope="module")
def pronounce():
    with open(pytest.importorskip("pocketsphinx").Config()["dict"], encoding="utf-8") as lines:
        return Pronouncer(lines)


@pytest.mark.parametrize(
    ("word", "sounds"),
    [
        ("nightlight", "N AY T L AY T"),
        ("zigbee", "Z IH G B IY"),
        ("zigbee's", "Z IH G B IY Z"),
        ("thermostat's", "TH ER M AH S T AE T S"),
        ("hvac", "EY CH V IY EY S IY"),
        ("rgbw", "AA R JH IY B IY D AH B AH L Y UW"),
        ("pasta", "P AE S T AH"),
        ("palm", "P AO L M"),
    ],
)
def test_a_word_is_said_by_parts_analogy_letters_or_accent(pronounce, word, sounds):
    assert tuple(sounds.split()) in pronounce.widely(word)


@pytest.mark.parametrize("word", ["", "'", "лампа", "灯"])
def test_other_signs_have_no_pronunciation(pronounce, word):
    assert pronounce.widely(word) == []
