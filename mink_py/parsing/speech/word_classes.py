"""The closed classes of words. Slips are found by these, as a tagger is at its worst beside a slip."""

from mink_py.parsing.aside.vocabulary import word_set

ARTICLES = word_set("the a an")
# No phrase ends in one of these.
ARTICLES_AND_POSSESSIVES = ARTICLES | word_set("my your our their")
DETERMINERS = ARTICLES_AND_POSSESSIVES | word_set(
    "his her its this that these those some any each every all both another"
)
PARTICLES = word_set("on off up down in out")
PREPOSITIONS = PARTICLES | word_set(
    """
    to at by for from with without of about into onto over under above below behind beside between near inside
    outside through across along around toward towards before after until till during past against
    """
)
NEED_AN_OBJECT = word_set("call phone text email play open close find bring fetch take pick buy lock unlock")
OBJECT_PRONOUNS = word_set("me him us them it you everything everyone something")
SUBJECT_PRONOUNS = word_set("i we he she they")
OBJECT_OPENERS = DETERMINERS | OBJECT_PRONOUNS
PRONOUNS = OBJECT_PRONOUNS | SUBJECT_PRONOUNS
WH_WORDS = word_set("what which who whom whose where when why how")
BE = word_set("am is are was were be been being 'm 's 're")
AUXILIARIES = BE | word_set(
    "do does did have has had can ca could shall should will wo would may might must 'll 'd 've"
)
CONJUNCTIONS = word_set("and or but then so because if unless while than as")
NEGATORS = word_set("not n't nt never no without neither nor none nothing nobody except")
POLITE = word_set("please thanks just now instead again too")
FUNCTION = (
    DETERMINERS | PREPOSITIONS | PRONOUNS | WH_WORDS | AUXILIARIES | CONJUNCTIONS | NEGATORS | POLITE
) - {"may"}

PAUSES = word_set(", - -- – — ... … ;")
STOPS = word_set(". ! ?")
MARKS = PAUSES | STOPS
FILLERS = word_set("uh um uhm umm ummm uhh uhhh er erm ehm hmm hmmm hm ah ahh")

NUMBER = "number"
# A word of one of these fields most likely corrects another of the same.
_FIELDS = {
    NUMBER: """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
        sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred
        thousand million half noon midnight""",
    "rank": "first second third fourth fifth sixth seventh eighth ninth tenth last next previous",
    "unit": """seconds minute minutes hour hours day days week weeks month months year years percent %
        degrees metre metres meter meters feet inches miles""",
    "half of the day": "pm a.m. p.m. morning afternoon evening night",
    "day": "monday tuesday wednesday thursday friday saturday sunday today tomorrow tonight yesterday",
    "month": "january february march april may june july august september october november december",
    "person": "mom mum mother dad father sister brother wife husband son daughter friend dear",
    "colour": "red orange yellow green blue purple violet pink brown black white grey gray",
    "size": "big small large little medium long short tall",
    "direction": """left right forward forwards backward backwards back front north south east west upstairs
        downstairs top bottom upper lower here there""",
    "state": "open closed shut locked unlocked hot cold warm cool high low warmer cooler brighter dimmer",
    "room": """kitchen bedroom bathroom room hall hallway office study garage garden yard porch basement attic
        lounge corridor cellar""",
}
_FIELD_OF = {word: field for field, words in _FIELDS.items() for word in words.split()}


def field_of(key: str) -> str | None:
    """The word's field of meaning, if it is in one of the few that are listed."""
    return NUMBER if key[:1].isdigit() else _FIELD_OF.get(key)
