cimport cython

from mink_py.ccg.category cimport Category, Functor, is_modifier
from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Term, Traced, Variable, spine
from mink_py.semantics.origins cimport Said

cdef frozenset _AROUND_PREDICATE, _MODIFIES_LAST, _VERB_ROLES
cdef Category VP


cdef class Part:
    cdef public Operator above
    cdef public Operand operand
    cdef public Node node
    cdef public str name
    cdef public list operands
    cdef public bint is_word

    @cython.locals(constant=Constant, said=Said)
    cdef begin(self, Term term, Operator above, Operand operand)

cdef class Operator(Part):
    cdef public list mentions
    cdef public bint is_conjunction

cdef class Mention(Part):
    cdef public Operand binder
    cdef public bint is_predicate, is_unspoken

cdef class Operand:
    cdef public Part owner
    cdef public str label
    cdef public Node phrase
    cdef public list mentions

    @cython.locals(named=Named, traced=Traced)
    cdef begin(self, Term term, Part owner)

@cython.locals(operand=Operand, mention=Mention, operator=Operator)
cpdef list outline(Term meaning)
@cython.locals(above=Operator, operator=Operator, part=Part, unspoken=bint, arguments=list, count=Py_ssize_t,
               at=Py_ssize_t, named=Named, traced=Traced)
cdef _read(Operand operand, whole, outer, list later)
@cython.locals(operand=Operand)
cdef Operand _operand(Term term, Part owner)
@cython.locals(operator=Operator)
cdef Operator _operator(Term head, Operator above, Operand operand, Py_ssize_t arguments)
@cython.locals(mention=Mention, node=Node)
cdef Mention _mention(head, Operator above, Operand operand, binders, bint applied, bint unspoken)
@cython.locals(node=Node, said=Said)
cdef bint _is_predicate(function, list arguments) except -1
@cython.locals(functor=Functor)
cdef bint _takes_subject(Category category) except -1
@cython.locals(node=Node)
cdef bint _joins(Operator operator) except -1
