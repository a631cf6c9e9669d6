"""What speaks for and against a learned match, beside its weights. All are in log odds."""

# For one intent against the others.
LIKENESS, CLOSENESS = 8.6, 8.1  # times the regression's answer, and the cosine to the intent's centre
NEARLY = 6.0  # an intent that is further behind the likeliest is not tried
BY_HAND = 20.0  # for a verb that the author has added
ADDED_WORD = 7.0  # and for any other word
SLOT_SHARE, BEST_SLOTS = 0.29, 20.0  # of the tagger's score, up to so much
LISTED_NAME, OWN_WORD = 0.55, 0.9
FOREIGN_QUESTION = -2.0

# For the best intent against none. They were fitted on sets of 8 to 300 examples an intent.
LEAST = 1.5
SUBJECT_SHARE, SURE_LIKENESS, SURE_SLOTS = 0.53, 7.7, 0.1
DOUBT = 2.0  # times the log of its share among the intents that were tried
USUAL_EXAMPLES, MORE_EXAMPLES = 70, -0.76  # for each e-fold: more examples should have shown more
OWN_VERB, UNLISTED_WORD = 0.34, -0.13
RARE_WORD, PERSONAL_WORD = 0.4, -0.45  # in a new name: "find rashomon", but "find my phone"
TITLED_WORD = 0.4  # in a slot, for each of the first two
STRAY_NAME = -5.0  # a few examples cannot show what a slot does not take
FAMILIAR = 2.0
ADDED_NAME = 3.0

# For a span.
ADDED_SPAN = 30.0  # for each word of a name that the author has added
ADDED_MARKER = 15.0
SIBLINGS_MARKER = -10.0  # "to" before what could be `from` or `to`
COVERED = 6.0  # for each word that would otherwise withhold the intent
COVERED_VALUE = 2.5  # for a number, a listed name or the verb's object, which may too
COVERED_WORD = 0.7  # for any other word that the intent does not list
LISTED_SPAN = 1.5  # few examples may not show the weights what a list is worth
NO_TIME, MORE_THAN_A_TIME = -3.0, -15.0  # in a slot for times
