"""The beam: the likeliest partial trees after each word."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

import numpy as np

from mink_py.connected.beam import features
from mink_py.connected.beam.model import FIRST_AUXILIARY, HERE, ONWARD, BeamModel, move_group
from mink_py.connected.partial import EMPTY, Adjoin, Attach, Chain, Finish, Operation, PartialTree
from mink_py.connected.trees import HEAD, TOPIC, Constituent, TaggedWord

# A word is attached no further than this up the right edge, which keeps time in line with length.
MOST_CLIMBED = 100
_NO_WORD = (0,) * features.WORD_ATOMS


class Candidate:
    """A partial tree, its log-probability, and the `operations` by which its last word grew it."""

    __slots__ = ("before", "history", "operations", "score", "tree")

    def __init__(
        self,
        tree: PartialTree,
        score: float,
        history: features.History,
        operations: tuple[Operation, ...],
        before: "Candidate | None",
    ) -> None:
        self.tree = tree
        self.score = score
        self.history = history
        self.operations = operations
        self.before = before

    @property
    def attached(self) -> Attach:
        """The last word, with its chain."""
        return cast(Attach, self.operations[-1])


# The best comes first. An empty beam has died.
Beam = Sequence[Candidate]
START: Beam = (Candidate(EMPTY, 0.0, features.NO_HISTORY, (), None),)


class _Point(NamedTuple):
    """A place on a hypothesis's right edge, and the operations that lead there."""

    hypothesis: Candidate
    tree: PartialTree
    operations: tuple[Operation, ...]


class _Edges(NamedTuple):
    """Every point with a move to choose, and the score after each outcome; then the finished trees."""

    points: list[_Point]
    groups: np.ndarray
    scores: np.ndarray
    finished: list[tuple[float, Constituent]]


