cimport cython

from mink_py.ccg.category cimport Category, backward, forward
from mink_py.ccg.derivation cimport Node, binary, bottom_up, coordination, leaf, unary
from mink_py.ccg.phrases cimport role_of
from mink_py.search.items cimport Item
from mink_py.semantics.conversion cimport Chosen
from mink_py.semantics.lexicon.lookup cimport Lexicon
from mink_py.semantics.utterance cimport Words, keyed_words

cdef int NO_SLOT
cdef object _ITSELF
cdef str COORDINATION, FORWARD_APPLICATION, FRAMED, LEXICAL, MARKED, QUOTED, RAISED


@cython.final
cdef class Rebuilt:
    cdef Lexicon _lexicon
    cdef Words _words
    cdef bint _reuses
    cdef list _keys, _lemmas, _upos, _xpos, _heads, _deprels
    cdef readonly set own, framed, retagged
    cdef readonly Node derivation

    @cython.locals(node=Node)
    cpdef utterance(self, parsed)
    @cython.locals(item=Item, link=Item, before=Py_ssize_t, first=Py_ssize_t, count=Py_ssize_t, reuses=bint)
    cdef Node _derive(self, Item whole)
    @cython.locals(marker=Item, word=int, rule=str)
    cdef Node _node(self, Item item, marks, list parts)
    @cython.locals(word=int, node=Node)
    cdef Node _word(self, Item item)
    @cython.locals(word=int)
    cdef _adopt(self, Item item)
    cdef _tag(self, int word, lemma, upos, xpos)
    cdef _attach(self, int dependent, int head, relation)
    @cython.locals(links=list, spoken=list, link=Item, head=Item, node=Node, at=Py_ssize_t)
    cdef Node _frame(self, Item item, list parts)
    cdef Node _quoted(self, Item item, Category category, sense)
    @cython.locals(word=int, head=int)
    cdef Node _row(self, Item item, Category category, sense, name, role)

cdef _frame_of(Item item)
cdef list _links(Item item)
