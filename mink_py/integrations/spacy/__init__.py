"""Mink as a spaCy component: `nlp.add_pipe("mink")`.

spaCy imports this through its entry points whenever it makes any pipeline, so it must stay light.
"""

from typing import TYPE_CHECKING, Any

from spacy.language import Language

from mink_py.integrations.spacy.extensions import FIELDS, register_extensions

if TYPE_CHECKING:
    from mink_py.integrations.spacy.component import MinkComponent

__all__ = ["register_extensions"]


@Language.factory(
    "mink",
    default_config={
        "dictionary": "english",
        "model": None,
        "engine": "arc-eager",
        "strict": False,
        "fallback": False,
        "lists": None,
        "overwrite": False,
        "keep_trees": False,
        "segment": None,
    },
    assigns=[
        *(f"token.{name}" for name in ("pos", "tag", "lemma", "head", "dep", "is_sent_start", "_.ccg")),
        *(f"{owner}._.{name}" for owner in ("span", "doc") for name in FIELDS),
        "span._.analysis",
        "doc._.utterances",
    ],
)
def make_mink(
    nlp: Language,
    name: str,
    dictionary: str,
    model: str | None,
    engine: str,
    strict: bool,
    fallback: bool | str,
    overwrite: bool,
    keep_trees: bool,
    segment: bool | None,
    lists: str | dict[str, list[Any]] | None = None,
) -> "MinkComponent":
    from mink_py.integrations.spacy.component import MinkComponent

    options = {
        "dictionary": dictionary,
        "model": model,
        "engine": engine,
        "strict": strict,
        "fallback": fallback,
        "lists": lists,
    }
    return MinkComponent(name, options, overwrite=overwrite, keep_trees=keep_trees, segment=segment, nlp=nlp)
