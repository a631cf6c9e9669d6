"""What the chart search prefers. The derivation with the lowest sum wins."""

# Lexical preference: the domain's own verb, and of its frames the most specific.
OWN_VERB = -60
ARGUMENT = -100
FIXED_WORDS = -130  # an idiom is more specific than its verb with any object
RESTRICTION = -10
FURTHER_WORD = -30  # of a name that has several
OWN_WORD = -3
FARTHER_LAYER = 25

# Between ways to fill the same frame.
LATER_FILLER = 25  # for each that is written before it
OUT_OF_ORDER = 3
DISTANCE = 2  # for each word between a head and a phrase with a preposition
FARTHEST = 20
BARE_MEMBER = 10  # a word of the right class, taken with no regard to its entries
GAP = 60
OBJECT_AFTER_PREPOSITION = 115
SPLIT_COMPOUND = 150  # "move to the dining | room"

# Overruling the parser.
OTHER_ARC = 1
OWN_RETAGGED = 12
LISTED_RETAGGED = 25
DEFAULT_RETAGGED = {"NOUN": 50, "ADJ": 60, "ADV": 130, "VERB": 120}
DEFAULT_FOR_OWN_WORD = 80

# What English seldom does.
PARSERS_CATEGORY = 35  # one that no table here foresees
COMPOSITION = 8
WRONG_FORM = 60
FRAGMENT = 50
BARE_RELATIVE = 190
RUN_ON_CLAUSE = 130
RUN_ON_COMMAND = 200
PARSERS_MODIFIER = 280  # a phrase with no function word, where the parser has it
