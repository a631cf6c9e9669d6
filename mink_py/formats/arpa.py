"""A trigram model of some utterances, in ARPA's format, with a way out of them after every word."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import log10

START, END = "<s>", "</s>"
ORDER = 3
# However often some words were drawn, this much is left for what never followed them: one word, and two.
LEAST_LEFT = {1: 0.02, 2: 0.05}
STRICTNESS = {1: 1e-10, 2: 0.01}
AFTER_THE_END = 1e-30
GENERAL_SHARE = 0.7  # of the model of single words

Gram = tuple[str, ...]


def arpa_of(
    utterances: Iterable[Sequence[str]], general: Mapping[str, float] | None = None, *, strict: bool = False
) -> str:
    """Witten-Bell interpolation. `general` has the odds of other words, which may then come anywhere.

    A `strict` model is all but a grammar: it has next to no room for a pair of words that it has not seen.
    """
    counts: Counter[Gram] = Counter()
    for utterance in utterances:
        words = (START, *utterance, END)
        for size in range(2, ORDER + 1):
            counts.update(zip(*(words[at:] for at in range(size)), strict=False))
    following: dict[Gram, dict[str, int]] = defaultdict(dict)
    for gram, count in counts.items():
        following[gram[:-1]][gram[-1]] = count

    # A word is likely in a new place if it was seen in many (Kneser and Ney).
    places = Counter(gram[1] for gram in counts if len(gram) == 2)
    general, share = (general, GENERAL_SHARE) if general else ({}, 0.0)
    own, other = (1 - share) / (places.total() or 1), share / (sum(general.values()) or 1)
    chances: dict[Gram, float] = {
        (word,): own * places[word] + other * general.get(word, 0) for word in [*places, *general]
    }
    chances[START,] = 1e-99
    # Or PocketSphinx ends the utterance anywhere, and goes on with any word for free.
    left: dict[Gram, float] = {(END,): AFTER_THE_END}
    for before in sorted(following, key=len):
        seen = following[before]
        total = sum(seen.values())
        rest = max(len(seen) / (len(seen) + total), 0 if strict else LEAST_LEFT[len(before)])
        rest = left[before] = rest * (STRICTNESS[len(before)] if strict else 1)
        for word, count in seen.items():
            chances[*before, word] = (1 - rest) * count / total + rest * chances[*before[1:], word]
    return _written(chances, left)


def _written(chances: Mapping[Gram, float], left: Mapping[Gram, float]) -> str:
    sections = {size: sorted(gram for gram in chances if len(gram) == size) for size in range(1, ORDER + 1)}
    lines = ["\\data\\", *(f"ngram {size}={len(grams)}" for size, grams in sections.items())]
    for size, grams in sections.items():
        lines += ["", f"\\{size}-grams:"]
        for gram in grams:
            backoff = f" {log10(left.get(gram, 1)):.4f}" if size < ORDER else ""
            lines.append(f"{log10(chances[gram]):.4f} {' '.join(gram)}{backoff}")
    return "\n".join([*lines, "", "\\end\\", ""])
