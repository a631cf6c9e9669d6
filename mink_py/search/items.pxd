cimport cython

from mink_py.ccg.category cimport Category


@cython.final
cdef class Conduct:
    cdef readonly Category category
    cdef readonly str role, relation, marker
    cdef readonly int cost, takes, gives, kind
    cdef readonly bint is_adverb, is_inverted, is_raised, modifies
    cdef readonly Conduct unmarked
    cdef public object plan

@cython.final
cdef class Item:
    cdef public Category category
    cdef public Conduct conduct
    cdef public str rule, relation
    cdef public Item first, conjunction, last, next
    cdef public tuple subject
    cdef public frozenset classes
    cdef public object node, option, open_frame
    cdef public int start, end, head, cost, dependent, form, scope, slot, filled, open_head
    cdef public bint gapped, is_singular, lacks_subject, strained

    cpdef bint is_like(self, Item other)
    @cython.locals(item=Item)
    cpdef Item dearer(self, int cost)
    @cython.locals(item=Item)
    cpdef Item placed(self, int start, int end, int head, frozenset classes)
    @cython.locals(item=Item)
    cpdef Item over(self, str rule, Category category, Item first, Item last, int cost)
    @cython.locals(item=Item)
    cpdef Item wrapped(self, str rule, Category category, int cost)
    @cython.locals(item=Item)
    cdef Item _like(self, str rule, Category category, Item first, Item last)
    cpdef list parts(self)

@cython.locals(item=Item)
cpdef Item lexical(option, str lemma)
