"""What `mink --version` says."""

import pkgutil
import platform
from importlib import util
from importlib.machinery import ExtensionFileLoader

import mink_py.parsing


def describe_version() -> str:
    code = "compiled" if _is_compiled() else "interpreted"
    return f"mink {mink_py.__version__} ({code}, Python {platform.python_version()})"


def _is_compiled() -> bool:
    """Whether importing the parser would load machine code."""
    modules = pkgutil.iter_modules(mink_py.parsing.__path__, prefix="mink_py.parsing.")
    specs = (util.find_spec(module.name) for module in modules)
    return any(spec and isinstance(spec.loader, ExtensionFileLoader) for spec in specs)
