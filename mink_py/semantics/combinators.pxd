cimport cython

from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Term, abstract, abstraction, application, variable
from mink_py.semantics.schemata cimport semantic_arity

cdef str COORDINATION, CROSSED_COMPOSITION, FORWARD_COMPOSITION, PUNCTUATION

cpdef Term raised(Term argument)
cpdef Term composed(Term functor, Term other, Py_ssize_t degree)
cpdef Term coordinated(Term left, Term conjunction, Term right, Py_ssize_t arity)
@cython.locals(index=Py_ssize_t)
cdef Term _with_variables(Term term, Py_ssize_t count)
@cython.locals(first=Node, last=Node)
cpdef Term combine(Node node, list terms)
