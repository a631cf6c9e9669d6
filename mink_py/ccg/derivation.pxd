from mink_py.ccg.category cimport Category


cdef class Node:
    cdef public Category category, plain
    cdef public str rule, role
    cdef public tuple children
    cdef public Py_ssize_t head, start, end

cpdef Node leaf(Category category, Py_ssize_t word, str role)
cpdef Node unary(str rule, Category category, Node child, str role)
cpdef Node binary(str rule, Node left, Node right, Py_ssize_t head)
