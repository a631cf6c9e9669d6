cimport cython

from mink_py.parsing.classifier cimport Classifier
from mink_py.parsing.known_words cimport KnownWords
from mink_py.parsing.appearance cimport note_appearance
from mink_py.parsing.state cimport State
from mink_py.parsing.tokenizer cimport normalize

cdef int SHIFT, REDUCE, LEFT_ARC, RIGHT_ARC, _DOUBTFUL_LOG_ODDS
cdef object _new_step


@cython.final
cdef class Tables:
    cdef int lookahead
    cdef KnownWords lexicon
    cdef Classifier tagger, guesser, mover, labeller, corrector
    cdef bint corrects
    cdef readonly tuple labels, upos, xpos, lemmatizers, seen_lemmas
    cdef dict guessed
    cdef bytes coarse, tag_roles, label_roles, lemma_is_key

    @cython.locals(seen=dict)
    cdef lemma(self, str key, int tag)


cdef class ArcEager:
    cdef Tables tables
    cdef State state
    cdef bint corrects
    cdef readonly list forms
    cdef list keys, steps

    cpdef hear(self, str form)
    cpdef finish(self)
    cpdef catch_up(self)
    cdef advance(self)
    cdef int classify(self, Classifier tagger, int word)
    cdef set_tag(self, int word, int tag)

    cdef empty_buffer(self)
    cdef bint is_allowed(self, int move) noexcept
    cdef left_arc(self)
    cdef right_arc(self)
    cdef reduce(self)
    cdef attach(self, int head, int dependent, int move, int reported_label)
    cdef release(self, int word)

    cdef int choose_tag(self, int word)
    cdef int choose_guess(self, int word)
    cdef int choose_move(self)
    cdef int choose_label(self, int head, int dependent)
    cdef int choose_correction(self, int word)

    cdef report_arc(self, int head, int dependent, deprel)
    cdef tagged_step(self, int word)
    cpdef tree(self)

    cpdef list features(self, Classifier classifier, int word, tuple cues)
    cpdef double log_odds(self, Classifier classifier, int word, tuple cues)


cdef class PretaggedArcEager(ArcEager):
    cdef list tags

    cdef int choose_tag(self, int word)
    cdef int choose_guess(self, int word)
