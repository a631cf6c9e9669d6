cimport cython

from mink_py.ccg.category cimport Category, is_modifier
from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Application, Term, Traced, abstract, application, innermost
from mink_py.semantics.combinators cimport combine
from mink_py.semantics.lexicon.lookup cimport Lexicon, Sense
from mink_py.semantics.origins cimport said, said_by
from mink_py.semantics.schemata cimport semantic_arity
from mink_py.semantics.utterance cimport Words

cdef str BACKWARD_APPLICATION, FORWARD_APPLICATION, TYPE_CHANGE, _TAKEN_BACK
cdef Py_ssize_t DEEPEST
cdef Category PUNCT
cdef Term IDENTITY

cdef class Chosen(Node):
    cdef public Sense sense
    cdef public str name

    cdef begin(self, Category category, Py_ssize_t word, str role, Sense sense, str name)

@cython.locals(node=Chosen)
cpdef Chosen chosen(Category category, Py_ssize_t word, str role, Sense sense, str name)
@cython.locals(child=Node)
cpdef Sense sense_of(Node node, Words words, Lexicon lexicon)
cpdef Term leaf_term(Node node, Words words, Lexicon lexicon, bint traced=*)
cpdef bint is_silent(Node node)
@cython.locals(conversion=Conversion)
cpdef Term convert(Node derivation, Words words, Lexicon lexicon, list missing, bint traced=*)

@cython.final
cdef class Conversion:
    cdef Words words
    cdef Lexicon lexicon
    cdef bint is_traced
    cdef list missing, postponed

    @cython.locals(hole=Application)
    cdef Term whole(self, Node derivation)
    cdef Term _term_of(self, Node node, Py_ssize_t depth)
    @cython.locals(child=Node)
    cdef Term _changed(self, Node node, Term term)
    cdef Term _combined(self, Node node, Py_ssize_t depth)
    cdef Term _part(self, Node node, Py_ssize_t depth)
