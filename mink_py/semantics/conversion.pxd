cimport cython

from mink_py.ccg.category cimport Category, is_modifier
from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Term, Traced, abstract, application, constant, innermost
from mink_py.semantics.combinators cimport combine
from mink_py.semantics.lexicon.lookup cimport Lexicon, Sense
from mink_py.semantics.origins cimport said, said_by
from mink_py.semantics.utterance cimport Words

cdef str BACKWARD_APPLICATION, FORWARD_APPLICATION
cdef Category PUNCT

cdef class Chosen(Node):
    cdef public Sense sense
    cdef public str name

@cython.locals(child=Node)
cpdef Sense sense_of(Node node, Words words, Lexicon lexicon)
cpdef Term leaf_term(Node node, Words words, Lexicon lexicon, bint traced=*)
cpdef bint is_silent(Node node)
@cython.locals(node=Node)
cpdef Term convert(Node derivation, Words words, Lexicon lexicon, list missing, bint traced=*)
cdef Term _term_of(Node node, list terms, Words words, Lexicon lexicon, bint traced)
