cimport cython

from mink_py.parsing.tokenizer cimport normalize
from mink_py.search.chart cimport Chart
from mink_py.search.cues cimport WordCue, word_cues
from mink_py.semantics.utterance cimport Words, keyed_words


@cython.final
cdef class Foresight:
    cdef readonly object searches
    cdef readonly list lexicons
    cdef Words _words
    cdef dict _charts, _heads, _left_of
    cdef bint _has_intents, _is_alone

    @cython.locals(told=Words, words=Words)
    cpdef Words with_waiting(self, list waiting)
    @cython.locals(awaiting=bint)
    cpdef window(self, Words words, lexicon)
    @cython.locals(cue=WordCue, cues=list, heads=dict)
    cdef _follow(self, Chart chart, Words words, Py_ssize_t first, bint awaiting)
    @cython.locals(dependents=tuple)
    cdef tuple _left_dependents(self, head)
