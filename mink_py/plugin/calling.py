"""Calls a hook as pluggy does, but one plugin at a time, so that each fault and each offer has a name."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import pluggy

from mink_py.errors import MinkError, printable

Answers = list[dict[str, Any]]  # one for each plugin that answered, in the order of the calls
# Given a plugin, and a name and value that it offers or passes on. What it raises is blamed on that plugin.
Inspector = Callable[[str, str, Any], object]


@contextmanager
def blaming(plugin: str, doing: str) -> Iterator[None]:
    """Turn whatever a plugin raises into a message that names it."""
    try:
        yield
    except MinkError:
        raise
    except Exception as error:
        cause = printable(f"{type(error).__name__}: {error}")
        raise MinkError(f"the plugin {plugin} failed {doing} ({cause}); mend or uninstall it") from error


def call_hook(hook: pluggy.HookCaller, inspect: Inspector) -> Answers:
    """What the plugins answer, as the wrappers leave it."""

    def answers_of(implementations: Sequence[pluggy.HookImpl]) -> Answers:
        if not implementations:
            return []
        *later, first = implementations  # pluggy lists them backwards, so wrappers come last
        is_wrapper = first.wrapper or first.hookwrapper
        with blaming(first.plugin_name, f"in {hook.name}"):
            given = _wrap(first, lambda: answers_of(later)) if is_wrapper else [first.function()]
            answers = [_copied(answer) for answer in given if answer]
            for answer in answers:
                for name, value in answer.items():
                    inspect(first.plugin_name, name, value)
        return answers if is_wrapper else answers + answers_of(later)

    return answers_of(hook.get_hookimpls())


def _copied(answer: Any) -> dict[str, Any]:
    """An iterator, such as `Path.glob` gives, is made a list, since every wrapper may read it."""
    return {
        name: list(value) if isinstance(value, Iterator) else value for name, value in dict(answer).items()
    }


def _wrap(wrapper: pluggy.HookImpl, inner: Callable[[], Answers]) -> Sequence[Mapping[str, Any]]:
    steps: Any = wrapper.function()
    try:
        next(steps)
    except StopIteration:
        raise RuntimeError("the wrapper did not yield") from None
    outcome = pluggy.Result.from_call(inner)
    try:
        if wrapper.hookwrapper:
            steps.send(outcome)
        elif outcome.exception:
            steps.throw(outcome.exception)
        else:
            steps.send(outcome.get_result())
    except StopIteration as stop:
        answers = outcome.get_result() if wrapper.hookwrapper else stop.value
    else:
        raise RuntimeError("the wrapper yields twice")
    if not isinstance(answers, list | tuple):
        raise TypeError(f"a wrapper gives the list of the plugins' answers, not {type(answers).__name__}")
    return answers
