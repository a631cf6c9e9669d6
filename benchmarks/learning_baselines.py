"""The usual way to learn intents and slots: TF-IDF with logistic regression, and a CRF for each intent."""

import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import pycrfsuite
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline, make_union

from mink_py.evaluation.learning.predictions import Prediction, Predictor, SlotSpan
from mink_py.formats.annotated import AnnotatedUtterance

TOKEN = re.compile(r"\w+|[^\w\s]")
CRF_SETTINGS = {"c1": 0.02, "c2": 0.05, "max_iterations": 100, "feature.possible_transitions": True}

Tokens = list[re.Match[str]]


def regression_and_crf(examples: Sequence[AnnotatedUtterance]) -> Predictor:
    """It never refuses. The slots are those of the intent that it predicts."""
    words = TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True)
    letters = TfidfVectorizer(analyzer="char_wb", ngram_range=(2, 5), sublinear_tf=True)
    classifier = make_pipeline(make_union(words, letters), LogisticRegression(C=30, max_iter=1_000))
    classifier.fit([each.text for each in examples], [each.intent for each in examples])
    by_intent = defaultdict(list)
    for example in examples:
        by_intent[example.intent].append(example)
    taggers = {intent: _tagger(own) for intent, own in by_intent.items()}

    def predict(text: str) -> Prediction:
        intent, tokens = str(classifier.predict([text])[0]), list(TOKEN.finditer(text))
        return Prediction(intent, _spans(tokens, taggers[intent].tag(list(_features(tokens)))))

    return predict


def _tagger(examples: Sequence[AnnotatedUtterance]) -> pycrfsuite.Tagger:
    trainer = pycrfsuite.Trainer(params=CRF_SETTINGS, algorithm="lbfgs", verbose=False)
    for example in examples:
        tokens = list(TOKEN.finditer(example.text))
        trainer.append(list(_features(tokens)), [_tag(token, example) for token in tokens])
    tagger = pycrfsuite.Tagger()
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(model := str(Path(folder, "model")))
        tagger.open(model)
    return tagger


def _tag(token: re.Match[str], example: AnnotatedUtterance) -> str:
    slot = next((slot for slot in example.slots if slot.start <= token.start() < slot.end), None)
    return "O" if slot is None else f"{'B' if slot.start == token.start() else 'I'}-{slot.name}"


def _features(tokens: Tokens) -> Iterator[list[str]]:
    """The words and their shapes two to each side, pairs of words, and affixes."""
    forms = ["<s>", "<s>", *(token[0] for token in tokens), "</s>", "</s>"]
    words = [form.lower() for form in forms]
    shapes = [re.sub(r"\d+", "0", re.sub("[A-Z]+", "X", re.sub("[a-z]+", "x", form))) for form in forms]
    for at in range(2, len(forms) - 2):
        word = words[at]
        yield [
            "bias",
            *(f"word{step}={words[at + step]}" for step in range(-2, 3)),
            *(f"shape{step}={shapes[at + step]}" for step in range(-2, 3)),
            *(f"pair{step}={words[at + step]} {words[at + step + 1]}" for step in range(-2, 2)),
            *(f"start={word[:length]}" for length in (2, 3)),
            *(f"end={word[-length:]}" for length in (2, 3)),
        ]


def _spans(tokens: Tokens, tags: Sequence[str]) -> tuple[SlotSpan, ...]:
    spans: list[SlotSpan] = []
    for token, before, tag in zip(tokens, ["O", *tags], tags, strict=False):
        if tag.startswith("I") and before[2:] == tag[2:]:
            spans[-1] = (*spans[-1][:2], token.end())
        elif tag != "O":
            spans.append((tag[2:], *token.span()))
    return tuple(spans)
