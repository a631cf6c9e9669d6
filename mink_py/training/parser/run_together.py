"""Streams of utterances for the closing action to learn from: sentences run together, and real speech."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random

from mink_py.datasets.icsi import MeetingUtterance, usual_spelling
from mink_py.parsing.closing import Beat, token_beats
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.tokenizer import tokenize
from mink_py.parsing.tree import Tree
from mink_py.training.parser.disfluencies import disfluent

Said = list[tuple[str, Beat]]  # an utterance's tokens
Talk = list[Said]  # what one stream hears

_WRITTEN_SHARE = 0.25
_LOWER_CASE_SHARE = 0.2
_WRITTEN_RUN, _SPOKEN_RUN = 5, 30  # sentences
_DISFLUENT_SHARE = 0.3  # of runs, and then of their sentences
_USUAL_LENGTH = 6
_OPENERS = ("and", "and", "and", "so", "so", "but", "but", "um", "uh", "well", "yeah", "now", "okay")
_OPENER_SHARE = 0.04
# The treebanks leave out most replies of a word or two, of which conversation is full.
_REPLIES = (*["yeah", "okay", "mhm"] * 3, *"yes,no,right,oh,yep,hm,wow,oh yeah,oh okay".split(","))
_REPLY_SHARE = 0.2
_NO_LENGTHS_SHARE = 0.1
# Recognizers and transcribers differ in how they write "OK" and spoken letters.
_SPELLINGS: tuple[Callable[[str], str], ...] = (
    usual_spelling,
    usual_spelling,
    str,
    lambda text: text.replace("_", ""),
)


def sentences_together(trees: Sequence[Tree], random: Random) -> Iterator[Talk]:
    """Runs of the sentences in their order, as spoken and sometimes as written."""
    for run in _runs(trees, _WRITTEN_RUN):
        if random.random() < _WRITTEN_SHARE:
            case = str.lower if random.random() < _LOWER_CASE_SHARE else str
            yield [_untimed(map(case, tree.forms)) for tree in run]
    # Talk with children is most of the sentences, and would teach that every short phrase is one.
    kept = [tree for tree in trees if random.random() * _USUAL_LENGTH < len(tree) - 1]
    for run in _runs(kept, _SPOKEN_RUN):
        is_chat = random.random() < _DISFLUENT_SHARE
        yield [said for tree in run for said in _spoken(tree, is_chat, random) if said]


def speakers_streams(speakers: Iterable[Sequence[MeetingUtterance]], random: Random) -> Iterator[Talk]:
    """Each speaker's words with their times, as a stream would be given them."""
    for utterances in speakers:
        spell, has_lengths = random.choice(_SPELLINGS), random.random() >= _NO_LENGTHS_SHARE
        talk: Talk = []
        last_sound: float | None = None
        for utterance in utterances:
            talk.append([])
            for text, start, end in utterance.words:
                forms = tokenize(spell(text))
                pause = None if last_sound is None else max(start - last_sound, 0.0)
                beats = token_beats(forms, pause, end - start if has_lengths else None)
                talk[-1] += zip(forms, beats, strict=True)
                last_sound = end
        yield talk


def _spoken(tree: Tree, is_chat: bool, random: Random) -> Iterator[Said]:
    if is_chat and random.random() < _DISFLUENT_SHARE:
        tree = disfluent(tree, random)
    forms = spoken_form(tree).forms
    if forms and forms[0] not in _OPENERS and random.random() < _OPENER_SHARE:
        forms = [random.choice(_OPENERS), *forms]
    yield _untimed(forms)
    while is_chat and random.random() < _REPLY_SHARE:
        yield _untimed(random.choice(_REPLIES).split())


def _untimed(forms: Iterable[str]) -> Said:
    beat = Beat()
    return [(form, beat) for form in forms]


def _runs(trees: Sequence[Tree], length: int) -> Iterator[Sequence[Tree]]:
    return (trees[start : start + length] for start in range(0, len(trees), length))
