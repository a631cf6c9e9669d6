cimport cython

from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Term, application
from mink_py.semantics.combinators cimport combine

cpdef object sense_of(Node node, object words, object lexicon)
cpdef Term leaf_term(Node node, object words, object lexicon, bint traced=*)
cpdef bint is_silent(Node node)
@cython.locals(node=Node)
cpdef Term convert(Node derivation, object words, object lexicon, list missing, bint traced=*)
cdef Term _term_of(Node node, list terms, object words, object lexicon, bint traced)
