import io
import itertools

import pytest

from mink_py.parsing.model_file import SHIPPED, read_model, write_model

DICTIONARY = {
    "order.mink": "type order\ninclude words/nouns.mink\n\nget : S/NP : \\o. fetch(o)\n",
    "words/nouns.mink": "it : NP : the-thing\n",
}


@pytest.fixture
def own_dictionary(tmp_path):
    """A folder in which "get it" is an order, `fetch(the-thing)`."""
    for name, text in DICTIONARY.items():
        (tmp_path / "domain" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "domain" / name).write_text(text)
    return tmp_path / "domain"


@pytest.fixture(scope="session")
def altered_model():
    model, file = read_model(SHIPPED), io.BytesIO()
    for lemmatizer in model.lemmatizers:
        lemmatizer.seen["get"] = "obtain"
    write_model(model, file)
    return file.getvalue()


@pytest.fixture
def own_model(altered_model, tmp_path):
    """A model file in which the lemma of "get" is "obtain"."""
    (tmp_path / "own.model").write_bytes(altered_model)
    return tmp_path / "own.model"


@pytest.fixture
def many_lines():
    """Several batches of distinct utterances, among them one that is refused."""
    parts = (["get", "did you get", "I got"], ["it", "the blue box", "that one"], range(150))
    lines = [f"{verb} {noun}" + f" on day {day}" * bool(day) for verb, noun, day in itertools.product(*parts)]
    lines.insert(700, "go " * 1001)
    return "\n".join(lines) + "\n"
