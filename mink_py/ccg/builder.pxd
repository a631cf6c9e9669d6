cimport cython

from mink_py.ccg.category cimport Category, Functor, backward, forward, is_modifier
from mink_py.ccg.derivation cimport Node, binary, coordination, unary
from mink_py.ccg.gaps cimport carrier_of, drops_speaker, filler_of, is_bare_participle, is_infinitive, lacks_object
from mink_py.ccg.phrases cimport Phrase, conjunct_of, has_conjunction, is_word, lacks_subject
from mink_py.ccg.places cimport (
    Agenda, Promise, argument_category, can_be, is_too_large, own_category, promise_of
)
from mink_py.ccg.rules cimport changes_to
from mink_py.ccg.scope cimport left_dependents_inside

cdef int CLAUSE, COMPLEMENT, CONJUNCT, NOMINAL, OBJECT, STOP, SUBJECT
cdef Category CONJ, DITRANSITIVE, NP, PP, PUNCT, S, VP
cdef str BACKWARD_APPLICATION, CROSSED_COMPOSITION, FORWARD_APPLICATION, FORWARD_COMPOSITION, PUNCTUATION

@cython.final
cdef class Builder(Agenda):
    @cython.locals(promise=Promise)
    cpdef Node derive(self, Phrase phrase, Category category)
    @cython.locals(node=Node, phrase=Phrase)
    cdef _keep(self, Promise promise)
    cdef Node _adapted(self, Phrase phrase, Category category, Category gap)
    cdef Node _layer(self, Phrase phrase, Category category, Category gap)

@cython.final
cdef class Layer:
    cdef Builder builder
    cdef Phrase phrase, filler, carrier
    cdef Category gap, base
    cdef Promise arguments
    cdef Node node

    cdef begin(self, Builder builder, Phrase phrase, Category result, Category gap)
    @cython.locals(dependent=Phrase, awaits_object=bint, taken=Py_ssize_t, inside=Py_ssize_t, at=Py_ssize_t)
    cdef Node derive(self)
    @cython.locals(dependent=Phrase, first=Phrase, category=Category)
    cdef Node _head(self)
    cdef bint _is_left_argument(self, Phrase dependent)
    cdef bint _is_right_argument(self, Phrase dependent)
    cdef Category _right_argument_category(self, Phrase dependent)
    cdef bint _takes_next(self, Phrase dependent)
    cdef _combine_right(self, Phrase dependent)
    cdef Node _postmodifier(self, Phrase dependent)
    cdef bint _is_like(self, Phrase dependent)
    cdef _coordinate(self, Phrase dependent)
    @cython.locals(seeker=Functor)
    cdef _combine_left(self, Phrase dependent)
    cdef Node _fronted(self, Phrase filler)
    cdef _join_right(self, str rule, Node other)
    cdef _join_left(self, str rule, Node other)

@cython.locals(layer=Layer)
cdef Node _derive_layer(Builder builder, Phrase phrase, Category result, Category gap)
@cython.locals(seeker=Functor)
cdef bint _composes_with_itself(Category category)
