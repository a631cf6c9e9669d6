import json

import pytest
from pocketsphinx import NGramModel

from mink_py.integrations import other_recognizers

WARNINGS = {"don't", "not", "no", "never", "wait", "mean", "if", "tomorrow"}


@pytest.fixture
def export(cli, monkeypatch):
    monkeypatch.setattr(other_recognizers, "DRAFTS", 2000)
    return lambda what, *options: cli("dict", "export", what, "--dictionary", *options or ["coffee"])


def test_the_vocabulary_is_as_a_recognizer_writes_and_has_other_talk(export):
    words = export("vocabulary").stdout.split()
    assert {"cappuccino", "twelve", "what", *WARNINGS} <= set(words)
    assert [word for word in words if not word.replace("'", "").isalpha() or word in ("n't", "ca")] == []


def test_pocketsphinx_loads_the_model_and_its_odds_add_up(export, tmp_path):
    export("arpa", "coffee", "--output", tmp_path / "coffee.arpa")
    model, words = NGramModel.readfile(str(tmp_path / "coffee.arpa")), export("vocabulary").stdout.split()
    assert model.prob(["latte", "</s>"]) < 3 * model.prob(["latte"])  # logarithms: nothing follows the end

    def odds(*row):
        return 1.0001 ** model.prob(list(reversed(row)))

    for before in (["<s>"], ["a", "large"], ["latte", "tomorrow"]):
        assert sum(odds(*before, word) for word in [*words, "<unk>", "</s>"]) == pytest.approx(1, abs=0.01)
    assert odds("a", "large", "latte") > 100 * odds("a", "large", "what") > 0
    assert odds("<s>", "don't") > 0.01


def test_the_grammar_has_orders_prohibitions_and_a_way_out(export):
    phrases = json.loads(export("vosk").stdout)
    assert phrases[-1] == "[unk]"
    assert {word for phrase in phrases[:-1] for word in phrase.split()} == set(
        export("vocabulary").stdout.split()
    )
    assert any(phrase.startswith("don't make") for phrase in phrases)


def test_the_prompt_has_the_menu_and_a_correction(export):
    result = export("whisper")
    assert all(words in result.stdout for words in ("americano", "soy milk", "No, don't.", "I mean"))
    assert result.stderr == ""


def test_names_that_do_not_fit_the_prompt_are_counted(export, tmp_path):
    (tmp_path / "names.json").write_text(json.dumps({"light": [f"Zoë Lamp {n}" for n in range(300)]}))
    result = export("whisper", "home-assistant", "--lists", tmp_path / "names.json")
    assert result.stdout.startswith("Zoë Lamp 0, ")
    assert (len(result.stdout) < 500, "has no room for" in result.stderr) == (True, True)
