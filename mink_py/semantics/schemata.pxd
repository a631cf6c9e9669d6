from mink_py.ccg.category cimport Category, Functor

cpdef Py_ssize_t semantic_arity(Category category) except -1
cpdef Py_ssize_t generality(Category schema, Py_ssize_t depth=*) except -1
cpdef bint match(Category schema, Category category, dict bindings) except -1
