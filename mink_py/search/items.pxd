cimport cython

from mink_py.ccg.category cimport Category


@cython.final
cdef class Item:
    cdef public Category category
    cdef public str rule, form
    cdef public Py_ssize_t start, end, head, cost
    cdef public tuple parts, arcs, subject, slots
    cdef public object option, use, classes, open
    cdef public bint gapped

    cpdef tuple signature(self)
    @cython.locals(part=Item, item=Item, first=Item, last=Item)
    cpdef Item over(self, str rule, Category category, tuple parts, Py_ssize_t cost=*)

@cython.locals(functor=Item, argument=Item, phrase=Item, mark=Item, item=Item, cost=Py_ssize_t)
cpdef Item joined(str rule, Category category, Item left, Item right)
cpdef bint is_subject(Item functor, str rule)
cdef str _relation(Item functor, Item argument, str rule)
cpdef str complement_relation(Category head, Category argument)
cdef Py_ssize_t _disagreement(str relation, Item verb, Item argument)
@cython.locals(item=Item)
cpdef Item coordinated(Item left, Item conjunction, Item right)
