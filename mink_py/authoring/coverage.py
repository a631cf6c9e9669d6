"""Finds the words and categories that a corpus needs and a set does not list, and drafts entries for them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.ccg.category import CONJ, Category, Functor, S, is_modifier
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Application, Constant, Term, abstract, apply, innermost
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.hierarchy import is_verbal
from mink_py.semantics.schemata import match, semantic_arity, specialize
from mink_py.semantics.statements import WORD, Entry
from mink_py.semantics.verdict import Verdict

_BARE_WORD = re.compile(r"\w[\w'-]*")


@dataclass
class Gap:
    """A lemma in a category for which it has no entry. `default` is what now stands in, if anything does."""

    word: str
    category: Category
    upos: str
    example: str
    default: Entry | None
    has_frames: bool = False  # it is a verb of the domain, and none of its frames fitted
    count: int = 0


@dataclass
class Coverage:
    """`listed` counts the utterances that convert with no default, as they must under `--strict`."""

    utterances: int = 0
    converted: int = 0
    listed: int = 0
    refused: int = 0  # for being past a limit
    gaps: list[Gap] = field(default_factory=list)


def coverage(workspace: Workspace, utterances: Iterable[str | Sequence[str]]) -> Coverage:
    """Each utterance is a text or its words. The gaps come most frequent first."""
    workspace.dictionaries()
    result, gaps = Coverage(), dict[tuple[str, Category], Gap]()
    for utterance in utterances:
        try:
            verdict = workspace.judge(utterance)
        except LimitError:
            result.refused += 1
            continue
        found = list(gaps_in(verdict))
        result.utterances += 1
        result.converted += verdict.winner is not None
        result.listed += verdict.winner is not None and not found
        for gap in found:
            gaps.setdefault((gap.word, gap.category), gap).count += 1
    result.gaps = sorted(gaps.values(), key=lambda gap: (-gap.count, gap.word, gap.category.text))
    return result


def gaps_in(verdict: Verdict) -> Iterator[Gap]:
    """The words that the winning dictionary does not list; or, with no winner, that none does."""
    utterance, winner = verdict.utterance, verdict.winner
    pairs = zip(verdict.dictionaries, verdict.readings, strict=True)
    lexicons = [dictionary.lexicon for dictionary, reading in pairs if winner in (None, reading)]
    for node in nodes_with_entries(utterance.tagging.derivation):
        senses = [] if node.children else [sense_of(node, utterance, lexicon) for lexicon in lexicons]
        entries = [sense.entries[:1] for sense in senses if sense is not None]
        if senses and all(used and used[0].kind != WORD for used in entries):
            default = entries[0][0] if entries else None
            # A noun that modifies another needs only to be a noun, where a rule does the rest.
            is_changed = node.plain is not None and any(
                node.role == "fronted" or each.rule(node.plain, node.category, node.role) for each in lexicons
            )
            category = node.plain if is_changed and node.plain else node.category
            at = node.head - 1
            lemma = utterance.lemmas[at]
            frames = [
                frame for each in lexicons if each.domain for frame in each.domain.frames.get(lemma, ())
            ]
            has_frames = is_verbal(category) and any(is_verbal(f.category) and not f.fixed for f in frames)
            yield Gap(lemma, category, utterance.upos[at], " ".join(utterance.forms), default, has_frames)


def suggest_entry(gap: Gap) -> str:
    """A line for a `.mink` file. It says what the default says, or else applies the word to its arguments."""
    word = gap.word if _BARE_WORD.fullmatch(gap.word) else f'"{gap.word}"'
    if gap.has_frames:  # a flat entry would let in all that the frames keep out
        return f"# {word} : {gap.category} fits none of its frames"
    return f"{word} : {gap.category} : {show(_draft(gap))}"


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
