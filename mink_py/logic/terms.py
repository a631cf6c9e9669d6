# cython: nonecheck=True
"""λ-terms, which are never changed once made.

A variable is the distance to its binder (a de Bruijn index), so substitution cannot capture and
`==` is equality up to renaming. A long utterance nests deeper than Python's stack, so nothing recurses.
"""


class Term:
    """A λ-term. Two are equal if they differ only in the names of their variables. `str` prints it."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and _is_same(self, other)

    def __hash__(self) -> int:
        return hash(_signature(self))

    def __str__(self) -> str:
        from mink_py.logic.printer import show  # which imports this module

        return show(self) if _is_closed(self) else f"<{type(self).__name__} under a λ>"

    def __repr__(self) -> str:
        return f"read_term({str(self)!r})" if _is_closed(self) else str(self)


class Constant(Term):
    """A word's or an operator's `name`."""

    __slots__ = ("name",)
    __match_args__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name = name


class Variable(Term):
    """The variable of a λ around it: `index` 0 is the nearest λ's, and 1 the next."""

    __slots__ = ("index",)
    __match_args__ = ("index",)

    def __init__(self, index: int) -> None:
        self.index = index


class Abstraction(Term):
    """One λ and its `body`. `λx y.f(x, y)` is two of them."""

    __slots__ = ("body",)
    __match_args__ = ("body",)

    def __init__(self, body: Term) -> None:
        self.body = body


class Application(Term):
    """A `function` and one `argument`. `f(a, b)` is `f(a)` applied to `b`; `spine` undoes that."""

    __slots__ = ("argument", "function")
    __match_args__ = ("function", "argument")

    def __init__(self, function: Term, argument: Term) -> None:
        self.function = function
        self.argument = argument


class Named(Term):
    """An argument with a role, as in `Bringing(Theme=x)`."""

    __slots__ = ("role", "value")
    __match_args__ = ("role", "value")

    def __init__(self, role: str, value: Term) -> None:
        self.role = role
        self.value = value


class Traced(Term):
    """A term that remembers which words it came from. Printing and equality see through it."""

    __slots__ = ("origin", "value")

    def __init__(self, origin: object, value: Term) -> None:
        self.origin = origin
        self.value = value


def application(function: Term, argument: Term) -> Term:
    """`Application(function, argument)` for the inner loops: compiled, it is much quicker."""
    term = Application.__new__(Application)
    term.function, term.argument = function, argument
    return term


def constant(name: str) -> Term:
    """Likewise `Constant(name)`."""
    term = Constant.__new__(Constant)
    term.name = name
    return term


def abstraction(body: Term) -> Abstraction:
    term = Abstraction.__new__(Abstraction)
    term.body = body
    return term


def traced(origin: object, value: Term) -> Term:
    term = Traced.__new__(Traced)
    term.origin, term.value = origin, value
    return term


def apply(function: Term, *arguments: Term) -> Term:
    for argument in arguments:
        function = application(function, argument)
    return function


def abstract(count: int, body: Term) -> Term:
    for _ in range(count):
        body = abstraction(body)
    return body


_VARIABLES: list[Term] = [Variable(index) for index in range(15, -1, -1)]


def variable(index: int) -> Term:
    return _VARIABLES[-1 - index] if index < len(_VARIABLES) else Variable(index)


def innermost(count: int) -> list[Term]:
    """The variables of the nearest `count` binders, outermost first."""
    if count <= len(_VARIABLES):
        return _VARIABLES[len(_VARIABLES) - count :]
    return [Variable(index) for index in range(count - 1, -1, -1)]


def untraced(term: Term) -> Term:
    while type(term) is Traced:
        mark = term
        term = mark.value
    return term


def spine(term: Term) -> tuple[Term, list[Term]]:
    """Split `f(a, b)` into `f` and `[a, b]`."""
    arguments: list[Term] = []
    term = untraced(term)
    while type(term) is Application:
        applied = term
        arguments.append(applied.argument)
        term = untraced(applied.function)
    arguments.reverse()
    return term, arguments


def binders(term: Term) -> int:
    """How many arguments a term's leading λs take."""
    count = 0
    while isinstance(term, Abstraction):
        count += 1
        term = term.body
    return count


def subterms(term: Term) -> list[Term]:
    """Every part of a term, in the order in which it is written."""
    parts, pending = [], [term]
    while pending:
        part = pending.pop()
        parts.append(part)
        if isinstance(part, Application):
            applied = part
            pending.append(applied.argument)
            pending.append(applied.function)
        elif isinstance(part, Abstraction):
            function = part
            pending.append(function.body)
        elif isinstance(part, (Named, Traced)):
            pending.append(part.value)
    return parts


def _is_closed(term: Term) -> bool:
    pending = [(term, 0)]
    while pending:
        part, depth = pending.pop()
        if isinstance(part, Variable) and part.index >= depth:
            return False
        if isinstance(part, Application):
            pending += ((part.argument, depth), (part.function, depth))
        elif isinstance(part, Abstraction):
            pending.append((part.body, depth + 1))
        elif isinstance(part, (Named, Traced)):
            pending.append((part.value, depth))
    return True


def _is_same(one: Term, other: Term) -> bool:
    pending = [one, other]
    while pending:
        this, that = untraced(pending.pop()), untraced(pending.pop())
        if isinstance(this, Application) and isinstance(that, Application):
            pending += (this.argument, that.argument, this.function, that.function)
        elif isinstance(this, Abstraction) and isinstance(that, Abstraction):
            pending += (this.body, that.body)
        elif isinstance(this, Named) and isinstance(that, Named) and this.role == that.role:
            pending += (this.value, that.value)
        elif isinstance(this, Constant) and isinstance(that, Constant):
            if this.name != that.name:
                return False
        elif not (isinstance(this, Variable) and isinstance(that, Variable) and this.index == that.index):
            return False
    return True


def _signature(term: Term) -> tuple[object, ...]:
    marks: list[object] = []
    for part in subterms(term):
        if isinstance(part, Constant):
            marks.append(part.name)
        elif isinstance(part, Variable):
            marks.append(part.index)
        elif isinstance(part, Named):
            marks.append((part.role,))
        elif not isinstance(part, Traced):
            marks.append(type(part))
    return tuple(marks)