class Search:
    """Keeps the `width` best trees, less those whose probability is below `factor` times the best one's."""

    def __init__(self, model: BeamModel, width: int, factor: float) -> None:
        self.model = model
        self.width = width
        self._margin = -math.log(factor)
        self._monotonic = all(each.foot in (HEAD, TOPIC) for each in model.grammar.auxiliaries)

    def advance(self, beam: Beam, id: int, key: str) -> Beam:
        """The beam after one more word."""
        model, classifiers = self.model, self.model.classifiers
        tag_odds = model.tag_odds(key)
        sites, groups, scores = self._sites(self._climb(beam, MOST_CLIMBED), model.site_odds(tag_odds))
        if not sites:
            return ()
        next_word = features.word_atoms(key)
        atoms = _atoms(sites, next_word)
        tags = classifiers.tags.outcomes[groups]
        scores = scores[:, None] + classifiers.tags.log_probabilities(groups, atoms) + _log(tag_odds)[tags]
        rows, columns = self._best(scores, 2 * self.width)
        if not len(rows):
            return ()
        tags, atoms, scores = tags[rows, columns], atoms[rows], scores[rows, columns]
        decoy, real = classifiers.fits.log_probabilities(model.fit_group[tags], atoms).T
        groups = model.chain_group[groups[rows], tags]
        scores = (scores + real - decoy)[:, None] + classifiers.chains.log_probabilities(groups, atoms)
        words = {tag: TaggedWord(id, key, model.tags[tag]) for tag in set(tags.tolist())}
        grown: list[Candidate] = []
        for row, column in zip(*self._best(scores, 2 * self.width), strict=True):
            site = sites[rows[row]]
            chain = model.grammar.chains[classifiers.chains.outcomes[groups[row], column]]
            if len(grown) < self.width and self._may_follow(site.tree, chain):
                grown.append(_attached(site, Attach(chain, words[tags[row]]), float(scores[row, column])))
        return grown

    def finish(self, beam: Beam) -> Constituent | None:
        """The likeliest whole tree, if any of the beam's can end here."""
        finished = self._climb(beam, math.inf).finished
        return max(finished, key=lambda pair: pair[0])[1] if finished else None

    def parse(self, keys: Sequence[str]) -> Constituent | None:
        beam = START
        for id, key in enumerate(keys, 1):
            beam = self.advance(beam, id, key)
        return self.finish(beam)

    def _climb(self, beam: Beam, most: float) -> _Edges:
        """Go up each right edge, nil-adjoining and closing, as far as the first node that lacks a child."""
        moves = self.model.classifiers.moves
        paths = [list(self._path(hypothesis, most)) for hypothesis in beam]
        choices = [(point, group) for path in paths for point, group in path if group is not None]
        points = [point for point, _ in choices]
        groups = np.array([group for _, group in choices], np.intp)
        scores = moves.log_probabilities(groups, _atoms(points, _NO_WORD))
        onward = iter(np.where(moves.outcomes[groups, 0] == ONWARD, scores[:, 0], -np.inf).tolist())
        reached, finished = [], []
        for hypothesis, path in zip(beam, paths, strict=True):
            score = hypothesis.score
            for point, group in path:
                if group is not None:
                    reached.append(score)
                    score += next(onward)
                elif point.tree.complete is not None and score > -math.inf:
                    finished.append((score, point.tree.complete))
        return _Edges(points, groups, scores + np.array(reached)[:, None], finished)

    def _path(self, hypothesis: Candidate, most: float) -> Iterator[tuple[_Point, int | None]]:
        """Each point with its group of moves; and last, with None, the whole tree if it can end here."""
        number = self.model.classifiers.moves.number
        tree = hypothesis.tree
        operations: tuple[Operation, ...] = ()
        while (node := tree.open) is not None:
            if (group := number.get(move_group(tree))) is not None:
                yield _Point(hypothesis, tree, operations), group
            if len(operations) >= most:
                return
            if tree.complete is not None:
                tree, operations = tree.nil_adjoin(), (*operations, Finish.NIL)
            elif node.label.takes is None and node.headed:
                tree, operations = tree.close(), (*operations, Finish.CLOSE)
            else:
                return
        yield _Point(hypothesis, tree, operations), None

    def _sites(self, edges: _Edges, site_odds: np.ndarray) -> tuple[list[_Point], np.ndarray, np.ndarray]:
        """The attachment sites that promise most for the next word, with their groups and their scores."""
        model = self.model
        outcomes, after = model.classifiers.moves.outcomes[edges.groups], model.site_after[edges.groups]
        rows, columns = self._best(edges.scores + _log(site_odds)[after], 4 * self.width)
        sites: dict[int, tuple[_Point, int, int]] = {}
        for row, column, outcome in zip(rows, columns, outcomes[rows, columns].tolist(), strict=True):
            site: _Point | None = edges.points[row]
            if outcome != HERE:
                site = self._adjoined(edges.points[row], model.grammar.auxiliaries[outcome - FIRST_AUXILIARY])
            if site is not None:
                sites.setdefault(site.tree.attachment_site().signature(), (site, row, column))
            if len(sites) == 2 * self.width:
                break
        kept = ([row for _, row, _ in sites.values()], [column for _, _, column in sites.values()])
        return [site for site, _, _ in sites.values()], after[kept], edges.scores[kept]

    def _adjoined(self, point: _Point, auxiliary: Adjoin) -> _Point | None:
        foot = point.tree.complete
        if self._monotonic and auxiliary.foot == TOPIC and foot is not None and foot.first.id > 1:
            return None
        return _Point(point.hypothesis, point.tree.adjoin(auxiliary), (*point.operations, auxiliary))

    def _may_follow(self, tree: PartialTree, chain: Chain) -> bool:
        node = tree.attachment_site()
        if node.label.takes is not None:
            return True
        triple = (node.label.symbol, node.children[-1].label.symbol, chain[0].label.symbol)
        return triple in self.model.grammar.triples

    def _best(self, scores: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The rows and columns of the highest scores, best first."""
        flat = scores.ravel()
        near = np.flatnonzero(flat > flat.max(initial=-np.inf) - self._margin)
        return np.divmod(near[np.argsort(-flat[near], kind="stable")[:count]], scores.shape[1])


def _atoms(points: Sequence[_Point], word: tuple[int, ...]) -> np.ndarray:
    rows = [features.situation(point.tree, point.hypothesis.history) + word for point in points]
    return np.fromiter(itertools.chain.from_iterable(rows), np.int64).reshape(-1, len(features.ATOMS))


def _attached(site: _Point, attach: Attach, score: float) -> Candidate:
    before, tree = site.hypothesis, site.tree.attach(attach.chain, attach.word)
    history = features.extended(before.history, *attach)
    return Candidate(tree, score, history, (*site.operations, attach), before)


def _log(odds: np.ndarray) -> np.ndarray:
    return np.log(odds, out=np.full(len(odds), -np.inf), where=odds > 0)
