cimport cython

from mink_py.ccg.phrases cimport Phrase, is_word, lacks_subject

cdef int AUXILIARY, CLAUSE, COMPLEMENT, NOMINAL, OBJECT, SUBJECT

@cython.locals(dependent=Phrase)
cpdef Phrase filler_of(Phrase clause)
@cython.locals(dependent=Phrase)
cpdef Phrase carrier_of(Phrase phrase)
cpdef bint lacks_object(Phrase clause, Phrase noun)
cpdef bint is_infinitive(Phrase clause)
cpdef bint is_bare_participle(Phrase clause)
cpdef bint drops_speaker(Phrase clause)
