cimport cython

cdef int PLAIN, NEGATION, DUMMY, AUXILIARY, CONDITION, GOVERNOR, COMMA, CONTRAST, ALTERNATIVE
cdef int OPENED, CONDITIONAL, UNDER_NEGATION, UNDER_OTHER, LISTED, CONTRASTED, REOPENED, RECONDITIONED
cdef int BEGINNING, ENDING, PARTING

cpdef int overreach(int kind, int scope)
cpdef int governed(int kind, int scope)
cdef int _stoppers(int kind)
@cython.locals(parting=int)
cpdef int conjoined(int left, int conjunction, int right)
@cython.locals(parting=int)
cpdef bint falls_short(int left, int conjunction, int right)
@cython.locals(parting=int)
cdef int _parting(int conjunction, int right)
