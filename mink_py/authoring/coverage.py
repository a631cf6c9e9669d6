"""Finds the words and categories that a corpus needs and a set does not list, and drafts entries for them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from mink_py.analysis import Analysis
from mink_py.authoring.membership import Membership, memberships
from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.ccg.category import CONJ, NP, Category, Functor, S, is_modifier
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Application, Constant, Term, abstract, apply, innermost
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.lexicon.domain import is_numeral
from mink_py.semantics.reader.statements import DIGITS, WORD, Entry
from mink_py.semantics.schemata import match, semantic_arity, specialize
from mink_py.semantics.verdict import Verdict, is_unfilled, verb_frames

_BARE_WORD = re.compile(r"\w[\w'-]*")
MOST_EXAMPLES_TRIED = 3  # for a word's class


@dataclass
class Gap:
    """A lemma in a category for which it has no entry. `default` is what now stands in, if anything does."""

    word: str
    category: Category
    upos: str
    example: str
    default: Entry | None
    has_frames: bool = False  # it is a verb of the domain, and none of its frames fitted
    at: int = 0  # its id in the utterance where it was found
    membership: Membership | None = None  # the class in which a frame would take it
    count: int = 0


@dataclass
class Coverage:
    """`listed` counts the utterances that convert with no default, as they must under `--strict`."""

    utterances: int = 0
    converted: int = 0
    listed: int = 0
    refused: int = 0  # for being past a limit
    with_intent: int = 0
    withheld: int = 0  # those that have no intent, and an order that is withheld
    gaps: list[Gap] = field(default_factory=list)


def coverage(
    workspace: Workspace,
    utterances: Iterable[str | Sequence[str]],
    watch: Callable[[Analysis], None] = lambda _: None,
) -> Coverage:
    """An utterance is a text or its words, and `watch` sees its analysis. The commonest gaps come first."""
    mink = workspace.pipeline()
    result, gaps = Coverage(), dict[tuple[str, Category], Gap]()
    unfilled: dict[tuple[str, Category, frozenset[str]], Gap] = {}  # by the unlisted nouns beside a verb too
    for utterance in utterances:
        try:
            analysis = mink(utterance) if isinstance(utterance, str) else mink.analyze_words(utterance)
        except LimitError:
            result.refused += 1
            continue
        watch(analysis)
        verdict = analysis._verdict
        found = list(gaps_in(verdict))
        earlier = [gaps.get((gap.word, gap.category)) for gap in found if gap.category is NP]
        if any(gap is None or (not gap.membership and gap.count < MOST_EXAMPLES_TRIED) for gap in earlier):
            find_classes(workspace, verdict, found)
        result.utterances += 1
        result.with_intent += bool(analysis.intents)
        result.withheld += bool(analysis.withheld and not analysis.intents)
        result.converted += verdict.winner is not None
        result.listed += verdict.winner is not None and not found
        nouns = frozenset(gap.word for gap in found if gap.category is NP)
        for gap in found:
            if gap.has_frames:
                unfilled.setdefault((gap.word, gap.category, nouns), gap).count += 1
                continue
            first = gaps.setdefault((gap.word, gap.category), gap)
            first.count += 1
            if gap.membership and not first.membership:
                first.membership, first.example = gap.membership, gap.example
    for (verb, category, nouns), gap in unfilled.items():
        # A verb is not at fault where its frame lacked only a noun's class.
        if not any(gaps[noun, NP].membership for noun in nouns):
            gaps.setdefault((verb, category), replace(gap, count=0)).count += gap.count
    result.gaps = sorted(gaps.values(), key=lambda gap: (-gap.count, gap.word, gap.category.text))
    return result


def find_classes(workspace: Workspace, verdict: Verdict, gaps: Sequence[Gap]) -> None:
    """Give their `membership` to the nouns among the verdict's gaps."""
    nouns = {gap.at: gap for gap in gaps if gap.category is NP}
    for word, membership in memberships(workspace, verdict, list(nouns)).items():
        nouns[word].membership = membership


def gaps_in(verdict: Verdict) -> Iterator[Gap]:
    """The words that the winning dictionary does not list; or, with no winner, that none does."""
    utterance, winner = verdict.utterance, verdict.winner
    pairs = zip(verdict.dictionaries, verdict.readings, strict=True)
    lexicons = [dictionary.lexicon for dictionary, reading in pairs if winner in (None, reading)]
    particles: set[str] = set()  # of a verb whose frames did not fit
    matched = {
        word.id for each in (verdict.framing.clauses if verdict.framing else ()) for word in each.words
    }
    for node in nodes_with_entries(utterance.tagging.derivation):
        is_skipped = node.children or node.head in matched
        senses = [] if is_skipped else [sense_of(node, utterance, lexicon) for lexicon in lexicons]
        entries = [sense.entries[:1] for sense in senses if sense is not None]
        if senses and all(used and used[0].kind != WORD for used in entries):
            default = entries[0][0] if entries else None
            # A noun that modifies another needs only to be a noun, where a rule does the rest.
            is_changed = node.plain is not None and any(
                node.role == "fronted" or each.rule(node.plain, node.category, node.role) for each in lexicons
            )
            category = node.plain if is_changed and node.plain else node.category
            at = node.head - 1
            key = utterance.keys[at]
            if key in particles:
                particles.remove(key)
                continue
            framing = [each for each in lexicons if is_unfilled(node, utterance, each)]
            for each in framing:
                particles.update(word for f in verb_frames(node.head, utterance, each) for word in f.fixed)
            word, example = DIGITS if is_numeral(key) else utterance.lemmas[at], " ".join(utterance.forms)
            yield Gap(word, category, utterance.upos[at], example, default, bool(framing), node.head)


def suggest_entry(gap: Gap) -> str:
    """A line for a `.mink` file. It names a class, says what the default says, or applies the word."""
    word = gap.word if gap.word == DIGITS or _BARE_WORD.fullmatch(gap.word) else f'"{gap.word}"'
    if gap.has_frames:  # a flat entry would let in all that the frames keep out
        return f"# {word} : {gap.category} fits none of its frames"
    if gap.membership is not None:
        word += f" < {gap.membership.name}"
        if gap.membership.is_whole:
            return word
    term = show(_draft(gap)).replace(show(Constant(DIGITS)), "$word")
    return f"{word} : {gap.category} : {term}"


def _draft(gap: Gap) -> Term:
    name, category, default = Constant(gap.word), gap.category, gap.default
    if default is not None and match(default.category, category, {}):
        try:
            return reduce(Application(specialize(default.term, default.category, category), name))
        except LimitError:
            pass
    count = semantic_arity(category)
    variables = innermost(count)
    if isinstance(category, Functor) and is_modifier(category):  # \p x. word(p(x))
        return abstract(count, Application(name, apply(*variables)))
    slashes, result = "", category
    while isinstance(result, Functor):
        slashes, result = slashes + result.slash, result.result
    if result is S and "\\" not in slashes and gap.upos == "VERB":
        return abstract(count, apply(name, Constant("you"), *variables))
    subject_first = variables[-1:] + variables[:-1] if slashes.endswith("\\") or result is CONJ else variables
    return abstract(count, apply(name, *subject_first))
