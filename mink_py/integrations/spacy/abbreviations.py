"""Whether the period of an abbreviation or an initial also ends its sentence."""

import re
from collections.abc import Callable

from spacy.tokens import Span, Token

Tagger = Callable[[Span], list[str]]  # the Penn Treebank tags of a span's words, read on their own

# These lead on to a name or an example.
NEVER_LAST = frozenset(
    "mr mrs ms messrs dr prof rev gen gov sen rep capt lt col sgt mt vs v cf e.g i.e approx".split()
)
MAY_BE_LAST = frozenset(
    """etc jr sr st ft ave blvd rd inc corp co ltd bros dept ext al oz lb lbs tsp tbsp hr hrs
    jan feb apr jun jul aug sep sept oct nov dec""".split()
)
BEFORE_NUMBERS = frozenset("no nos fig vol ch sec pp apt rm".split())
ENDS_PHRASE = frozenset({"a.m", "p.m", "etc"})  # no name goes on after these
AFTER_TIMES = re.compile(
    r"(?i:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|january|february|march|april|june|july|august"
    r"|(?:septem|octo|novem|decem)ber|eastern|central|mountain|pacific)|[A-Z]{1,3}T|UTC"
)
INITIALS = re.compile(r"(?:[^\W\d_]\.)*[^\W\d_]|ph\.d")
# Tags of words that have a capital only because they open a sentence.
OPENERS = frozenset("VB VBP MD PRP PRP$ DT PDT EX WP WDT WRB RB UH CC IN TO".split())
AUXILIARIES = frozenset("is are was were did does has had".split())
CONTEXT = 6  # tokens that the tagger is shown


def abbreviation_at(token: Token) -> str | None:
    """The abbreviation whose period ends this token, in lower case and without that period."""
    if not token.text.endswith("."):
        return None
    word, doc = token.lower_[:-1], token.doc
    if not word and token.i and not doc[token.i - 1].whitespace_:
        word = doc[token.i - 1].lower_
        if word in BEFORE_NUMBERS:
            is_numbered = doc[token.i + 1 : token.i + 2].text[:1].isdigit()
            return word if is_numbered and doc[token.i - 1].text != "no" else None
        if len(word) == 1:  # spaCy keeps an initial's period, so this is a unit or part of a word
            return None
    return word if word in NEVER_LAST or word in MAY_BE_LAST or INITIALS.fullmatch(word) else None


def ends_sentence(stop: Token, first: Token, following: Token, tag: Tagger) -> bool:
    """Whether the sentence that began at `first` ends with the abbreviation at `stop`."""
    doc, word = stop.doc, abbreviation_at(stop) or ""
    if following.is_quote or following.is_left_punct:
        following = doc[min(following.i + 1, len(doc) - 1)]
    if word in NEVER_LAST or not following.text[0].isupper():
        return False
    if len(following) == 2 and abbreviation_at(following):  # "J. K. Rowling"
        return False
    if word in ENDS_PHRASE and AFTER_TIMES.fullmatch(following.text):
        return False
    opening = tag(doc[following.i : following.i + CONTEXT])[0]
    if following.text != "I" and (opening in OPENERS or following.lower_ in AUXILIARIES):
        return True
    # "I" and names have their capitals anywhere.
    so_far = doc[first.i : stop.i + 1]
    tags = tag(so_far)
    if tags[0] == "IN" and "," not in so_far.text:  # "At 5 p.m. I leave"
        return False
    if following.text == "I" or word in ENDS_PHRASE:
        return True
    # A letter after a common noun is no initial: "gate A. John is there".
    before = doc[max(stop.i - 1, first.i)]
    return len(word) == 1 and before.is_lower and tag(doc[first.i : before.i + 1])[-1] == "NN"
