"""Writes api.md from the docstrings of the public names: `python docs/reference.py`."""

import importlib
import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

PAGE = Path(__file__).with_name("api.md")
MODULES = ("mink_py", "mink_py.hooks", "mink_py.plugin.api", "mink_py.training.api")
INTRODUCTION = """# API reference

Made from the docstrings by `python docs/reference.py`. These names, and those on the [spaCy](spacy.md) and
[streaming](streaming.md) pages, keep working in every later release. Anything else may change.
"""
# Their other members are Mink's own business.
OPAQUE = ("Dictionary", "Term")


def public_names() -> Iterator[tuple[str, str, Any]]:
    """Each class and function once, with the first module that offers it."""
    seen: set[int] = set()
    for name in MODULES:
        module = importlib.import_module(name)
        for each in module.__all__:
            value = getattr(module, each)
            if (inspect.isclass(value) or inspect.isroutine(value)) and id(value) not in seen:
                seen.add(id(value))
                yield name, each, value


def members(owner: Any) -> Iterator[tuple[str, Any]]:
    """A class's own methods and properties. An override is described where it is first defined."""
    if not inspect.isclass(owner) or owner.__name__ in OPAQUE:
        return
    for name, member in vars(owner).items():
        inherited = name != "__call__" and any(hasattr(base, name) for base in owner.__bases__)
        if (name == "__call__" or not name.startswith("_")) and not inherited:
            member = getattr(member, "__func__", member)
            if inspect.isroutine(member) or isinstance(member, property | cached_property):
                yield name, member


def docstring(value: Any) -> str:
    """Less its examples. What `dataclass` and `NamedTuple` make up is none."""
    text = inspect.cleandoc(value.__doc__ or "").partition(">>>")[0]
    made_up = re.match(rf"{getattr(value, '__name__', '_')}\(.*\)$", text)
    return "" if made_up else " ".join(text.split())


def heading(name: str, value: Any) -> str:
    if inspect.isclass(value):
        fields = getattr(value, "_fields", None) or getattr(value, "__match_args__", ())
        return f"{name}({', '.join(fields)})" if fields else name
    if isinstance(value, property | cached_property):
        return name
    signature = inspect.signature(value)
    kept = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    kept = [each for each in kept if each.name not in ("self", "cls")]
    return f"{name}{signature.replace(parameters=kept, return_annotation=signature.empty)}"


def page() -> str:
    lines, current = [INTRODUCTION], ""
    for module, name, value in public_names():
        if module != current:
            lines += ["" if current else None, f"## `{module}`", ""]
            current = module
        lines.append(f"- **`{heading(name, value)}`** {docstring(value)}")
        lines += [f"  - `.{heading(*member)}` {docstring(member[1])}" for member in members(value)]
    return "\n".join(line for line in lines if line is not None) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
