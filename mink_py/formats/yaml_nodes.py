"""YAML as nodes that know their lines. Every scalar stays text, so `no` is a name, and no tag is obeyed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

import yaml

from mink_py.errors import Limit, LimitError, excerpt
from mink_py.files.decoding import InputError

MOST_ALIASED_CHARACTERS = 5_000_000
NODE_CHARACTERS = 10  # what a node counts for, beside its text
# YAML ends a line at the first three, and editors do not. Text that is pasted from a page has the last.
ODD_SPACES = re.compile("[\x85\u2028\u2029\x0b\x0c\x1a\xa0]")
CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


@dataclass
class YamlNode:
    """A mapping's `children` are its keys and values in turn."""

    kind: Literal["text", "list", "mapping"]
    line: int
    text: str = ""
    style: str = ""  # "|" or ">" for a block
    children: list["YamlNode"] = field(default_factory=list)
    size: int = NODE_CHARACTERS  # with its aliases written out

    def pairs(self) -> Iterator[tuple[str, "YamlNode"]]:
        """A mapping's own pairs, a repeated key's too, and then those that it takes with `<<`."""
        if self.kind != "mapping":
            return
        own = [(key.text, value) for key, value in zip(self.children[::2], self.children[1::2], strict=True)]
        yield from ((key, value) for key, value in own if key != "<<")
        keys = {key for key, _ in own}
        for merged in (value for key, value in own if key == "<<"):
            for mapping in merged.children if merged.kind == "list" else [merged]:
                taken = [(key, value) for key, value in mapping.pairs() if key not in keys]
                keys.update(key for key, _ in taken)
                yield from taken


def read_yaml(name: str, text: str) -> list[YamlNode]:
    """Each document of a file."""
    text = ODD_SPACES.sub(" ", text)
    if control := CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(name, line, f"YAML cannot hold the character '{excerpt(control[0])}'; remove it")
    try:
        return _documents(name, yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    except yaml.MarkedYAMLError as error:
        raise _explained(name, text.split("\n"), error) from None


def _documents(name: str, events: Iterator[yaml.Event]) -> list[YamlNode]:
    """Built here, as the library's own composer recurses without a limit."""
    stack: list[tuple[YamlNode, str | None]] = [(YamlNode("list", 1), None)]
    anchored: dict[str | None, tuple[YamlNode, int]] = {}
    heights, aliased = [0], 0
    for event in events:
        line = event.start_mark.line + 1 if event.start_mark else 1
        anchor, height = None, 0
        if isinstance(event, yaml.CollectionStartEvent):
            is_list = isinstance(event, yaml.SequenceStartEvent)
            stack.append((YamlNode("list" if is_list else "mapping", line), event.anchor))
            heights.append(1)
            _check_depth(name, line, len(stack))
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            (node, anchor), height = stack.pop(), heights.pop()
        elif isinstance(event, yaml.ScalarEvent):
            size = NODE_CHARACTERS + len(event.value)
            node, anchor = YamlNode("text", line, event.value, event.style or "", size=size), event.anchor
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchored:
                cause = f"'*{excerpt(event.anchor or '')}' refers to nothing that is complete above it"
                raise InputError(name, line, f"{cause}; if it is text, put it in quotation marks")
            node, height = anchored[event.anchor]
            _check_depth(name, line, len(stack) + height)
            if (aliased := aliased + node.size) > MOST_ALIASED_CHARACTERS:
                limit = f"the limit of {MOST_ALIASED_CHARACTERS:,} characters"
                raise LimitError(f"{name}:{line}: the aliases stand for more than {limit}")
        else:
            continue
        anchored[anchor] = node, height
        parent = stack[-1][0]
        parent.children.append(node)
        parent.size += node.size
        heights[-1] = max(heights[-1], height + 1)
    return stack[0][0].children


def _check_depth(name: str, line: int, depth: int) -> None:
    if depth > Limit.NESTING:
        raise LimitError(f"{name}:{line}: the YAML is nested past the limit of {Limit.NESTING}")


def _explained(name: str, lines: list[str], error: yaml.MarkedYAMLError) -> InputError:
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    if re.match(r" *\t", lines[at]):
        return InputError(name, at + 1, "the line is indented with a tab, which YAML forbids; use spaces")
    if lines[at].startswith("```"):
        return InputError(name, at + 1, "this is a block of Markdown; remove the lines of backticks")
    opening = next((line for line in reversed(lines[: at + 1]) if re.match(r"\s*examples:", line)), "")
    is_bare = opening.strip() == "examples:" and lines[at].lstrip().startswith("-")
    advice = "write 'examples: |' above the examples" if is_bare else "check the indentation and the quotes"
    return InputError(name, at + 1, f"not valid YAML: {excerpt(error.problem or '', 100)}; {advice}")
