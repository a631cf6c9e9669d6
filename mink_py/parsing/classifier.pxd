cimport cython

from mink_py.parsing.state cimport State

# Scoring waits mostly for memory, so it asks for each bucket and row as soon as it knows the address.
cdef extern from *:
    """
    #if defined(__GNUC__)
    #define mink_prefetch(address) __builtin_prefetch(address)
    #else
    #define mink_prefetch(address) ((void)0)
    #endif
    """
    void prefetch "mink_prefetch"(const void *address) noexcept

cdef extern from "mink_py/parsing/avx2.h":
    ctypedef struct Plan "mink_plan":
        size_t atom_count, template_count, width
        unsigned int bucket_mask, check_mask, absent, mix_all
        unsigned int mixes[4]
        const unsigned int *slots
        const signed char *weights
        unsigned char places[256]
        unsigned char fields[256]
        unsigned char joined[1024]
        unsigned int seeds[256]
    bint has_avx2 "mink_has_avx2"() noexcept
    void score_with_avx2 "mink_score"(const Plan *plan, const int *cells, const int *places, short *scores) noexcept

cdef short _LOWEST_SCORE
cdef unsigned int _KEY_MASK, _CHECK_MASK, _MIX_A, _MIX_B, _MIX_C, _MIX_D, _MIX_ALL


@cython.final
cdef class Classifier:
    cdef readonly tuple templates
    cdef readonly int classes
    cdef readonly unsigned int[::1] slots
    cdef readonly signed char[::1] weights
    cdef readonly double scale
    cdef readonly unsigned int absent
    cdef unsigned int bucket_mask
    cdef int close_margin
    cdef Py_ssize_t width, atom_count, template_count
    cdef int[::1] addresses, joined
    cdef unsigned int[::1] seeds
    cdef public bint uses_avx2
    cdef Plan plan

    cdef plan_for_avx2(self)
    @cython.locals(key=cython.uint)
    cdef void hash_features(self, State state) noexcept
    @cython.locals(slot=Py_ssize_t, check=cython.uint, first=cython.uint, second=cython.uint)
    cdef unsigned int find_row(self, unsigned int key) noexcept
    cpdef replace_by_rows(self, unsigned int[::1] keys)
    @cython.locals(row=Py_ssize_t)
    cdef void score(self, State state) noexcept
    @cython.locals(row=Py_ssize_t, first=int, second=int, third=int, fourth=int)
    cdef void sum_narrow_rows(self, State state) noexcept
    @cython.locals(first=Py_ssize_t, second=Py_ssize_t, third=Py_ssize_t, fourth=Py_ssize_t,
                   template=Py_ssize_t, column=Py_ssize_t)
    cdef void sum_wide_rows(self, State state) noexcept
    @cython.locals(highest=cython.short, best=int)
    cdef int predict(self, State state) noexcept
    @cython.locals(own=cython.short, second=cython.short)
    cdef int lead(self, State state, int best) noexcept
    @cython.locals(rival=int, highest=int)
    cdef int rival(self, State state, int best) noexcept
