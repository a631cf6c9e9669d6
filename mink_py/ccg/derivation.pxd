cimport cython

from mink_py.ccg.category cimport Category
from mink_py.ccg.rules cimport result_of

cdef str LEXICAL

cdef class Node:
    cdef public Category category, plain
    cdef public str rule, role
    cdef public tuple children
    cdef public Py_ssize_t head, start, end

@cython.locals(node=Node)
cpdef Node branch(Category category, str rule, tuple children, Py_ssize_t head, Py_ssize_t start, Py_ssize_t end)
cpdef Node leaf(Category category, Py_ssize_t word, str role)
cpdef Node unary(str rule, Category category, Node child, str role)
cpdef Node binary(str rule, Node left, Node right, Py_ssize_t head)
cpdef Node coordination(Node left, Node conjunction, Node right)
@cython.locals(node=Node)
cpdef list bottom_up(Node root)
