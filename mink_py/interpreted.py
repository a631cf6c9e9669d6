"""Stands in for Cython's class decorators, which mean nothing to the interpreter. Only building needs Cython.

A class that is marked `no_gc` is hidden from the cycle collector, so its objects must never form a cycle.
"""

from collections.abc import Callable

compiled = False


def cclass(cls: type) -> type:
    return cls


no_gc = cclass


def trashcan(_: int) -> Callable[[type], type]:
    return cclass


freelist = trashcan
