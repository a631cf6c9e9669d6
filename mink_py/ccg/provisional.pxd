cimport cython

from mink_py.ccg.builder cimport Builder
from mink_py.ccg.places cimport argument_category, can_be, own_category
from mink_py.ccg.category cimport Category
from mink_py.ccg.phrases cimport Phrase, is_word

cpdef Category likely_category(Phrase phrase, Py_ssize_t head, Category head_category)
@cython.locals(builder=Builder)
cpdef tuple try_derive(Phrase phrase, Category category)
@cython.locals(part=Phrase, end=Py_ssize_t)
cpdef object settled_part(Phrase phrase)
