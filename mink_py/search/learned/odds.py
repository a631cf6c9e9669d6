"""What speaks for and against a learned match, beside its weights. All are in log odds."""

# For one intent against the others.
NEARLY = 4.0  # an intent that is further behind the likeliest is not tried
BY_HAND = 20.0  # for a verb that the author has added
ADDED_WORD = 5.0  # and for any other word
SLOT_SHARE = 0.18  # of the tagger's score
LISTED_NAME, OWN_WORD, STRANGE_WORD = 0.3, 0.25, -0.15
OTHERS_VERB, FOREIGN_QUESTION = -1.2, -2.0

# For the set's subject against any other.
LEAST = -0.5
DOUBT = 2.2  # times the intent's log likelihood
FIT_SHARE, BEST_FIT = 0.75, 3.0
TITLED_WORD = 1.2  # in a slot, for each of the first two
ADDED_NAME = 3.0
FAMILIAR = 2.5  # every word that says anything is listed
STRANGE_VERB = -2.0

# For a span.
ADDED_SPAN = 30.0  # for each word of a name that the author has added
ADDED_MARKER = 15.0
SIBLINGS_MARKER = -10.0  # "to" before what could be `from` or `to`
COVERED = 6.0  # for each word that would otherwise withhold the intent
COVERED_VALUE = 2.5  # for a number, a listed name or the verb's object, which may too
COVERED_WORD = 0.7  # for any other word that the intent does not list
LISTED_SPAN = 1.5  # few examples may not show the weights what a list is worth
NO_TIME = -3.0  # in a slot for times
