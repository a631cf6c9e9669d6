"""What a meaning denies."""

from mink_py.results.outline import Mention, Operator

# Two of these cancel out: "I can't not go".
NEGATIONS = frozenset({"not", "never"})
# These only agree with another: "neither … nor", "I didn't see nobody".
_DENIALS = frozenset({"neither", "no", "nor", "nowhere"})
_NOTHINGS = frozenset({"neither", "nobody", "none", "noone", "nothing", "nowhere"})
# What follows one of these is not done.
_EXCLUSIONS = frozenset({"instead", "rather", "without"})
# "not only sang" denies nothing.
_FOCUSED = frozenset({"merely", "only"})
# "under no circumstances" denies the verb, where "with no sugar" does not.
_OCCASIONS = frozenset({"account", "case", "circumstance", "condition", "event", "means", "point", "way"})


def is_denied(mention: Mention) -> bool:
    """Does a negative word stand over it, within its own clause or noun phrase?"""
    negated = False
    inner: Operator | None = None
    for operator in mention.operators():
        if operator.name in _DENIALS and operator.role not in ("discourse", "fixed"):
            return True
        if operator.name in NEGATIONS and (inner is None or inner.name not in _FOCUSED):
            negated = not negated
        inner = operator
    return negated or (mention.name in _NOTHINGS and not mention.is_predicate)


def is_negated(predicate: Mention) -> bool:
    """Does the speaker deny or forbid this very predicate?"""
    owner = predicate.operand.owner
    if is_denied(predicate) or (isinstance(owner, Operator) and owner.name in _EXCLUSIONS):
        return True
    for operand in predicate.operands:
        if operand.mentions and all(not each.is_predicate and is_denied(each) for each in operand.mentions):
            return True
    return any(
        mention.name in _OCCASIONS and is_denied(mention)
        for operator in predicate.operators()
        for operand in operator.operands
        for mention in operand.mentions
    )
