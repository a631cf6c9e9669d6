"""Numbers, ordinals, durations and times of day, read from words alone.

text2num and number-parser rewrite a text, without the several readings that a choice needs, and neither
reads "minus eighteen", "one and a half", "a dozen" or "one point two million".
"""
