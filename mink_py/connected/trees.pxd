cimport cython


@cython.final
cdef class Label:
    cdef readonly str symbol
    cdef readonly tuple takes, details
    cdef readonly object code, symbol_code

@cython.final
cdef class TaggedWord:
    cdef readonly Py_ssize_t id
    cdef readonly str key, tag
    cdef readonly object code, tag_code

@cython.final
cdef class Constituent:
    cdef readonly Label label
    cdef public str mark
    cdef readonly tuple children
    cdef readonly TaggedWord head, first, last

    cpdef Constituent marked(self, str mark)

cpdef Constituent terminal(Label label, str mark, TaggedWord word)
@cython.locals(main=Constituent, first=Constituent, last=Constituent)
cpdef Constituent phrase(Label label, str mark, tuple children)
@cython.locals(child=Constituent)
cpdef Constituent head_child(tuple children)
