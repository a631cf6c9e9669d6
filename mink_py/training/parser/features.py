"""The feature templates of each classifier. `state.py` names the places and their fields."""

from typing import NamedTuple


class FeatureSet(NamedTuple):
    """In the order of `Classifiers`."""

    tagger: list[str]
    guesser: list[str]
    mover: list[str]
    labeller: list[str]
    corrector: list[str]
    closer: list[str]
    late_closer: list[str]


def _templates(text: str) -> list[str]:
    return [" ".join(template.split()) for template in text.split(",")]


_WORD = """
    now.zero, b0.word, b0.suffix1, b0.suffix2, b0.suffix3, b0.suffix4, b0.prefix, b0.shape,
    b0.ambiguity, b0.family b0.suffix1, b0.cluster,
    p1.tag, p1.tag p2.tag, p1.word, p1.tag b0.word, p1.tag b0.ambiguity, p1.word b0.ambiguity,
    p1.coarse b0.family, verb.word b0.usual, open.clause verb.tag p1.coarse b0.family,
    b0.likely, b0.likely p1.tag, b0.topic, b0.case p1.case, b0.case b0.ambiguity, b0.case b0.likely
"""
_GUESSER = _templates(_WORD + ", p1.word b0.word, p1.cluster, b1.ambiguity, b1.word")
_TAGGER = _templates(
    _WORD
    + """,
    b1.word, b1.ambiguity, b1.suffix2, b1.cluster, b0.word b1.word, b0.word b1.usual, b0.ambiguity b1.usual,
    b0.ambiguity b1.word, p1.tag b1.usual, p1.word b0.word, p2.word, s0.coarse s1.word b0.usual,
    open.tag s0.headless b0.usual, open.marker s0.label b0.family b1.usual, p1.tag b0.family b1.word,
    first.tag verb.tag b0.usual, b0.case b1.case b0.usual, b0.likely b1.usual, b0.cluster p1.coarse,
    b0.enclosed b0.shape, p1.cluster, b2.word, b2.ambiguity, b1.usual b2.usual, b0.ambiguity b1.usual b2.usual
"""
)

# Zhang and Nivre's (2011) templates that earn their time, and more for the lexicon and the clause.
_MOVER = _templates("""
    now.zero, s0.word s0.tag, b0.word b0.tag, b1.word, b1.tag, s0.word s0.tag b0.tag, s0.tag b0.word b0.tag,
    s0.word b0.word, s0.tag b0.tag, b0.tag b1.tag, s0.tag b0.tag b1.tag, s1.tag s0.tag b0.tag s0.label,
    s0.tag b0.tag b0l.tag, s0.tag b0.tag now.distance, b0.tag b0l.count, s1.word s0.label, s0l.word,
    s0l.tag s0l.label, s0r.word, s0r.tag s0r.label, b0l.word, b0l.tag b0l.label, s0l2.word, b0l2.word,
    s0.tag s0l.label s0l2.label, b0.tag b0l.tag b0l2.tag, s0.tag s0l.labels, b0.word b0l.labels,
    b0.tag b0l.labels, s0.coarse s0.label b0.coarse b0l.labels, s0.coarse s0r.labels b0.coarse b0l.label,
    s0.word b0l.word, s0.stem b0l.word b0.coarse, s0.coarse b0l.word b0.word, s1.stem s0.label b0l.word,
    s0l.word s0.coarse b0l.word b0.coarse, s1.coarse s0.label b0l.word b0.coarse,
    s1.stem s0.coarse b0.tag s0.label, s1.tag s0.word b0.coarse, s0.coarse b0.tag b1.word,
    s0.coarse b0.word b1.tag, s0.word b0.coarse b1.tag, b0.word b1.word, s0.coarse b0.coarse b1.ambiguity,
    s0.ambiguity b0.tag, s0.label b0.coarse b0l.label b1.tag, s1.coarse s0.coarse b0.coarse b1.coarse,
    s0.frame s0r.labels b0.coarse b0l.label, s0.frame b0.tag b1.coarse, s1.frame s0.label b0.tag b0l.labels,
    s0.cluster b0.tag, s0.cluster b0.cluster, s0.coarse b0l.word b0.cluster, s0.cluster b0l.word,
    b0.coarse b1.cluster, open.word s0.label b0.coarse b0l.labels, s1r.label s1.coarse s0.label b0.coarse,
    p1.tag s0.coarse b0.tag, b0.unshifted s0.coarse b0.tag b0r.labels, b0.unshifted b1.coarse s0.label,
    s2.coarse s1.coarse s0.coarse b0.coarse, s0.tag s0.rival b0.coarse, s0.coarse b0.tag b0.rival,
    b0.coarse b1.tag b1.rival, s0.clause s0.coarse b0.clause b0.coarse,
    s0.marker s0.label b0.clause b0.coarse, s0.clause s0.label b0.tag b1.coarse,
    s0.marker b0.marker s0.coarse, open.clause open.coarse b0.clause b0.tag,
    open.marker open.clause b0.clause b0.coarse, open.clause s0.label b0.tag b0.clause,
    peer.tag peer.label b0.tag b0.clause, peer.clause s0.coarse b0.clause b0.coarse,
    peer.marker b0.marker s0.coarse b0.coarse, predicate.stem b0.marker s0.coarse b0.coarse,
    predicate.clause predicate.label b0.clause b0.tag, predicate.tag s0.tag b0.tag b0.clause,
    s0.case b0.case b1.case s0.coarse, b0.echo b1.echo now.distance b0.coarse,
    now.between s0.coarse b0.coarse b0.clause, s0.topic b0.marker b0.coarse, s0.cluster b0.coarse b1.coarse,
    open.coarse open.clause b0.word b1.tag, s0.marker s0.label b0.marker s1.coarse, b0.cluster b1.coarse,
    s0.coarse b1.cluster, s0.enclosed b0.enclosed b1.enclosed, b1.likely b0.coarse, b2.word, b2.tag,
    b0.tag b1.tag b2.tag, s0.coarse b0.coarse b1.coarse b2.coarse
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
    d.clause d.tag h.clause now.position, d.marker d.clause h.coarse, d.tag d.rival h.coarse now.position,
    d.topic h.coarse now.position, h.cluster d.coarse now.position, d.case h.case d.coarse now.position,
    dn.echo h.echo now.distance now.position
""")

