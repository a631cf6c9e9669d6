"""Trees without crossing arcs, which are the ones that an arc-eager parser can build."""

from collections.abc import Sequence


def projectivize(heads: Sequence[int]) -> list[int]:
    """Lift each crossing arc to the nearest ancestor from which it crosses nothing.

    `heads` is a tree: word `id` has the head `heads[id - 1]`, and the root has 0.

    >>> projectivize([2, 0, 1])
    [2, 0, 2]
    """
    lifted = [0, *heads]
    if _is_projective(lifted):
        return lifted[1:]
    dependents: list[list[int]] = [[] for _ in lifted]
    for word, head in enumerate(heads, 1):
        dependents[head].append(word)
    top_down = list(dependents[0])
    for word in top_down:
        top_down.extend(dependents[word])

    # Bottom up, each word keeps the subtrees that adjoin its span and hands the others to its head.
    first, last = list(range(len(lifted))), list(range(len(lifted)))
    for word in reversed(top_down):
        by_first = {first[dependent]: dependent for dependent in dependents[word]}
        by_last = {last[dependent]: dependent for dependent in dependents[word]}
        while last[word] + 1 in by_first:
            last[word] = last[by_first[last[word] + 1]]
        while first[word] - 1 in by_last:
            first[word] = first[by_last[first[word] - 1]]
        for dependent in dependents[word]:
            if not first[word] <= dependent <= last[word]:
                lifted[dependent] = lifted[word]
                dependents[lifted[word]].append(dependent)
    return lifted[1:]


def _is_projective(heads: list[int]) -> bool:
    """Whether joining neighbours, each once it has all its dependents, builds the tree. Word 0 is the top."""
    wanted = [0] * len(heads)
    for word in range(1, len(heads)):
        wanted[heads[word]] += 1
    stack = [0]
    for word in range(1, len(heads)):
        stack.append(word)
        while len(stack) > 1:
            left, right = stack[-2], stack[-1]
            if left and heads[left] == right and not wanted[left]:
                wanted[right] -= 1
                del stack[-2]
            elif heads[right] == left and not wanted[right]:
                wanted[left] -= 1
                stack.pop()
            else:
                break
    return len(stack) == 1
