"""CoNLL-U is valid only if all of its sentences have DEPS, or none. This evens out input that is mixed."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace

from mink_py.files.decoding import InputError
from mink_py.formats.conllu import Sentence
from mink_py.formats.utterances import Inputs, Passage

log = logging.getLogger(__name__)


def even_deps(inputs: Inputs, passages: Iterable[Passage | InputError]) -> Iterator[Passage | InputError]:
    """If any sentence of the inputs has DEPS, those without repeat their basic arcs there."""
    files = replace(inputs, paths=[path for path in inputs.paths if str(path) != "-" and path.is_file()])
    enhanced = any(map(_has_deps, files.utterances(lambda size: None)))
    gave_bare = False
    for passage in passages:
        if not enhanced and _has_deps(passage):
            enhanced = True
            if gave_bare:  # a pipe cannot be read ahead
                cause = "DEPS begin here, after sentences without, so the output will not validate"
                log.warning("%s:%d: %s; give the input as files", passage.name, passage.line, cause)
        if isinstance(passage, Passage) and isinstance(sentence := passage.content, Sentence):
            gave_bare = not enhanced
            if enhanced and not _has_deps(passage):
                sentence.rows = [
                    row._replace(deps=f"{row.head}:{row.deprel}") if row.is_word else row
                    for row in sentence.rows
                ]
        yield passage


def _has_deps(passage: Passage | InputError) -> bool:
    if isinstance(passage, InputError) or isinstance(passage.content, str):
        return False
    return any(row.deps != "_" for row in passage.content.rows)
