"""The baseline for facts: the page of rules that one would write on a parser's arcs."""

from typing import Any

from mink_py.parsing.tree import Tree

ROLES = {
    "nsubj": "subject",
    "csubj": "subject",
    "obl:agent": "subject",
    "nsubj:pass": "object",
    "csubj:pass": "object",
    "obj": "object",
    "iobj": "recipient",
    "ccomp": "complement",
    "xcomp": "complement",
}
RELATIVES = ("that", "who", "whom", "which")

Roles = dict[str, int]


def facts_by_rules(tree: Tree) -> list[dict[str, Any]]:
    """Each verb's roles, from arcs in Universal Dependencies."""
    below: list[list[int]] = [[] for _ in range(len(tree) + 1)]
    for id, head in enumerate(tree.heads, 1):
        below[head].append(id)
    roles: dict[int, Roles] = {}
    waiting = list(below[0])
    while waiting:  # heads first, as a verb may take its subject from its head
        id = waiting.pop()
        roles[id] = _roles(tree, id, below, roles.get(tree.heads[id - 1], {}))
        waiting += below[id]
    return [
        {
            "id": id,
            "roles": [{"role": role, "id": filler} for role, filler in found.items() if role != "pivot"],
        }
        for id, found in sorted(roles.items())
        if tree.upos[id - 1] in ("VERB", "AUX")
    ]


def _roles(tree: Tree, verb: int, below: list[list[int]], above: Roles) -> Roles:
    """The "pivot" is the grammatical subject, which a conjunct or a controlled verb shares."""
    deprel, head = tree.deprels[verb - 1], tree.heads[verb - 1]
    passive = any(tree.deprels[id - 1].endswith(":pass") for id in below[verb])
    passive |= deprel == "acl" and tree.xpos[verb - 1] == "VBN"
    roles: Roles = {}
    for id in below[verb]:
        relation = tree.deprels[id - 1]
        filler = head if deprel == "acl:relcl" and tree.forms[id - 1].lower() in RELATIVES else id
        if relation in ROLES:
            role = ROLES[relation]
            if role == "object" and role in roles:  # "she was given a book"
                roles["recipient"] = roles.pop(role)
            roles.setdefault(role, filler)
            if "subj" in relation:
                roles["pivot"] = filler
        elif relation == "obl":
            for case in (
                tree.forms[each - 1].lower() for each in below[id] if tree.deprels[each - 1] == "case"
            ):
                roles.setdefault("subject" if passive and case == "by" else case, filler)
    if "pivot" not in roles:
        shared = {
            "conj": above.get("pivot"),
            "advcl": above.get("pivot"),
            "xcomp": above["object"] if "object" in above else above.get("pivot"),
            "acl": head,
        }.get(deprel)
        if shared:
            roles["pivot"] = shared
            roles.setdefault("object" if passive else "subject", shared)
    if deprel == "acl:relcl" and head not in roles.values():
        roles.setdefault("object", head)
    return roles
