from mink_py.parsing.classifier cimport Classifier
from mink_py.parsing.arc_eager cimport ArcEager
from mink_py.parsing.state cimport State
from mink_py.parsing.tables cimport Tables

cdef int _SHIFT, _REDUCE, _LEFT_ARC, _RIGHT_ARC, _NO_ANSWER, _EASY_LOG_ODDS


cdef class Examples:
    cdef readonly object keys, answers
    cdef long easy

    cdef offer(self, Classifier classifier, State state, int answer, int thinning)
    cdef add(self, Classifier classifier, State state, int answer)


cdef class Teacher(ArcEager):
    cdef Examples taggings, guesses, moves, labellings, corrections
    cdef list tags, heads, labels
    cdef bint own_tags, own_moves
    cdef int thinning

    cdef int choose_tag(self, int word)
    cdef int choose_guess(self, int word)
    cdef int choose_move(self)
    cdef int choose_label(self, int head, int dependent)
    cdef int choose_correction(self, int word)
    cdef int oracle(self)
    cdef bint has_arc_below(self, int top, int front)
    cdef bint is_on_stack(self, int wanted)
