"""Tells Universal Dependencies labels from those of spaCy's English models."""

UD_RELATIONS = frozenset(
    """acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated
    expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root
    vocative xcomp""".split()
)


def is_universal(label: str) -> bool:
    """Whether the label, its subtype aside, is one of Universal Dependencies."""
    return label.lower().partition(":")[0] in UD_RELATIONS
