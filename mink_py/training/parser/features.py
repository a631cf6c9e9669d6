"""The feature templates of each classifier. `state.py` names the places and their fields."""

from typing import NamedTuple


class FeatureSet(NamedTuple):
    """In the order of `Classifiers`."""

    tagger: list[str]
    guesser: list[str]
    mover: list[str]
    labeller: list[str]
    closer: list[str]
    late_closer: list[str]


def _templates(text: str) -> list[str]:
    return [" ".join(template.split()) for template in text.split(",")]


_WORD = """
    now.zero, b0.word, b0.suffix1, b0.suffix2, b0.suffix3, b0.suffix4, b0.prefix, b0.shape,
    b0.ambiguity, b0.family b0.suffix1, b0.cluster,
    p1.tag, p1.tag p2.tag, p1.word, p1.tag b0.word, p1.tag b0.ambiguity, p1.word b0.ambiguity,
    p1.coarse b0.family, verb.word b0.usual, open.clause verb.tag p1.coarse b0.family
"""
_GUESSER = _templates(_WORD + ", b1.ambiguity, b1.word")
_TAGGER = _templates(
    _WORD
    + """,
    b1.word, b1.ambiguity, b1.suffix2, b1.cluster, b0.word b1.word, b0.word b1.usual,
    b0.ambiguity b1.usual, b0.ambiguity b1.word, p1.tag b1.usual, p1.word b0.word, p2.word,
    p1.coarse b0.usual b1.usual, p1.coarse b0.family b1.usual,
    s0.tag s0.label s1.tag, s0.coarse s1.word b0.usual, s0.tag s0.label b0.ambiguity,
    verb.tag verb.label p1.coarse b0.usual, open.tag s0.headless b0.usual,
    open.clause open.coarse p1.coarse b0.ambiguity, open.marker s0.label b0.family b1.usual,
    verb.tag verb.label b0.ambiguity b1.usual, p1.tag b0.family b1.word, first.tag verb.tag b0.usual,
    b2.word, b2.ambiguity, b1.usual b2.usual, b0.ambiguity b1.usual b2.usual
"""
)

