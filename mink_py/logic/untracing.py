"""Gives a term to a program without the marks by which Mink traces its parts to words."""

from mink_py.logic.terms import Abstraction, Application, Constant, Named, Term, Traced, subterms


def without_traces(term: Term) -> Term:
    built: list[Term] = []
    for part in reversed(subterms(term)):  # so each part comes after those inside it
        if isinstance(part, Application):
            built.append(Application(built.pop(), built.pop()))
        elif isinstance(part, Abstraction):
            built.append(Abstraction(built.pop()))
        elif isinstance(part, Named):
            built.append(Named(part.role, built.pop()))
        elif isinstance(part, Constant):  # of a subclass, it would still know its word
            built.append(Constant(part.name))
        elif not isinstance(part, Traced):
            built.append(part)
    return built.pop()
