"""Builds HTML in which a user's text can only be text."""

from html import escape

from mink_py.errors import printable


class Markup(str):
    """HTML. Any other string is text, and is escaped on its way into an element."""


def tag(element: str, /, *children: str, **attributes: object) -> Markup:
    inner = "".join(child if isinstance(child, Markup) else escape(printable(child)) for child in children)
    return Markup(f"{void(element, **attributes)}{inner}</{element}>")


def void(element: str, /, **attributes: object) -> Markup:
    """An opening tag. The attribute `kind` is its class, and `aria_label` is `aria-label`."""
    names = ("class" if name == "kind" else name.replace("_", "-") for name in attributes)
    values = (escape(printable(str(value))) for value in attributes.values())
    written = "".join(f' {name}="{value}"' for name, value in zip(names, values, strict=True))
    return Markup(f"<{element}{written}>")


def page_head(title: str, *styles: Markup) -> Markup:
    """The head of a page that may run no script and fetch nothing."""
    policy = "default-src 'none'; style-src 'unsafe-inline'"
    return tag(
        "head",
        void("meta", charset="utf-8"),
        void("meta", name="viewport", content="width=device-width, initial-scale=1"),
        void("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("title", title),
        tag("style", *styles),
    )
