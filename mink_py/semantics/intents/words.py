"""The English that finding an intent among words depends on."""

from collections.abc import Sequence
from itertools import product

from mink_py.parsing.speech.openings import GREETINGS, WAKE_WORDS
from mink_py.semantics.intents.spelling import ARTICLES, singular


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PRONOUNS = _words("it them this that these those")
CONTRACTED = {"'s": "is", "'re": "are", "'m": "am", "n't": "not"}

DEGREES = _words("too very")  # no verb follows one: "too dim"
CONJUNCTIONS = _words("and & plus")
CHOICE = "or"
SENTENCE_ENDS = _words(". ? ! ; ...")
SEPARATORS = CONJUNCTIONS | SENTENCE_ENDS | _words(", then but or so also")
# They may stand between an intent's parts at no cost.
COURTESIES = _words("please kindly just now can could would will you do n't thanks thank ok okay")
# What follows one of these is seldom a part of what stands before it.
BARRIERS = _words(
    """
    if unless when whenever while until till after before once because except excluding apart besides
    but or nor not never no without instead rather than
    """
)
# Free text that runs on over one of these may have swallowed a condition.
PUTTING_OFF = _words(
    "if unless when whenever while until till after before except but instead tomorrow tonight later"
)
CONDITIONAL = _words("if unless when whenever while until once because")  # a clause follows
TIME_PREPOSITIONS = _words("in at for by")
CLOSINGS = (("please",), ("thanks",), ("thank", "you"), ("for", "me"), ("now",))

WISHES = _words("want wants like need needs love prefer")
ASKING_FOR = frozenset(product(("can", "could", "may"), ("i", "we"), ("have", "get"))) | {
    ("let", "'s", "have")
}
BE = _words("is are am was were be been being 's 're 'm")
BE_AND_HAVE = BE | _words("has have had 've get got")
# With one of these, words that have no verb of the dictionary's are a statement or a question.
CLAUSE_WORDS = BE_AND_HAVE | _words("did does he she they who what which why how where whether")

FUNCTION_WORDS = (
    ARTICLES
    | PRONOUNS
    | SEPARATORS
    | COURTESIES
    | BARRIERS
    | CLAUSE_WORDS
    | _words("i me we us in on off at to of for from by with up down all every each any some both here there")
)
ADDRESSES = GREETINGS | WAKE_WORDS
# They are said of a thing or beside it, and are never what it is called.
_ASIDES = _words(
    """
    yes yeah oh um uh sorry well actually really again too quickly immediately simply possibly maybe only
    first next last other another same more less damn damned darn goddamn bloody freaking fucking
    """
)
NO_LABELS = FUNCTION_WORDS | PUTTING_OFF | WISHES | ADDRESSES | _ASIDES
# A particle that is also a preposition, and is one before its noun: "on the TV".
PLACING = _words("on in")
NO_TEXT = ARTICLES | _words(
    "it them please to on in from of off some me again now"
)  # these alone name nothing

OPPOSITES = frozenset(
    map(
        singular,
        """
        left right up down upper lower upstairs downstairs top bottom front back rear north south east west
        northern southern eastern western northeast northwest southeast southwest inside outside
        indoor outdoor inner outer interior exterior internal external inlet outlet input output import
        export on off in out min max minimum maximum high low hot cold warm cool day night open close
        closed start stop first last big small his her men women male female enable disable increase decrease
        """.split(),
    )
)


def ends_in_wish(keys: Sequence[str]) -> bool:
    """Is what follows these words asked for: "I'd like", "can I have"?"""
    last = tuple(key for key in keys[-4:] if key != "please")[-3:]
    return bool(last) and (last[-1] in WISHES or last in ASKING_FOR)
