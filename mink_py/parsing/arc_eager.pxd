cimport cython

from mink_py.parsing.classifier cimport Classifier
from mink_py.parsing.known_words cimport WordType
from mink_py.parsing.appearance cimport note_appearance
from mink_py.parsing.state cimport State
from mink_py.parsing.tables cimport Tables

cdef int SHIFT, REDUCE, LEFT_ARC, RIGHT_ARC, _DOUBTFUL_LOG_ODDS
cdef object _new_step, _new_object
cdef tuple _SET_COLUMN


cdef class ArcEager:
    cdef Tables tables
    cdef State state
    cdef bint corrects
    cdef readonly list forms
    cdef list word_types, steps

    @cython.locals(word_type=WordType)
    cpdef hear(self, str form)
    cpdef finish(self)
    cpdef catch_up(self)
    cdef int advance(self) except -1
    cdef int classify(self, Classifier tagger, int word)
    cdef int set_tag(self, int word, int tag) except -1

    cdef int empty_buffer(self) except -1
    cdef bint is_allowed(self, int move) noexcept
    cdef int left_arc(self) except -1
    cdef int right_arc(self) except -1
    cdef reduce(self)
    cdef int attach(self, int head, int dependent, int move, int reported_label) except -1
    cdef int release(self, int word) except -1

    cdef int choose_tag(self, int word)
    cdef int choose_guess(self, int word)
    cdef int choose_move(self)
    cdef int choose_label(self, int head, int dependent)
    cdef int choose_correction(self, int word)

    cdef report_arc(self, int head, int dependent, deprel)
    cdef tagged_step(self, int word)
    @cython.locals(lemmas=list, upos=list, xpos=list, heads=list, deprels=list)
    cpdef tree(self)

    cpdef list features(self, Classifier classifier, int word, tuple cues)
    cpdef double log_odds(self, Classifier classifier, int word, tuple cues)


cdef class PretaggedArcEager(ArcEager):
    cdef list tags

    cdef int choose_tag(self, int word)
    cdef int choose_guess(self, int word)
