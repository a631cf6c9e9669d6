"""The few kinds of tag and relation that the parser's state keeps track of."""

PLAIN, VERBAL, WH, PUNCTUATION = range(4)

# What a left dependent is to its head. 0 is none of these.
INTRODUCER, AUXILIARY, SUBJECT, CONJUNCTION, WH_PHRASE = range(1, 6)

_RELATIONS = {
    **dict.fromkeys(("case", "mark"), INTRODUCER),
    **dict.fromkeys(("aux", "cop"), AUXILIARY),
    **dict.fromkeys(("nsubj", "csubj", "expl"), SUBJECT),
    "cc": CONJUNCTION,
}


def tag_role(upos: str, xpos: str) -> int:
    if upos in ("VERB", "AUX") or xpos == "TO":
        return VERBAL
    if upos == "PUNCT":
        return PUNCTUATION
    return WH if xpos.startswith("W") else PLAIN


def label_role(label: str) -> int:
    return _RELATIONS.get(label.partition(":")[0], 0)
