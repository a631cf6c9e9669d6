cimport cython

from mink_py.connected.partial cimport Open, PartialTree
from mink_py.connected.trees cimport Constituent, TaggedWord

cdef Constituent _NOTHING
cdef Open _NOWHERE
cdef tuple _LENGTHS

@cython.locals(frame=Open, parent=Open, grandparent=Open, governor=TaggedWord)
@cython.locals(node=Constituent, sibling=Constituent, child=Constituent, uncle=Constituent)
cpdef tuple situation(PartialTree tree, tuple history)
cdef Constituent _from_end(tuple children, Py_ssize_t place)
cdef object _length(Py_ssize_t words)
