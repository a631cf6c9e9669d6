"""Past any of these, Mink refuses quickly and names the limit."""

UTTERANCE_WORDS = 1_000
LINE_CHARACTERS = 100_000
DICTIONARY_BYTES = 20_000_000
NESTING = 100
REDUCTION_STEPS = 500_000
