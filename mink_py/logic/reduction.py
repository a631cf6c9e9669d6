# cython: nonecheck=True
"""β-reduction in normal order, by Krivine's machine: arguments wait in environments and are never copied."""

from mink_py.errors import Limit, LimitError
from mink_py.logic.terms import Abstraction, Application, Named, Term, Traced, Variable, application


class Closure:
    """A term with the values of its free variables. `depth` counts the result's binders around it.

    With no term, it stands for the result's own variable that is bound at that depth. Once a λ has taken it,
    `outer` leads to the value of the next variable out, so a closure is also an environment.
    """

    __slots__ = ("depth", "environment", "outer", "term")
    term: Term | None
    environment: "Closure | None"
    outer: "Closure | None"
    depth: int


def _closure(term: Term | None, environment: Closure | None, depth: int) -> Closure:
    closure = Closure.__new__(Closure)  # compiled, this is much quicker than a call to __init__
    closure.term, closure.environment, closure.depth = term, environment, depth
    return closure


def reduce(term: Term, budget: int = Limit.REDUCTION_STEPS) -> Term:
    r"""The normal form of a closed term. Raises LimitError if that takes more than `budget` steps.

    >>> from mink_py.logic.reader import read_term
    >>> reduce(read_term(r"(\o s. get(s, o))(it, you)")) == read_term("get(you, it)")
    True
    """
    # A closure is to be reduced; a term is to be rebuilt around the latest results.
    tasks: list[object] = [_closure(term, None, 0)]
    results: list[Term] = []
    steps = budget
    while tasks:
        task = tasks.pop()
        if isinstance(task, Closure):
            steps = _reduce_head(task, tasks, results, steps)
            if steps < 0:
                raise LimitError(f"the term does not reduce within the limit of {budget:,} steps")
        elif isinstance(task, Application):
            argument = results.pop()
            results.append(application(results.pop(), argument))
        elif isinstance(task, Abstraction):
            results.append(Abstraction(results.pop()))
        elif isinstance(task, Named):
            results.append(Named(task.role, results.pop()))
        elif isinstance(task, Traced):
            mark = task
            results.append(Traced(mark.origin, results.pop()))
    return results[0]


_APPLY = Application(Variable(0), Variable(0))


def _reduce_head(closure: Closure, tasks: list[object], results: list[Term], steps: int) -> int:
    """Reduce until a constant or a bound variable leads, and queue its arguments. Returns the steps left."""
    term, environment, depth = closure.term, closure.environment, closure.depth
    waiting: Closure | None = None  # the next argument, whose `outer` is the one after it
    while term is not None and steps >= 0:
        steps -= 1
        if isinstance(term, Application):
            applied = term
            closure = _closure(applied.argument, environment, depth)
            closure.outer = waiting
            term, waiting = applied.function, closure
        elif isinstance(term, Abstraction):
            abstraction = term
            if waiting is not None:
                closure, waiting = waiting, waiting.outer
            else:
                tasks.append(term)
                closure = _closure(None, None, depth)
                depth += 1
            closure.outer = environment
            term, environment = abstraction.body, closure
        elif isinstance(term, Variable):
            variable = term
            closure = _look_up(variable.index, environment)
            if closure.term is None:
                results.append(Variable(depth - 1 - closure.depth))
            term, environment = closure.term, closure.environment
        elif isinstance(term, Traced):
            mark = term
            if waiting is None:
                tasks.append(mark)
            term = mark.value
        elif isinstance(term, Named):
            if waiting is None:
                tasks.append(term)
            term = term.value
        else:
            results.append(term)
            term = None
    _queue(waiting, depth, tasks)
    return steps


def _queue(arguments: Closure | None, depth: int, tasks: list[object]) -> None:
    """The last argument goes in first, so the chain is turned around."""
    last: Closure | None = None
    while arguments is not None:
        closure, arguments = arguments, arguments.outer
        closure.outer, last = last, closure
    while last is not None:
        closure, last = last, last.outer
        closure.outer, closure.depth = None, depth
        tasks.append(_APPLY)
        tasks.append(closure)


def _look_up(index: int, environment: Closure | None) -> Closure:
    while environment is not None:
        if index == 0:
            return environment
        environment = environment.outer
        index -= 1
    raise ValueError("only a closed term can be reduced")
