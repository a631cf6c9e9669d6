cimport cython

from mink_py.ccg.places cimport own_category
from mink_py.ccg.category cimport Category
from mink_py.ccg.derivation cimport Node
from mink_py.ccg.labels cimport labels_of
from mink_py.ccg.phrases cimport Phrase, is_word
from mink_py.ccg.regrouping cimport make_phrase
from mink_py.logic.printer cimport show
from mink_py.logic.reduction cimport reduce
from mink_py.parsing.tokenizer cimport normalize
from mink_py.semantics.conversion cimport convert
from mink_py.semantics.utterance cimport Words


@cython.final
cdef class Draft:
    cdef readonly object dictionaries, foresight, likely
    cdef readonly Words words
    cdef readonly list corrected, domains, guesses, ids, journal
    cdef readonly dict categories, deprels, finished, heads, left_of, meanings
    cdef readonly Py_ssize_t first_sign
    cdef bint has_engine
    cdef dict _orders
    cdef list _once_likely

    cpdef note(self, dict table, key, value)
    cdef categorize(self, Py_ssize_t word, str category, final, heard, list events)
    cdef _window(self, foresight, list waiting, heard, list events)
    cdef list _likeliest_first(self)
    @cython.locals(dependent=Phrase)
    cdef Phrase _phrase(self, Py_ssize_t word, Phrase last)
    @cython.locals(dependent=Phrase)
    cdef Category _category_so_far(self, Py_ssize_t head, tuple dependents)
    @cython.locals(node=Node)
    cdef _revise(self, Phrase phrase, list leaves, heard, list events)
    cdef _mean(self, Phrase phrase, Node derivation, heard, list events)

cdef _meaning(Node derivation, Words words, dictionary)
