cimport cython

from mink_py.ccg.category cimport Category, is_modifier
from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Term, Traced, abstract, application, innermost
from mink_py.semantics.combinators cimport combine
from mink_py.semantics.lexicon.lookup cimport Lexicon, Sense
from mink_py.semantics.origins cimport said, said_by
from mink_py.semantics.schemata cimport semantic_arity
from mink_py.semantics.utterance cimport Words

cdef str BACKWARD_APPLICATION, FORWARD_APPLICATION, TYPE_CHANGE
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
@cython.locals(node=Node)
cpdef Term convert(Node derivation, Words words, Lexicon lexicon, list missing, bint traced=*)
@cython.locals(node=Node)
cdef list _heard_nodes(Node derivation)
@cython.locals(child=Node, last=Term)
cdef Term _term_of(Node node, list terms, Words words, Lexicon lexicon, bint traced)
