"""The words by which labels and markers are told from speech."""


def word_set(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


# These forbid or deny what follows, so nothing that holds one is set aside.
NEGATIONS = word_set(
    """
    no not n't nt never nor neither none nothing nobody noone nowhere without cannot dont donts nope nah
    stop avoid cancel forbidden prohibited banned disallowed wrong incorrect false bad ignore disregard skip
    abort halt undo refrain negative denied except unless don't can't won't mustn't shouldn't
    """
)
FUNCTION_WORDS = word_set(
    """
    the an this that these those my your his her its our their some any each every all both you he she it we
    they me him us them who what which where when why how is are am was were be been do does did have has
    had can ca could shall should wo would might must to of in on at by for from with about into if then and
    or but so as than because while until after before there here please yes yeah ok okay oh well let
    """
)
# Before a colon these say something of what follows, and so are nobody's name.
NOT_NAMES = word_set(
    """
    remember recall listen look see watch wait say says said tell tells told ask asks asked write writes
    wrote type read reads repeat reply replied shout shouted spell print translate announce broadcast
    dictate imagine suppose assume pretend consider think guess try check confirm decide choose pick select
    explain describe define call text email send remind warn show find search play pause resume open close
    shut lock unlock turn switch set start begin go come move bring take get give put make add remove delete
    buy order help meet visit follow keep leave hold run use enter press push pull clean thank thanks beware
    hurry today tomorrow tonight yesterday later now monday tuesday wednesday thursday friday saturday
    sunday
    """
)
# What a number or a letter counts in a label: "speaker 1:", "step b)".
COUNTED = word_set(
    "speaker spk spkr step item task question answer part rule point line person user voice caller agent"
)
UNHEARD = word_set(
    """
    unk unknown oov spn inaudible unintelligible indistinct indistinctly indiscernible unclear crosstalk
    garbled mumbles mumbling mumble muffled foreign bleep bleeped censored redacted xxx spoken
    """
)
SOUNDS = word_set(
    """
    silence sil silent pause blank noise noises nsn music applause laughter laugh laughs laughing chuckles
    chuckling giggles cough coughs coughing sigh sighs sighing throat breath breathes breathing inhales
    exhales sneezes sniffs gasps groans grunts yawns static beep beeps beeping click clicks clicking ringing
    rings buzzing barking barks cheering cheers clapping humming whispers whispering shouting shouts screams
    crying sobbing singing typing footsteps knocking slams smack hesitation chatter rustling
    """
)
NO_SOUND = word_set("audio speech sound")  # after "no"

# What is left of a negated auxiliary when "'t" is cut off, and the auxiliary as the treebanks have it.
NEGATED_STEMS = {
    f"{auxiliary}n": auxiliary
    for auxiliary in word_set(
        "ai are ca could did does do had has have is might must need ought sha should was were wo would"
    )
}
_PERSONS = word_set("i you we they")
_SINGULARS = word_set("he she it that there who what")
# A clitic without its apostrophe, and the words that it may follow.
CLITIC_HOSTS = {
    "s": _SINGULARS | word_set("here where how when why let"),
    "m": word_set("i"),
    "re": word_set("you we they"),
    "ve": _PERSONS | word_set("could should would might must who"),
    "ll": _PERSONS | _SINGULARS,
    "d": _PERSONS | word_set("he she who"),
}
