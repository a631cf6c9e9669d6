cimport cython

from mink_py.ccg.category cimport is_modifier
from mink_py.ccg.derivation cimport Node
from mink_py.results.outline cimport Mention, Operand, outline
from mink_py.semantics.utterance cimport Words

cdef str COORDINATION, FORWARD_APPLICATION


@cython.locals(predicate=Mention)
cpdef list uses_in_meaning(verdict)
@cython.locals(operand=Operand, said=list)
cdef list _uses(Mention predicate, Node node, Node derivation, Words words)
@cython.locals(word=Py_ssize_t)
cdef list _words_around(Node phrase, Py_ssize_t head)
@cython.locals(each=Mention)
cdef bint _is_doer(Operand operand, Py_ssize_t head, set own) except -1
@cython.locals(node=Node, parent=Node, other=Node, is_argument=bint)
cdef set _frame_words(Node head, Node derivation)
@cython.locals(child=Node)
cdef list _ancestors(Node node, Node top)
cdef bint _share_a_name(Node one, Node other) except -1
@cython.locals(first=Py_ssize_t, node=Node)
cdef list _conjuncts(Node phrase, Words words)
cdef _phrase(list said, Words words)