_CORRECTOR = _templates("""
    d.tag d.doubt, d.tag d.rival, d.word, d.word d.label, d.tag d.label, d.label h.tag, d.ambiguity d.label,
    d.likely d.case, d.suffix2 d.label, d.tag dl.labels, d.tag dr.labels, d.usual d.clause d.label,
    d.tag dl.word, d.tag dn.tag, d.tag dp.tag, d.tag h.tag now.position, d.tag hl.labels d.label,
    d.tag dr.tag dr.label, d.tag h.case d.case, d.word dn.word, d.family d.label dr.labels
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
    now.position s0.headless b0.word, p1.coarse s0.label b0.word,
    now.style b0.case b0.coarse, b0.echo b0.coarse, now.chat b0.word, now.chat p1.word, now.chat now.position,
    now.chat p1.coarse b0.coarse, p3.word p2.word p1.word, p2.word p1.word b0.word,
    p1.shape p1.suffix1 b0.coarse
""")
_TIMED_CLOSER = _templates("""
    now.pause, now.pause p1.tag, now.pause b0.tag, now.pause now.position, now.pause now.gap,
    now.pause now.stretch, now.pause now.pace, now.timed p1.word, now.timed b0.word, now.length p1.word,
    now.stretch p1.tag, now.onset b0.word, now.gap p1.word, now.timed p1.coarse b0.coarse s0.label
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
    first.word p1.word, s1.coarse s1.clause p1.tag b0.coarse, p1.ambiguity b0.ambiguity, p2.cluster p1.coarse,
    p2.word p1.word b0.word, p2.tag p1.word b0.word, p2.word p1.word, p3.word p2.word p1.coarse,
    p1.echo b0.echo p1.coarse, now.chat p1.word, now.chat p1.coarse b0.coarse, p1.case b0.case p2.coarse
""")
_TIMED_LATE_CLOSER = _templates("""
    now.pause, now.timed now.style, now.pause p1.word, now.next_pause now.pause, now.next_pause p1.word,
    now.next_pause p1.coarse b0.coarse, now.stretch p2.tag, now.onset p1.word, now.timed p1.word b0.tag
""")

# The Mink paper's Table 2. TOP is s0, NEXT is b0 and LOOK is b1.
_SET_3 = _templates("now.zero, s0.word, s0.tag, b0.word, b0.tag")
_SET_2 = [*_SET_3, *_templates("s0.label, s0l.label, s0r.label, b0l.label")]
_SET_1 = [*_SET_2, "b1.tag"]
_PAPER = {"1": _SET_1, "2": _SET_2, "3": _SET_3}


def templates(features: str, lookahead: int, timed: bool) -> FeatureSet:
    """A feature set's templates, cut to the words that the lookahead gives. `timed` adds those of times."""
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
        corrector=_CORRECTOR,
        closer=_CLOSER + _TIMED_CLOSER * timed,
        late_closer=_LATE_CLOSER + _TIMED_LATE_CLOSER * timed,
    )


def _within(candidates: list[str], lookahead: int) -> list[str]:
    """Cut the atoms of words not yet heard, and drop the templates that are then empty or repeated."""
    unheard = ("b1.", "b2.")[max(lookahead, 0) :]
    cut = (" ".join(atom for atom in each.split() if not atom.startswith(unheard)) for each in candidates)
    return [template for template in dict.fromkeys(cut) if template]
