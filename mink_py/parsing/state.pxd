cimport cython

cdef int TAG, COARSE, LABEL, LABELS, COUNT, HEAD, LEFT, RIGHT, SIBLING, LINK, UNSHIFTED, VERB, OPEN, HEADLESS
cdef int RIVAL, MARKER, ASKS, CLAUSE, DOUBT, MARKS, CORRECTED, OUTER, PEER, PREDICATE, SEARCH_DEPTH
cdef int VERBAL, WH, PUNCTUATION, INTRODUCER, AUXILIARY, SUBJECT, WH_PHRASE
cdef int WORD, USUAL, ONLY, RECORD, TOP, FRONT, HEARD, TAGGED, DISTANCE, POSITION, MOVE, BETWEEN, FIRST_CUE
cdef int S0, S1, S2, B0, B1, B2, P1, P2, P3, FIRST, LAST_VERB, LAST_OPEN
cdef int S0L, S0L2, S0R, S0R2, S0N, S1L, S1R, B0L, B0L2, B0R, H, D, HL, HR, DL, DL2, DR, DN, DP


@cython.final
cdef class State:
    cdef int[::1] cells
    cdef int capacity
    cdef int[::1] log
    cdef int logged
    cdef bint is_undoable
    cdef int places[40]
    cdef unsigned int atoms[256]
    cdef unsigned int keys[256]
    cdef short scores[128]

    cdef int offset(self, int word) noexcept
    cdef int get(self, int word, int field) noexcept
    cdef inline int put(self, int word, int field, int value) except -1
    cdef inline int write(self, int cell, int value) except -1
    cdef int remember(self, int cell) except -1
    cdef int mark(self)
    cdef roll_back(self, int mark)
    cdef int add_word(self)

    cdef int heard(self) noexcept
    cdef int tagged(self) noexcept
    cdef int top(self) noexcept
    cdef int front(self) noexcept
    cdef int below(self, int word) noexcept
    cdef int tag(self, int word) noexcept
    cdef int final_tag(self, int word) noexcept
    cdef bint is_in_doubt(self, int word) noexcept
    cdef int usual_tag(self, int word) noexcept
    cdef int only_tag(self, int word) noexcept
    cdef bint has_right_dependent(self, int word) noexcept
    cdef int head(self, int word) noexcept
    cdef int label(self, int word) noexcept
    cdef bint was_unshifted(self, int word) noexcept
    @cython.locals(clause=int)
    cdef bint is_predicate(self, int word) noexcept

    cdef int set_tag(self, int word, int tag, int coarse, int role) except -1
    cdef int set_rival(self, int word, int tag, int doubt) except -1
    cdef int correct_tag(self, int word, int tag) except -1
    @cython.locals(cue=Py_ssize_t)
    cdef set_cues(self, tuple cues)
    cdef int enqueue(self, int word) except -1
    cdef int push(self) except -1
    cdef int pop(self) except -1
    cdef int unshift(self) except -1
    cdef int attach(self, int head, int dependent, int label) except -1
    @cython.locals(clause=int)
    cdef int note_left_dependent(self, int head, int dependent, int role) except -1
    cdef int detach(self, int dependent) except -1

    cdef void place(self, int place, int word) noexcept
    cdef int after(self, int word) noexcept
    cdef int behind(self, int word) noexcept
    cdef void look_at(self, int b0) noexcept
    @cython.locals(peer=int, predicate=int)
    cdef void look_down(self, int word, int coarse) noexcept
    cdef void look_at_arc(self, int head, int dependent, int move) noexcept


cdef int _extended(int clause, int role) noexcept
cdef int _bucket(int length) noexcept
