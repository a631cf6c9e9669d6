from mink_py.ccg.category cimport Category, Functor, backward, forward
