"""Finds the classes that unlisted nouns must be in for a verb's frame or an intent to take them.

A known member of each class stands in for the noun, so nothing is loaded again.
"""

from collections.abc import Sequence
from typing import NamedTuple

from mink_py.authoring.parts import frames_in_play
from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.ccg.category import NP
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.intents.matches import LISTED, Framing
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.reader.statements import CLASS, Inheritance
from mink_py.semantics.verdict import Verdict, verb_frames

# Each try is a search of the chart.
LONGEST_TRIED = 16
MOST_TRIES = 24


class Membership(NamedTuple):
    """`is_whole` says that the class gives its words a category and a term."""

    name: str
    is_whole: bool


def memberships(workspace: Workspace, verdict: Verdict, nouns: Sequence[int]) -> dict[int, Membership]:
    """By a noun's id: the class with which the frames take the most arguments, if that is more than now."""
    forms = verdict.utterance.forms
    classes = _classes_asked(verdict) if nouns and len(forms) <= LONGEST_TRIED else {}
    found: dict[int, Membership] = {}
    most, tries = _arguments_taken(verdict), 0
    # Twice, as an optional argument shows no gain until the required ones are there.
    for word in (*nouns, *nouns[:-1]):
        said = forms
        for membership, member in () if word in found else classes.items():
            if (tries := tries + 1) > MOST_TRIES:
                return found
            trial = [*said[: word - 1], member, *said[word:]]
            taken = _arguments_taken(workspace.judge(" ".join(trial).split()))
            if taken > most:
                forms, most, found[word] = trial, taken, membership
    return found


def _classes_asked(verdict: Verdict) -> dict[Membership, str]:
    """The classes of nouns that the utterance's verbs ask for, each with a member."""
    classes = {} if verdict.framing is None else _classes_of_intents(verdict.framing)
    for lexicon in dict.fromkeys(dictionary.lexicon for dictionary in verdict.dictionaries):
        names = dict.fromkeys(
            reference.name
            for word in range(1, len(verdict.utterance.forms) + 1)
            for frame in verb_frames(word, verdict.utterance, lexicon)
            for fillers in (*(slot.fillers for slot in frame.slots), frame.subject)
            for filler in fillers
            for reference in filler.phrase.classes
        )
        for name in names:
            if lexicon.domain is not None and (noun := _noun_in(lexicon.domain, name)):
                classes[Membership(name, _is_whole(name, noun[1]))] = noun[0]
    return classes


def _classes_of_intents(framing: Framing) -> dict[Membership, str]:
    """A name needs no category and no term."""
    frames, classes = frames_in_play(framing), {}
    for name, users in framing.repertoire.classes.items():
        members = [each for each in framing.repertoire.names.listed if name in each.classes]
        if members and not frames.isdisjoint(users):
            classes[Membership(name, True)] = " ".join(min(members, key=lambda each: len(each.classes)).keys)
    return classes


def _noun_in(domain: Domain, name: str) -> tuple[str, Inheritance] | None:
    """The one in the fewest classes, as another of them may be what a frame takes."""
    members = [
        (key, each)
        for key, signs in domain.signs.items()
        if name in domain.classes.get(key, ())
        for each in signs
        if name in each.classes and each.category and each.category.category is NP and key[0].isalpha()
    ]
    return min(members, key=lambda member: (len(domain.classes[member[0]]), " " in member[0]), default=None)


def _is_whole(name: str, member: Inheritance) -> bool:
    classes = {sign.keys[0]: sign for sign in member.lineage if sign.kind == CLASS}
    above = [name]
    for each in above:
        above += [parent.name for parent in classes[each].parents if parent.name not in above]
    signs = [classes[each] for each in above]
    return any(sign.category is not None for sign in signs) and any(sign.term is not None for sign in signs)


def _arguments_taken(verdict: Verdict) -> int:
    """By the winner's frames, each of which counts as one more; and the names that intents take."""
    matches = (
        match for each in (verdict.framing.clauses if verdict.framing else ()) for match in each.matches
    )
    count = sum(value.source == LISTED for match in matches for value in match.slots.values())
    winner = verdict.winner
    if winner is None:
        return count
    lexicon = verdict.dictionaries[verdict.readings.index(winner)].lexicon
    for node in nodes_with_entries(winner.derivation):
        sense = sense_of(node, winner.utterance, lexicon)
        inheritance = sense.entries[0].inheritance if sense and sense.entries else None
        if inheritance is not None and inheritance.arguments:
            count += 1 + node.category.arity
    return count
