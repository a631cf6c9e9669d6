cimport cython

from mink_py.ccg.builder cimport Builder, own_category
from mink_py.ccg.derivation cimport Node
from mink_py.ccg.phrases cimport Phrase, is_word, make_phrase


@cython.locals(node=Node)
cdef list _filled(list categories, list leaves)
@cython.locals(upos=list, xpos=list, deprels=list, top_down=list, word=Py_ssize_t, dependent=Py_ssize_t)
cdef Phrase _root_phrase(object tree, list keys, list lemmas, list dependents)
cpdef list dependents_of(list heads)