# Zhang and Nivre's (2011) templates without the second lookahead word, and more for the lexicon.
_MOVER = _templates("""
    now.zero, s0.word s0.tag, s0.word, s0.tag, b0.word b0.tag, b0.word, b0.tag, b1.word, b1.tag,
    s0.word s0.tag b0.tag, s0.tag b0.word b0.tag, s0.word b0.word, s0.tag b0.tag, b0.tag b1.tag,
    s0.tag b0.tag b1.tag, s1.tag s0.tag b0.tag s0.label, s0.tag s0l.tag b0.tag, s0.tag s0r.tag b0.tag,
    s0.tag b0.tag b0l.tag, s0.word now.distance, b0.word now.distance, s0.tag b0.tag now.distance,
    s0.word s0r.count, s0.tag s0r.count, s0.tag s0l.count, b0.tag b0l.count,
    s1.word s0.label, s1.tag s0.label, s0l.word, s0l.tag s0l.label, s0r.word, s0r.tag s0r.label,
    b0l.word, b0l.tag b0l.label, s2.tag s1.label s0.label, s0l2.word, b0l2.word,
    s0.tag s0l.label s0l2.label, s0.tag s0r.tag s0r2.tag, b0.tag b0l.tag b0l2.tag,
    s0.tag s1.tag s2.tag, s0.word s0r.labels, s0.tag s0r.labels, s0.word s0l.labels, s0.tag s0l.labels,
    b0.word b0l.labels, b0.tag b0l.labels,
    s0.coarse s0.label b0.coarse b0l.labels, s0.coarse s0l.labels b0.coarse b0l.labels,
    s0.coarse s0r.labels b0.coarse b0l.label, s0.tag s0.label b0.tag,
    s0.word b0l.word, s0.stem b0l.word b0.coarse, s0.tag b0l.word b0.tag, s0.coarse b0l.word b0.word,
    s1.stem s0.label b0l.word, s0l.word s0.coarse b0l.word b0.coarse, s0l.word s0.tag b0.tag,
    s1.coarse s0.label b0l.word b0.coarse, s1.stem s0.coarse b0.tag s0.label, s1.tag s0.word b0.coarse,
    s0.coarse b0.tag b1.word, s0.coarse b0.word b1.tag, s0.word b0.coarse b1.tag, b0.word b1.word,
    s0.coarse b0.coarse b1.ambiguity, s0.coarse b0.ambiguity b1.coarse, s0.ambiguity b0.tag,
    s0.label b0.coarse b0l.label b1.tag, s1.coarse s0.coarse b0.coarse b1.coarse,
    s0.frame s0r.labels b0.coarse b0l.label, s0.frame b0.tag b1.coarse, s1.frame s0.label b0.tag b0l.labels,
    s0.cluster b0.tag, s0.tag b0.cluster, s0.cluster b0.cluster, s0.coarse b0l.word b0.cluster,
    s0.cluster b0l.word, b0.coarse b1.cluster,
    open.tag s0.headless s0.label b0.tag, open.word s0.label b0.coarse b0l.labels,
    s1.tag s1.label s0.label b0.tag, s1l.labels s0.label s0.coarse b0.tag, s1l.word s0.label b0.tag,
    s1r.label s1.coarse s0.label b0.coarse, p1.tag s0.coarse b0.tag, p2.tag p1.tag b0.tag,
    s0.tag s0n.tag b0.tag, b0.unshifted s0.coarse b0.tag b0r.labels, b0.unshifted b1.coarse s0.label,
    s2.coarse s1.coarse s0.coarse b0.coarse,
    s0.tag s0.rival b0.coarse, s0.coarse b0.tag b0.rival, b0.coarse b1.tag b1.rival,
    s0.clause s0.coarse b0.clause b0.coarse, s0.marker s0.label b0.clause b0.coarse,
    s0.clause s0.label b0.tag b1.coarse, s0.marker s0.clause b0.tag, s0.marker b0.marker s0.coarse,
    open.clause open.coarse b0.clause b0.tag, open.marker open.clause b0.clause b0.coarse,
    open.clause s0.label b0.tag b0.clause, outer.tag open.tag s0.label b0.tag,
    outer.word open.coarse b0.tag b0.clause, open.coarse open.clause s0.coarse b0.tag,
    peer.tag peer.label b0.tag b0.clause, peer.clause s0.coarse b0.clause b0.coarse,
    peer.marker b0.marker s0.coarse b0.coarse, predicate.stem b0.marker s0.coarse b0.coarse,
    predicate.clause predicate.label b0.clause b0.tag, predicate.tag s0.tag b0.tag b0.clause,
    b2.word, b2.tag, b0.tag b1.tag b2.tag, s0.coarse b0.coarse b1.coarse b2.coarse
""")

# Here now.position is the arc's direction.
_LABELLER = _templates("""
    now.move, d.word now.position, d.tag now.position, h.word now.position, h.tag now.position,
    h.tag d.tag now.position, h.stem d.coarse now.position, h.coarse d.word now.position, h.stem d.stem,
    h.coarse d.coarse now.distance now.position, d.coarse dl.labels h.coarse now.position,
    dl.word d.coarse h.coarse, dl.word h.stem, dl2.word d.coarse, d.tag dl.tag, d.coarse dr.labels now.move,
    hl.labels h.tag d.coarse now.position, hr.labels d.coarse now.position, hl.word d.coarse now.position,
    h.label h.coarse d.coarse, d.coarse dn.tag now.position, d.coarse dp.tag now.position,
    h.frame d.tag dl.labels now.position, h.frame d.coarse dn.tag, d.cluster h.coarse now.position,
    d.ambiguity now.position, h.ambiguity d.coarse now.position, d.coarse b0.tag b1.tag now.move,
    s1.tag d.coarse h.coarse now.move, d.clause d.tag h.clause now.position, d.marker d.clause h.coarse,
    d.tag d.rival h.coarse now.position
""")

