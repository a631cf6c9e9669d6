cdef class Words:
    cdef public list forms, keys, lemmas, upos, xpos

cdef class Utterance(Words):
    cdef public list dependents, deprels
    cdef public object shape_of_clause, shape_of_words, tagging, tree

cdef list _normalized(list forms)
