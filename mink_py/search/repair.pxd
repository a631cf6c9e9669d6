cimport cython

from mink_py.search.items cimport Item
from mink_py.search.rebuilding cimport Rebuilt
from mink_py.semantics.dictionary cimport Dictionary, Reading
from mink_py.semantics.lexicon.lookup cimport Lexicon
from mink_py.semantics.utterance cimport Utterance


@cython.locals(dictionary=Dictionary)
cdef _as_parsed(dictionaries, Utterance parsed)

@cython.final
cdef class _Repair:
    cdef object _dictionaries, _unrepaired
    cdef Utterance _parsed
    cdef dict _wholes

    @cython.locals(dictionary=Dictionary, lexicon=Lexicon)
    cdef verdict(self, searches)
    cdef _parsers(self)
    @cython.locals(reading=Reading)
    cdef bint _converts(self) except -1
    @cython.locals(parsed=Utterance)
    cdef bint _could_help(self, Lexicon lexicon, domain) except -1
    @cython.locals(rank=Py_ssize_t)
    cdef _repaired(self)
    cdef dict _found(self, Py_ssize_t rank)
    cdef bint _uses_domain(self, Rebuilt rebuilt, Lexicon lexicon) except -1
    cdef bint _knows_better(self, Item whole, Rebuilt rebuilt, Lexicon lexicon, Utterance tags) except -1
    @cython.locals(dictionary=Dictionary, reading=Reading, rebuilt=Rebuilt)
    cdef list _reread(self, dict found)

@cython.locals(dictionary=Dictionary, repair=_Repair)
cpdef _best_verdict(dictionaries, Utterance parsed, searches=*)
