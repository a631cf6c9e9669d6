"""Tells a file of annotated examples from one of requests with their outcomes, and reads either."""

import io
import os

from mink_py.authoring.outcomes import begins_outcome
from mink_py.errors import MinkError
from mink_py.evaluation.intents.reading import RequestFile, read_requests
from mink_py.files.opened import look_into
from mink_py.formats.annotated import AnnotatedCorpus, is_rasa_or_snips, read_annotated
from mink_py.formats.columns import Wanted
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.markup import MARK

# Those of Home Assistant's tests and of SLURP.
REQUEST_FIELDS = ('"slots"', '"scenario"')


def read_labelled_file(path: str, wanted: Wanted, encoding: str | None) -> RequestFile | AnnotatedCorpus:
    """A table is annotated if its labels are bare names, and a list in JSON if it marks some slots."""
    if os.path.isdir(path):
        return read_annotated([path], wanted, encoding)
    with look_into(path, encoding) as opened:
        is_annotated = is_rasa_or_snips(opened)
        is_table = not is_annotated and kind_of(opened, default=Kind.table) is Kind.table
        head = "".join(opened.first_lines())
        content = b"".join(iter(opened.read, b""))  # a pipe can be read only once

    def again() -> io.BytesIO:
        file = io.BytesIO(content)
        file.name = opened.name
        return file

    if not (is_annotated or is_table or any(field in head for field in REQUEST_FIELDS)):
        is_annotated = '"entities"' in head or bool(MARK.search(head))
    if is_annotated:
        return read_annotated([again()], wanted, encoding)
    try:
        return read_requests(again(), wanted, encoding)
    except MinkError as error:
        if not is_table:
            raise
        try:
            corpus = read_annotated([again()], wanted, encoding)
        except MinkError:
            raise error from None
        if any(begins_outcome(each.intent) for each in corpus.utterances):
            raise
        return corpus
