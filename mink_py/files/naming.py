"""Short names for files in a report."""

import os
from pathlib import PurePath


def with_folder(path: str | os.PathLike[str]) -> str:
    """The folder tells one set's `test.conllu` from another's.

    >>> with_folder("/corpora/gum/test.conllu")
    'gum/test.conllu'
    """
    return "/".join(PurePath(path).parts[-2:]).replace("//", "/")
