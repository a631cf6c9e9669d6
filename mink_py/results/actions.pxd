cimport cython

from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Traced, spine
from mink_py.semantics.origins cimport Said
from mink_py.semantics.utterance cimport Utterance


@cython.locals(arguments=list, traced=Traced, word=Py_ssize_t, negated=bint)
cpdef list actions_in(meaning, Utterance utterance)
@cython.locals(node=Node)
cdef Py_ssize_t _word_of(origin, Py_ssize_t otherwise)
cdef dict _roles(list arguments, Utterance utterance)
@cython.locals(value=object, traced=Traced)
cdef dict _filler(Named argument, Utterance utterance)
@cython.locals(first=Py_ssize_t, last=Py_ssize_t, head=Py_ssize_t, heads=list)
cdef dict _phrase(Node node, Utterance utterance)
