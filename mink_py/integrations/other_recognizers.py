"""What another recognizer needs to expect a set's orders, and still hear "don't" and other talk."""

import json
import random
import re
from itertools import islice, pairwise

from mink_py.authoring.sampling.drafts import drafts, spoken_rows
from mink_py.authoring.sampling.numerals import in_words
from mink_py.authoring.sampling.phrasing import joined
from mink_py.authoring.sampling.samples import samples
from mink_py.authoring.sampling.wordings import LABELS, TEXTS
from mink_py.formats.arpa import arpa_of
from mink_py.integrations.in_domain.surroundings import WARNINGS, surrounded
from mink_py.pipeline import Pipeline, dictionaries_of
from mink_py.semantics.amounts.numbers import ORDINALS, SCALES, SMALL
from mink_py.semantics.intents.wording import PHRASES

DRAFTS = 20_000
UNKNOWN_SHARE = 0.2  # of the odds that are left for other talk
# Whisper reads only the last 223 tokens of a prompt.
PROMPT_TOKENS = 223
PROMPT_ORDERS = 3
LETTERS_IN_A_TOKEN = 3  # English has over four, and a rare name about three

Row = tuple[str, ...]

_FRAGMENT = re.compile(r"'|(n't|nt|dont|ca|wo|sha|pls|plz|u)$")  # no recognizer writes these as words


def vocabulary(mink: Pipeline, seed: int) -> str:
    """One word on each line."""
    words = _other_words(mink).union(*_rows(mink, seed))
    return "".join(f"{word}\n" for word in sorted(words))


def arpa_model(mink: Pipeline, seed: int) -> str:
    """Any word of the vocabulary, and `<unk>`, may come anywhere."""
    others = dict.fromkeys(sorted(_other_words(mink)), 1.0)
    return arpa_of(_rows(mink, seed), others | {"<unk>": len(others) * UNKNOWN_SHARE / (1 - UNKNOWN_SHARE)})


def vosk_grammar(mink: Pipeline, seed: int) -> str:
    """Vosk makes a model of pairs of words from the phrases, so each phrase brings a new pair."""
    phrases: list[Row] = []
    pairs: set[tuple[str, str]] = set()
    for row in _rows(mink, seed):
        if not pairs.issuperset(own := set(pairwise(("", *row, "")))):
            phrases.append(row)
            pairs |= own
    rest = sorted(_other_words(mink).difference(*phrases))
    return json.dumps([*map(" ".join, phrases), *rest, "[unk]"], ensure_ascii=False, indent=0) + "\n"


def whisper_prompt(mink: Pipeline, seed: int) -> tuple[str, int]:
    """The names, and then some talk as Whisper should write it; with the number of names that do not fit."""
    right = (each for each in samples(mink, drafts(mink, seed), 10 * PROMPT_ORDERS) if each.is_right)
    orders = sorted((each.draft.text for each in right), key=_tokens)[:PROMPT_ORDERS]
    said = [f"{each[0].upper()}{each[1:]}{'' if each[-1] == '?' else '.'}" for each in orders]
    talk = "No, don't. Wait, I mean the other one. Not now, never mind. How was your day?"
    for order in said:
        if _tokens(f"{order} {talk}") <= PROMPT_TOKENS // 2:
            talk = f"{order} {talk}"
    room, kept, names = PROMPT_TOKENS - _tokens(talk), [], _names_and_values(mink, seed)
    for name in names:
        if (cost := _tokens(name) + 1) <= room:
            kept.append(name)
            room -= cost
    return f"{', '.join(kept)}{'. ' * bool(kept)}{talk}\n", len(names) - len(kept)


def _tokens(text: str) -> int:
    """An estimate on the high side. A mark, a digit or a byte beyond ASCII counts as one."""
    pieces = re.findall(r"[A-Z]?[a-z]+|\S", text)
    return sum(
        -(-len(each) // LETTERS_IN_A_TOKEN) if each.isascii() else len(each.encode()) + 1 for each in pieces
    )


def _names_and_values(mink: Pipeline, seed: int) -> list[str]:
    """Listed names as they are written; then values, the shortest first, if they bring new words."""
    names = {}
    for keys, value in _listed(mink):
        names[keys] = value if isinstance(value, str) and in_words(value) == in_words(keys) else keys
    said = (
        value
        for draft in islice(drafts(mink, seed), DRAFTS // 10)
        for value in draft.values.values()
        if isinstance(value, str) and value in draft.text and value not in (*TEXTS, *LABELS)
    )
    found, seen = list(names.values()), {word for keys in names for word in keys.split()}
    for value in sorted(set(said), key=lambda value: (len(value.split()), value)):
        if not seen.issuperset(value.split()):
            found.append(value)
            seen.update(value.split())
    return [" ".join(filter(str.isprintable, each.split())) for each in found]


def _listed(mink: Pipeline) -> list[tuple[str, object]]:
    repertoire = dictionaries_of(mink)[0].repertoire
    return sorted({(joined(e.keys), e.value) for e in repertoire.names.listed}, key=str) if repertoire else []


def _rows(mink: Pipeline, seed: int) -> list[Row]:
    """Orders, some of them forbidden, put off or taken back; and each name, however many there are."""
    dice = random.Random(seed)
    rows = [surrounded(row, dice) for row in islice(spoken_rows(mink, seed), DRAFTS)]
    return rows + [tuple(in_words(keys).split()) for keys, _ in _listed(mink)]


def _other_words(mink: Pipeline) -> set[str]:
    """All that the set lists, with the English that it extends; numbers; and what is said around an order."""
    written = {*WARNINGS, *map(joined, PHRASES), *SMALL, *SCALES, *ORDINALS, "zero point half quarter"}
    for dictionary in dictionaries_of(mink):
        written.update(dictionary.lexicon.words, dictionary.repertoire.words if dictionary.repertoire else ())
        written.update(dictionary.lexicon.domain.known if dictionary.lexicon.domain else ())
    whole = (each for each in written if not (_FRAGMENT.match(each) or each.startswith("$")))
    return {word for each in whole for word in in_words(each).split() if not _FRAGMENT.match(word)}