_CLOSER = _templates("""
    now.style, now.style p1.word, now.style b0.word, now.style p1.tag, now.style b0.tag,
    now.style p1.tag b0.tag, now.style p1.word b0.tag, now.style p1.tag b0.word, now.style p1.word b0.word,
    now.style p2.word p1.word, now.style p2.tag p1.tag, now.style p2.tag p1.tag b0.tag,
    p3.tag p2.tag p1.tag, now.style now.position, now.position b0.word, now.position p1.word,
    now.position p1.tag b0.coarse, s0.headless s0.label, s0.headless b0.word, s0.headless open.tag,
    s0.headless open.word, s0.label s0.tag b0.tag, s0.label s1.label b0.coarse, s0.label b0.word,
    s0.tag s0l.labels s0.label, s1.tag s0.tag s0.label, first.word s0.headless, first.tag open.tag b0.tag,
    verb.word b0.tag, verb.label verb.tag b0.tag, verb.frame s0.label b0.tag, p1.cluster, b0.cluster,
    p1.ambiguity, b0.ambiguity, p1.frame p1.tag b0.coarse, s1l.labels s1.label s0.label, p2.word p1.tag,
    open.clause open.coarse b0.tag, open.marker open.clause s0.headless, outer.tag open.tag b0.coarse,
    predicate.clause predicate.label b0.tag, s0.clause s0.tag b0.coarse, p1.tag p1.rival, b0.tag b0.rival,
    now.position s0.headless b0.word, p1.coarse s0.label b0.word
""")

# Here the gap is between p2 and p1, and now.style also holds the closer's verdict on it.
_LATE_CLOSER = _templates("""
    now.style, p1.word, p1.tag, b0.word, b0.tag, p2.word, p1.word b0.word, p1.word b0.tag, p1.tag b0.word,
    p1.tag b0.tag, p1.coarse b0.ambiguity, p2.tag p1.tag, p2.word p1.tag, p2.tag p1.word,
    p2.coarse p1.tag b0.tag, p2.coarse p1.word b0.coarse, p2.word p1.coarse b0.coarse,
    p3.coarse p2.coarse p1.coarse b0.coarse, p1.label p1.tag, p1.label p1.coarse b0.tag, p2.label p1.tag,
    s0.headless p1.label b0.coarse, s1.tag s1.label p1.label, s0l.labels p1.tag, now.position p1.word,
    now.position p1.coarse b0.coarse, now.style p1.coarse b0.coarse, outer.clause outer.coarse p1.coarse,
    predicate.frame predicate.label p1.coarse b0.coarse, p1.cluster b0.coarse, p1.coarse b0.cluster,
    p2.frame p2.tag p1.coarse b0.coarse, p2.ambiguity p1.coarse, p1.tag p1.rival, p2.tag p2.rival p1.coarse,
    p1.word predicate.tag b0.tag, p1.word s0.headless outer.clause, p1.word p2.label b0.coarse,
    first.word p1.word, s1.coarse s1.clause p1.tag b0.coarse, p1.ambiguity b0.ambiguity, p2.cluster p1.coarse
""")

# The Mink paper's Table 2. TOP is s0, NEXT is b0 and LOOK is b1.
_SET_3 = _templates("now.zero, s0.word, s0.tag, b0.word, b0.tag")
_SET_2 = [*_SET_3, *_templates("s0.label, s0l.label, s0r.label, b0l.label")]
_SET_1 = [*_SET_2, "b1.tag"]
_PAPER = {"1": _SET_1, "2": _SET_2, "3": _SET_3}


def templates(features: str, lookahead: int) -> FeatureSet:
    """The templates of a feature set that need no more words than the lookahead gives."""
    mover, labeller = _MOVER, _LABELLER
    if features in _PAPER:
        mover = _PAPER[features]
        # The same features of the same two words, which the labeller knows as dependent and head.
        labeller = [f"{each.replace('s0', 'd').replace('b0', 'h')} now.position" for each in mover]
    return FeatureSet(
        tagger=_within(_TAGGER, lookahead),
        guesser=_within(_GUESSER, lookahead - 1),
        mover=_within(mover, lookahead),
        labeller=_within(labeller, lookahead),
        closer=_CLOSER,
        late_closer=_LATE_CLOSER,
    )


def _within(candidates: list[str], lookahead: int) -> list[str]:
    """Cut the atoms of words not yet heard, and drop the templates that are then empty or repeated."""
    unheard = ("b1.", "b2.")[max(lookahead, 0) :]
    cut = (" ".join(atom for atom in each.split() if not atom.startswith(unheard)) for each in candidates)
    return [template for template in dict.fromkeys(cut) if template]
