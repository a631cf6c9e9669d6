"""β-reduction in normal order, by Krivine's machine: arguments wait in environments and are never copied.

The result is built from the top down. Each part is made with a hole, which is filled before anyone sees it.
"""

from typing import TYPE_CHECKING, Any

from mink_py.errors import Limit, LimitError
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Traced,
    Variable,
    abstraction,
    application,
    traced,
    variable,
)

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython


@cython.freelist(2048)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Closure:
    """A term with the values of its free variables. `depth` counts the result's binders around it.

    With no term, it stands for the result's own variable that is bound at that depth. Once a λ has taken it,
    `outer` leads to the value of the next variable out, so a closure is also an environment. If no λ takes
    it, its normal form fills the `hole` of a part of the result.
    """

    __slots__ = ("depth", "environment", "hole", "older", "outer", "term")
    term: Any  # a Term, or None
    environment: "Closure | None"
    outer: "Closure | None"
    older: "Closure | None"
    hole: Term | None
    depth: int


class Reduction:
    """The `pending` closures, chained by `outer`; and all that were made, from the `newest`, by `older`."""

    __slots__ = ("newest", "pending", "steps")
    newest: Closure | None
    pending: Closure | None
    steps: int

    def run(self, term: Term, budget: int) -> Term:
        self.newest, self.steps = None, budget
        whole = abstraction(term)
        self.pending = first = self._closure(term, None, None)
        first.hole = whole
        try:
            while self.pending is not None:
                task, self.pending = self.pending, self.pending.outer
                self._reduce_head(task)
                if self.steps < 0:
                    raise LimitError(f"the term does not reduce within the limit of {budget:,} steps")
        finally:
            self._release()
        return whole.body

    def _closure(self, term: Term | None, environment: Closure | None, outer: Closure | None) -> Closure:
        closure = Closure.__new__(Closure)  # compiled, this is much quicker than a call to __init__
        closure.term, closure.environment, closure.outer, closure.depth = term, environment, outer, 0
        closure.older, self.newest = self.newest, closure
        return closure

    def _release(self) -> None:
        """One at a time, since freeing a long chain from its end would recurse."""
        while self.newest is not None:
            closure, self.newest = self.newest, self.newest.older
            closure.environment = closure.outer = closure.older = None

    def _reduce_head(self, task: Closure) -> None:
        """Reduce until a constant or a bound variable leads, and queue its arguments."""
        term, environment, depth, hole = task.term, task.environment, task.depth, task.hole
        waiting: Closure | None = None  # the next argument, whose `outer` is the one after it
        while self.steps >= 0:
            self.steps -= 1
            if type(term) is Application:
                applied = term
                waiting = self._argument(applied.argument, environment, waiting)
                term = applied.function
            elif type(term) is Abstraction:
                function = term
                if waiting is None:
                    hole = _filled(hole, abstraction(term))
                    bound = self._closure(None, None, environment)
                    bound.depth, depth = depth, depth + 1
                else:
                    bound, waiting = waiting, waiting.outer
                    bound.outer = environment
                term, environment = function.body, bound
            elif type(term) is Variable:
                bound = _value_of(term, environment)
                if bound.term is None:
                    term = variable(depth - 1 - bound.depth)
                    break
                term, environment = bound.term, bound.environment
            elif type(term) is Traced:
                mark = term
                if waiting is None:
                    hole = _filled(hole, traced(mark.origin, term))
                term = mark.value
            elif type(term) is Named:
                named = term
                if waiting is None:
                    hole = _filled(hole, Named(named.role, term))
                term = named.value
            else:
                break
        _filled(hole, self._applied(term, waiting, depth))

    def _argument(self, term: Term, environment: Closure | None, waiting: Closure | None) -> Closure:
        """A variable gives way to its value, so one that is handed on and on is still one step from it."""
        if type(term) is Variable:
            value = _value_of(term, environment)
            if value.term is not None:
                return self._closure(value.term, value.environment, waiting)
        return self._closure(term, environment, waiting)

    def _applied(self, head: Any, waiting: Closure | None, depth: int) -> Term:
        while waiting is not None:
            argument, waiting = waiting, waiting.outer
            head = application(head, argument.term)
            if type(argument.term) is not Constant:
                argument.hole, argument.depth = head, depth
                argument.outer, self.pending = self.pending, argument
        return head


def reduce(term: Term, budget: int = Limit.REDUCTION_STEPS) -> Term:
    r"""The normal form of a closed term. Raises LimitError if that takes more than `budget` steps.

    >>> from mink_py.logic.reader import read_term
    >>> reduce(read_term(r"(\o s. get(s, o))(it, you)")) == read_term("get(you, it)")
    True
    """
    reduction = Reduction.__new__(Reduction)
    return reduction.run(term, budget)


def _filled(hole: Term | None, part: Term) -> Term:
    """Gives the part back, whose own hole may be the next."""
    if type(hole) is Application:
        applied = hole
        applied.argument = part
    elif type(hole) is Abstraction:
        function = hole
        function.body = part
    elif type(hole) is Traced:
        mark = hole
        mark.value = part
    elif type(hole) is Named:
        named = hole
        named.value = part
    return part


def _value_of(used: Variable, environment: Closure | None) -> Closure:
    index = used.index
    while environment is not None:
        if index == 0:
            return environment
        environment = environment.outer
        index -= 1
    raise ValueError("only a closed term can be reduced")
