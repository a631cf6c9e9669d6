"""What one would use instead of Mink to tell types apart. Each maps texts to their types."""

from collections.abc import Callable, Sequence
from typing import Any

from peer import load_peer
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline

from mink_py.datasets import corpora
from mink_py.formats.conllu import read_sentences
from mink_py.formats.spoken import spoken_sentence, written_sentence
from mink_py.training.fallback.moods import Mood, mood_of

Baseline = Callable[[Sequence[str]], list[str]]

MOOD_TYPES = {Mood.DECLARATIVE: "statement", Mood.INTERROGATIVE: "question", Mood.IMPERATIVE: "command"}
SUBJECTS = {"nsubj", "nsubjpass", "csubj", "csubjpass", "expl"}
TENSED = {"VBD", "VBZ", "VBP", "MD"}
FILLERS = {"so", "well", "and", "but", "or", "okay", "oh", "um", "uh", "now", "then", "yeah", "like"}


def spacy_rules() -> Baseline:
    nlp = load_peer()
    return lambda texts: [_by_rules(doc) for doc in nlp.pipe(texts)]


def _by_rules(doc: Any) -> str:
    """A question mark, inversion or a wh-word makes a question; a bare verb with no subject, a command."""
    if doc.text.rstrip("\"'”’)] ").endswith("?"):
        return "question"
    words = [token for token in doc if not token.is_punct and token.lower_ not in FILLERS]
    if not words:
        return "statement"
    first, root = words[0], words[0].sent.root
    subjects = [child for child in root.children if child.dep_ in SUBJECTS]
    if not doc[-1].is_punct:
        auxiliary = first.dep_ in ("aux", "auxpass") or first.lower_ in ("is", "are", "was", "were", "am")
        if auxiliary and first.tag_ in TENSED and subjects:
            return "question"
        fronted = any(token.dep_ in ("advcl", "csubj") for token in first.ancestors)
        if first.tag_.startswith("W") and not fronted:
            return "question"
    modal = any(child.tag_ in ("MD", "TO") for child in root.children)
    return "command" if root.tag_ == "VB" and not subjects and not modal else "statement"


def tfidf_regression() -> Baseline:
    """Trained on EWT and CHILDES, written and in spoken form, with types derived from their trees."""
    texts, types = [], []
    for path in corpora.files("ewt", "train") + corpora.files("childes", "train"):
        for sentence in read_sentences(path):
            if type := MOOD_TYPES.get(mood_of(sentence.tree())):
                texts += [written_sentence(sentence), spoken_sentence(sentence)]
                types += [type, type]
    # The marks for the start and the end let it see which words open and close an utterance.
    words = TfidfVectorizer(
        preprocessor=lambda text: f"^ {text.lower()} $",
        token_pattern=r"\w+|[^\w\s]",
        ngram_range=(1, 2),
        min_df=2,
        sublinear_tf=True,
    )
    model = make_pipeline(words, LogisticRegression(C=10, max_iter=300)).fit(texts, types)
    return lambda texts: model.predict(texts).tolist()
