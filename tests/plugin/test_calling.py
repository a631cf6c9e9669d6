"""Wrappers and hook options, with pluggy's own calls as the reference."""

from pathlib import Path

import pluggy
import pytest

from mink_py import hooks
from mink_py.errors import MinkError
from mink_py.hooks import hookimpl
from mink_py.plugin import registry

ONE, TWO = Path(__file__).resolve(), Path(hooks.__file__).resolve()
ASK = {
    "mink_dictionaries": registry.dictionary_sets.__wrapped__,
    "mink_engines": registry.engines,
    "mink_trainers": registry.trainers,
}


@pytest.fixture(params=ASK)
def hook(request):
    return request.param


@pytest.fixture
def ask(hook, monkeypatch):
    """Register each (function, options) as a plugin, under a name that is not the hook's, and ask."""

    def ask(**plugins):
        manager = pluggy.PluginManager(hooks.PROJECT)
        manager.add_hookspecs(hooks)
        for name, (function, options) in plugins.items():
            marked = staticmethod(hookimpl(specname=hook, **options)(function))
            manager.register(type(name, (), {"offer": marked}), name)
        monkeypatch.setattr(registry, "_manager", lambda: manager)
        found = ASK[hook]()
        assert found.keys() == {name for answer in getattr(manager.hook, hook)() for name in answer}
        return found

    return ask


def new_style():
    return [{"added": TWO}, *({"kept": answer["kept"]} for answer in (yield))]


def old_style():
    outcome = yield
    outcome.force_result([{"added": TWO}, *({"kept": answer["kept"]} for answer in outcome.get_result())])


def passing():
    return (yield)


def watching():
    yield


WRAPPERS = [(new_style, {"wrapper": True}), (old_style, {"hookwrapper": True})]


@pytest.mark.parametrize("wrapper", WRAPPERS)
def test_a_wrapper_adds_and_removes_offers(ask, hook, wrapper):
    found = ask(outer=wrapper, plain=(lambda: {"kept": ONE, "dropped": ONE}, {}), silent=(lambda: None, {}))
    if hook == "mink_dictionaries":
        assert found == {"kept": [ONE], "added": [TWO]}
    else:
        assert found == {"kept": ("plain", ONE), "added": ("outer", TWO)}


def test_tryfirst_wins_a_name(ask, hook):
    found = ask(eager=(lambda: {"x": ONE}, {"tryfirst": True}), later=(lambda: {"x": TWO}, {}))
    assert found["x"] == ([TWO, ONE] if hook == "mink_dictionaries" else ("eager", ONE))


def test_a_failing_plugin_is_named_through_wrappers(ask, hook):
    with pytest.raises(MinkError, match=f"^the plugin plain failed in {hook} .ZeroDivisionError"):
        ask(
            new=(passing, {"wrapper": True}), old=(watching, {"hookwrapper": True}), plain=(lambda: 1 / 0, {})
        )


def test_a_wrapper_may_catch_a_failure(ask):
    def catching():
        try:
            yield
        except MinkError:
            pass
        except ZeroDivisionError:  # as pluggy's own call raises it
            pass
        return []

    assert ask(outer=(catching, {"wrapper": True}), plain=(lambda: 1 / 0, {})) == {}


def fails_before():
    yield 1 / 0


def fails_after():
    yield
    raise KeyError


def never_yields():
    yield from ()


def yields_twice():
    yield
    yield


def forces_a_failure():
    (yield).force_exception(KeyError())


@pytest.mark.parametrize(
    ("function", "style"),
    [
        *(
            (f, s)
            for f in (fails_before, fails_after, never_yields, yields_twice)
            for s in ("wrapper", "hookwrapper")
        ),
        (watching, "wrapper"),
        (forces_a_failure, "hookwrapper"),
    ],
)
def test_a_failing_wrapper_is_named(ask, hook, function, style):
    with pytest.raises(MinkError, match=f"^the plugin odd failed in {hook}"):
        ask(odd=(function, {style: True}), outer=(passing, {"wrapper": True}), plain=(lambda: {"x": ONE}, {}))
