cimport cython

from mink_py.connected.trees cimport Constituent, Label, TaggedWord, head_child, phrase, terminal


@cython.final
cdef class Open:
    cdef readonly Label label
    cdef readonly str mark
    cdef readonly tuple children
    cdef readonly Open parent
    cdef readonly TaggedWord governor
    cdef readonly bint headed
    cdef object _signature

    @cython.locals(node=Open, child=Constituent)
    cpdef signature(self)

@cython.final
cdef class PartialTree:
    cdef readonly Open open
    cdef readonly Constituent complete

    @cython.locals(node=Open)
    cpdef PartialTree attach(self, tuple chain, TaggedWord word)
    @cython.locals(node=Open, children=tuple)
    cpdef PartialTree nil_adjoin(self)
    @cython.locals(node=Open)
    cpdef PartialTree close(self)
    cpdef Open attachment_site(self)
