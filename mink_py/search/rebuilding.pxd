cimport cython

from mink_py.ccg.category cimport Category, backward, forward
from mink_py.ccg.derivation cimport Node, binary, coordination, leaf, unary
from mink_py.ccg.phrases cimport role_of
from mink_py.search.filling cimport Plan, plan_of
from mink_py.search.items cimport Item
from mink_py.search.options cimport Option
from mink_py.semantics.conversion cimport chosen
from mink_py.semantics.lexicon.lookup cimport Lexicon
from mink_py.semantics.utterance cimport Utterance, Words, keyed_words

cdef int NO_SLOT
cdef object _ITSELF
cdef frozenset _MARKERS
cdef Category PP, PUNCT
cdef str FORWARD_APPLICATION, FRAMED, MARKED, QUOTED, RAISED


@cython.final
cdef class Rebuilt:
    cdef Lexicon _lexicon
    cdef Words _words
    cdef bint _reuses
    cdef object _domain
    cdef set _known
    cdef list _categories, _keys, _lemmas, _upos, _xpos, _heads, _deprels
    cdef readonly set own, framed, retagged
    cdef readonly Node derivation

    @cython.locals(lemmas=list, deprels=list, at=Py_ssize_t)
    cpdef utterance(self, Utterance parsed)
    @cython.locals(item=Item, is_muted=bint)
    cdef Node _derive(self, Item whole)
    @cython.locals(rule=str, before=Node, last=Node)
    cdef Node _node(self, Item item, bint is_muted, list nodes)
    @cython.locals(word=int)
    cdef Node _marker(self, Item marker, sense)
    cdef Node _leaf(self, Category category, int word, str role, sense, str name)
    @cython.locals(word=int, node=Node, option=Option)
    cdef Node _word(self, Item item)
    @cython.locals(word=int, option=Option)
    cdef Option _adopt(self, Item item)
    cdef _tag(self, int word, lemma, upos, xpos)
    cdef _attach(self, int dependent, int head, relation)
    @cython.locals(links=list, spoken=list, link=Item, head=Item, node=Node, at=Py_ssize_t, plan=Plan, option=Option)
    cdef Node _frame(self, Item item, list nodes)
    cdef Node _quoted(self, Item item, Category category, sense)
    @cython.locals(word=int, head=int)
    cdef Node _row(self, Item item, Category category, sense, name, role)

@cython.locals(plan=Plan, link=Item)
cdef _add_arguments(Item item, list pending, set muted)
cdef bint _is_among(Item link, int slots)
cdef list _links(Item item)
