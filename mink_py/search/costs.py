"""How far the search looks, and all that it prefers. The derivation with the lowest sum wins."""

# A phrase begins within REACH words of its end, or in the first OPENING words of the utterance.
REACH = 26
OPENING = 14

# Lexical preference: the domain's own verb, and of its frames the most specific.
OWN_VERB = -60
ARGUMENT = -100
FIXED_WORDS = -130  # an idiom is more specific than its verb with any object
RESTRICTION = -10
FURTHER_WORD = -30  # of a name that has several
OWN_WORD = -3
FARTHER_LAYER = 25

# Between ways to fill the same frame.
LATER_FILLER = 25  # for each of the first two that are written before it
OUT_OF_ORDER = 3
DISTANCE = 2  # for each word between a head and a phrase with a preposition
FARTHEST = 40  # the most that distance costs
BARE_MEMBER = 10  # a word of the right class, taken with no regard to its entries
GAP = 60
OBJECT_AFTER_PREPOSITION = 115
SPLIT_COMPOUND = 150  # "move to the dining | room"

# Overruling the parser.
OTHER_ARC = 1
OTHER_TAG = 1
OWN_RETAGGED = 12
LISTED_RETAGGED = 25
DEFAULT_RETAGGED = {"NOUN": 50, "ADJ": 60, "ADV": 130, "VERB": 120}
DEFAULT_FOR_OWN_WORD = 80

# A word's uses, beside its most usual one.
PASSIVE = -1
NEGATION = 1
ADVERBIAL = 3  # also the most for any use that a domain lists
PREDICATIVE = 3
COMPOUND = 4
BARE_NUMBER = 5
SUBORDINATOR = 5
DEGREE = 8
ADVERB_AS_COMPLEMENT = 15
BARE_DETERMINER = 20
NUMBER_AFTER_NOUN = 20
COMMA_AS_CONJUNCTION = 20
FURTHER_COMPLEMENT = 20
PARTICIPLE_BEFORE_NOUN = 25
VOCATIVE = 30
PREDETERMINER = 30
UNUSUAL_PREPOSITION = 30
COMPLEMENTISER = 30
OPENING_CONJUNCTION = 30
PARSERS_CATEGORY = 35  # one that no table here foresees
PREPOSITION_OF_VERB = 40
CLAUSE_AS_COMPLEMENT = 40
PARTICLE = 45

# Phrases that modify with no function word.
REDUCED_RELATIVE = 40
BARE_ADVERBIAL = 45
RUN_ON_CLAUSE = 130
BARE_RELATIVE = 190
RUN_ON_COMMAND = 200
PARSERS_MODIFIER = 280  # any other, where the parser has it

# What English seldom does.
INNER_PUNCTUATION = 1
COMPOSITION = 8
MODIFIED_PRONOUN = 30
UNLIKE_CONJUNCTS = 30
FRAGMENT = 50
WRONG_FORM = 60

# Scope.
NARROW_SCOPE = 8  # "[don't go] and open it"
WIDE_SCOPE = 60  # "don't [go but open it]"
DISTANT_HEAD = 5  # a modifier of a phrase that is longer than the chart's reach
