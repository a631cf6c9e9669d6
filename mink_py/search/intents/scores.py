"""What a match gains and loses. A word that it accounts for outweighs any one doubt about it."""

WORD = 100
LABEL_WORD, TEXT_WORD = 70, 60  # any word would do there, so the dictionary's own are preferred

PART = 1  # "kitchen light" is a name before it is an area and a kind
INFLECTED = 4
UNSURE_AMOUNT = 10
INFLECTED_NAME = 12  # but "kitchen lights" are not the one Kitchen Light
NEAR_NAME = 20
END_OF_NAME = 30
PRONOUN = 35
LAST_RESORT = 40
MISSING_SLOT = 45
OTHER_PART_OF_NAME = 50

SKIPPED_WORD = 45  # between two parts
SKIPPED_BARRIER = 350

CLAUSE = 40
UNMARKED_CLAUSE = 100  # more, for one that follows another with no "and" or comma
