"""The lexicon and the lemmatizers, counted from the training trees."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import TypeVar
from zlib import crc32

from rapidfuzz.distance import Prefix

from mink_py.parsing.editing import LinkedWord
from mink_py.parsing.known_words import HABITS, KnownWords
from mink_py.parsing.lemmatizer import INFLECTED_TAGS, LONGEST_ENDING, Lemmatizer
from mink_py.parsing.model import Tag
from mink_py.parsing.state import MAX_CLASSES
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree
from mink_py.training.parser.clusters import WordClasses

Value = TypeVar("Value")

_FAMILY_BITS = {"VERB": 1, "NOUN": 2, "ADJ": 4}
_COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")
_MIN_TAG_SHARE = 0.04
_MIN_COMPLEMENT_SHARE = 0.1
_OPEN_CLASSES = ("NOUN", "PROPN", "VERB", "ADJ")
_SURE_COUNT, _SURE_SHARE = 60, 0.985
_RARE = 3  # a word seen fewer times may well have other tags


class Census:
    """Counts of words and lemmas. They subtract, so that a part of the data can be left out."""

    def __init__(self, trees: Iterable[Tree] = ()) -> None:
        self.words: Counter[tuple[str, str, str, str]] = Counter()  # key, UPOS, XPOS, lemma
        self.complements: Counter[tuple[str, str]] = Counter()  # a verb's lemma, a relation
        for tree in trees:
            self.words.update(zip(map(normalize, tree.forms), tree.upos, tree.xpos, tree.lemmas, strict=True))
            for head, deprel in zip(tree.heads, tree.deprels, strict=True):
                if deprel in _COMPLEMENTS and tree.upos[head - 1] == "VERB":
                    self.complements[tree.lemmas[head - 1].lower(), deprel] += 1

    def __sub__(self, other: "Census") -> "Census":
        rest = Census()
        rest.words, rest.complements = self.words - other.words, self.complements - other.complements
        return rest


def build_lexicon(
    census: Census, tags: Sequence[Tag], classes: WordClasses, listed: Iterable[LinkedWord]
) -> KnownWords:
    """Of the `listed` words it learns only the family, as nothing is known of their frequency."""
    numbers = {tag: number for number, tag in enumerate(tags)}
    tag_counts: defaultdict[str, Counter[int]] = defaultdict(Counter)
    lemma_counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    families: defaultdict[str, int] = defaultdict(int)
    verbs: Counter[str] = Counter()
    for (key, upos, xpos, lemma), count in sorted(census.words.items()):
        tag_counts[key][numbers[Tag(upos, xpos)]] += count
        if lemma != "_":
            lemma_counts[key][lemma.lower()] += count
            families[lemma.lower()] |= _FAMILY_BITS.get(upos, 0)
            verbs[lemma.lower()] += count if upos == "VERB" else 0

    for each in listed:
        if each.lemma != "_":
            families[each.lemma] |= _FAMILY_BITS.get(each.upos, 0)

    words = sorted({*tag_counts, *families, *classes.topics})
    lemmas_only = KnownWords(
        words, array("i", [families[word] for word in words for _ in HABITS]), MAX_CLASSES
    )
    habits = array("i")
    for word in words:
        stem = _commonest(lemma_counts[word], word)
        likely = classes.likely_tags.get(word)
        habits.extend(
            (
                _ambiguity_class(tag_counts[word]),
                _commonest(tag_counts[word], likely[0] if likely else -1) + 1,
                families[word] | lemmas_only.inflected_family(word),
                _number(stem),
                classes.clusters.get(word, 0) if likely or tag_counts[word].total() >= _RARE else 0,
                _frame(stem, verbs[stem], census),
                _only_tag(tag_counts[word], tags) + 1,
                _number(str(likely)) if likely else 0,
                classes.topics.get(word, 0),
            )
        )
    return KnownWords(words, habits, len(tags))


def build_lemmatizer(census: Census, tag: Tag) -> Lemmatizer:
    lemmas: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for (key, upos, xpos, lemma), count in sorted(census.words.items()):
        if (upos, xpos) == tag and lemma != "_":
            lemmas[key][lemma] += count
    seen = {key: _commonest(counts, key) for key, counts in lemmas.items()}
    endings = _endings(seen) if tag.xpos in INFLECTED_TAGS else {}
    proper = tag.upos == "PROPN"
    if not endings and not proper:
        seen = {key: lemma for key, lemma in seen.items() if lemma != key}
    return Lemmatizer(seen, endings, proper)


def relemmatized(trees: Sequence[Tree], treebanks: Census, words: Iterable[str]) -> list[Tree]:
    """The trees with the lemmas that the treebanks suggest, which may be any of the further `words`.

    Another parser's lemmas are guesses, perhaps by the very model that is being replaced.
    """
    known = {*words, *(normalize(form) for tree in trees for form in tree.forms)}
    known |= {word for key, _, _, lemma in treebanks.words for word in (key, lemma.lower())}
    lemmatizer = cache(partial(build_lemmatizer, treebanks))

    @cache
    def lemma(form: str, upos: str, xpos: str) -> str:
        key, of_tag = normalize(form), lemmatizer(Tag(upos, xpos))
        return of_tag.seen.get(key) or of_tag.guess(key, known)

    return [replace(tree, lemmas=list(map(lemma, tree.forms, tree.upos, tree.xpos))) for tree in trees]


def _endings(lemmas: Mapping[str, str]) -> dict[str, str]:
    """For each ending that several words share, what most of their lemmas have in its place."""
    votes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for key, lemma in lemmas.items():
        shared = Prefix.similarity(key, lemma.lower())
        for start in range(max(len(key) - LONGEST_ENDING, 1), min(shared + 1, len(key))):
            votes[key[start:]][lemma.lower()[start:]] += 1
    return {
        ending: _commonest(counts, ending) for ending, counts in votes.items() if max(counts.values()) > 1
    }


def _ambiguity_class(counts: Counter[int]) -> int:
    total = counts.total()
    likely = sorted(tag for tag, count in counts.items() if count >= _MIN_TAG_SHARE * total)
    return _number(f"{likely} {total < _RARE}") if likely else 0


def _only_tag(counts: Counter[int], tags: Sequence[Tag]) -> int:
    tag = _commonest(counts, -1)
    is_sure = counts[tag] >= max(_SURE_COUNT, _SURE_SHARE * counts.total())
    return tag if is_sure and tags[tag].upos not in _OPEN_CLASSES else -1


def _frame(verb: str, count: int, census: Census) -> int:
    """For each kind of complement, whether the verb takes it seldom, sometimes or mostly."""
    if count < _RARE:
        return 0
    frame = 1
    for complement in _COMPLEMENTS:
        share = census.complements[verb, complement] / count
        frame = 3 * frame + (share >= _MIN_COMPLEMENT_SHARE) + (share >= 0.5)
    return frame


def _commonest(counts: Counter[Value], default: Value) -> Value:
    return max(counts, key=counts.__getitem__, default=default)


def _number(text: str) -> int:
    return crc32(text.encode(errors="surrogatepass")) >> 1
