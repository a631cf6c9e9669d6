# cython: nonecheck=True
r"""Category schemata, with which one entry serves a family of categories.

`|` is either slash. `W`, `Y` and `Z` match any category. So does `X`, and its entry's term is written as if
X took no arguments: `not : X/X : \p. not(p)` gives `λp x.not(p(x))` for `(S\NP)/(S\NP)`.
"""

from mink_py.ccg.category import CONJ, EITHER, Category, Functor, atom
from mink_py.logic.terms import Term, abstract, apply, innermost

X = atom("X")
VARIABLES = frozenset({X, atom("W"), atom("Y"), atom("Z")})


def semantic_arity(category: Category) -> int:
    """How many arguments a term of this category takes. A conjunction takes its two conjuncts."""
    result = category
    while isinstance(result, Functor):
        seeker = result
        result = seeker.result
    return category.arity + (2 if result is CONJ else 0)


def generality(schema: Category, depth: int = 0) -> int:
    """0 for a plain category. Of two entries that match, the less general one wins."""
    if isinstance(schema, Functor):
        inside = generality(schema.result, depth + 1) + generality(schema.argument, depth + 1)
        return inside + (schema.slash == EITHER)
    if schema not in VARIABLES:
        return 0
    return 1_000_000 if depth == 0 else 10 if schema is X else 100


def match(schema: Category, category: Category, bindings: dict[Category, Category]) -> bool:
    if not isinstance(schema, Functor):
        return (bindings.setdefault(schema, category) if schema in VARIABLES else schema) is category
    if not isinstance(category, Functor):
        return False
    wanted, found = schema, category
    return (
        (wanted.slash == found.slash or wanted.slash == EITHER)
        and match(wanted.result, found.result, bindings)
        and match(wanted.argument, found.argument, bindings)
    )


def specialize(template: Term, schema: Category, category: Category) -> Term:
    """Fit the term of a schema that matches to the category. Both take `$word` first."""
    bindings: dict[Category, Category] = {}
    match(schema, category, bindings)
    arguments = []
    while isinstance(schema, Functor):
        arguments.append(schema.argument)
        schema = schema.result
    extra = semantic_arity(bindings[X]) if schema is X else 0
    if not extra:
        return template
    word, *variables = innermost(1 + len(arguments) + extra)
    passed_on = variables[len(arguments) :]
    given = [
        apply(variable, *passed_on) if argument is X else variable
        for argument, variable in zip(arguments, variables, strict=False)
    ]
    return abstract(1 + len(variables), apply(template, word, *given))


def wrap_result(wrapper: Term, template: Term, category: Category) -> Term:
    r"""Apply `wrapper` to what the template gives once it has `$word` and all of its arguments."""
    count = 1 + semantic_arity(category)
    return abstract(count, apply(wrapper, apply(template, *innermost(count))))
