"""Late imports of the packages that only an extra installs."""

import importlib
from types import ModuleType

from mink_py.errors import MinkError


def import_extra(module: str, *, extra: str, purpose: str) -> ModuleType:
    """Import `module`, or say that `purpose` (such as "--scheduler") needs `extra`, and how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MinkError(
            f"{purpose} needs the '{extra}' extra ({error}). "
            f'In a clone of Mink, run: pip install ".[{extra}]"'
        ) from None
