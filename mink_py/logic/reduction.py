"""β-reduction in normal order, by Krivine's machine: arguments wait in environments and are never copied."""

from mink_py import limits
from mink_py.errors import LimitError
from mink_py.logic.terms import Abstraction, Application, Named, Term, Traced, Variable


class Closure:
    """A term with the values of its free variables. `depth` counts the result's binders around it.

    With no term, it stands for the result's own variable that is bound at that depth.
    """

    __slots__ = ("depth", "environment", "term")

    def __init__(self, term: Term | None, environment: "Environment | None", depth: int) -> None:
        self.term = term
        self.environment = environment
        self.depth = depth


class Environment:
    __slots__ = ("outer", "value")

    def __init__(self, value: Closure, outer: "Environment | None") -> None:
        self.value = value
        self.outer = outer


def reduce(term: Term, budget: int = limits.REDUCTION_STEPS) -> Term:
    r"""The normal form of a closed term. Raises LimitError if that takes more than `budget` steps.

    >>> from mink_py.logic.reader import read_term
    >>> reduce(read_term(r"(\o s. get(s, o))(it, you)")) == read_term("get(you, it)")
    True
    """
    # A closure is to be reduced; a term is to be rebuilt around the latest results.
    tasks: list[object] = [Closure(term, None, 0)]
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
            results.append(Application(results.pop(), argument))
        elif isinstance(task, Abstraction):
            results.append(Abstraction(results.pop()))
        elif isinstance(task, Named):
            results.append(Named(task.role, results.pop()))
        elif isinstance(task, Traced):
            results.append(Traced(task.origin, results.pop()))
    return results[0]


_APPLY = Application(Variable(0), Variable(0))


def _reduce_head(closure: Closure, tasks: list[object], results: list[Term], steps: int) -> int:
    """Reduce until a constant or a bound variable leads, and queue its arguments. Returns the steps left."""
    term, environment, depth = closure.term, closure.environment, closure.depth
    arguments: list[Closure] = []
    head: object = None
    while head is None and steps >= 0:
        steps -= 1
        if isinstance(term, Application):
            arguments.append(Closure(term.argument, environment, depth))
            term = term.function
        elif isinstance(term, Abstraction):
            if arguments:
                environment = Environment(arguments.pop(), environment)
            else:
                tasks.append(term)
                environment = Environment(Closure(None, None, depth), environment)
                depth += 1
            term = term.body
        elif isinstance(term, Variable):
            closure = _look_up(term.index, environment)
            if closure.term is None:
                head = Variable(depth - 1 - closure.depth)
            term, environment = closure.term, closure.environment
        elif isinstance(term, Traced) or isinstance(term, Named):
            if not arguments:
                tasks.append(term)
            term = term.value
        else:
            head = term
    for argument in arguments:
        argument.depth = depth
        tasks.append(_APPLY)
        tasks.append(argument)
    if isinstance(head, Term):
        results.append(head)
    return steps


def _look_up(index: int, environment: Environment | None) -> Closure:
    while environment is not None:
        if index == 0:
            return environment.value
        environment = environment.outer
        index -= 1
    raise ValueError("only a closed term can be reduced")
