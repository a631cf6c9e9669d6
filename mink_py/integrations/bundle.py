"""A pipeline as bytes, for a place that cannot see the user's files: a saved spaCy pipeline, a Dask worker.

A bundle is a ZIP archive. `bundle.json` has the format's version and the options of `load`; beside it are
the user's own dictionary files and models. What Mink ships is only named.
"""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mink_py.dictionary_sets import own_folder
from mink_py.errors import LimitError, MinkError, printable
from mink_py.pipeline import Pipeline, load
from mink_py.semantics.sources import files_in

VERSION = 1
INDEX = "bundle.json"
LARGEST_BYTES = 2_000_000_000


def pack(options: Mapping[str, Any]) -> bytes:
    """Bundle the options of `load` with the files that they name. The same files give the same bytes."""
    paths: dict[str, str] = {}
    files: dict[str, Path] = {}
    if folder := own_folder(options["dictionary"]):
        paths["dictionary"] = f"dictionary/{folder.resolve().name}"
        files = {
            f"{paths['dictionary']}/{path.relative_to(folder).as_posix()}": path for path in files_in(folder)
        }
    for option in ("model", "fallback"):
        if not isinstance(options[option], bool | None):
            paths[option] = f"{option}/{Path(options[option]).name}"
            files[paths[option]] = Path(options[option])
    plain = {name: value for name, value in options.items() if name not in paths}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as bundle:
        index = {"version": VERSION, "options": plain, "paths": paths}
        bundle.writestr(zipfile.ZipInfo(INDEX), json.dumps(index, sort_keys=True))
        for name, path in files.items():
            try:
                bundle.writestr(zipfile.ZipInfo(name), path.read_bytes())
            except OSError as error:
                raise MinkError(f"{printable(str(path))}: cannot be read: {error.strerror}") from None
    return archive.getvalue()


def unpack(data: bytes) -> Pipeline:
    """Load the pipeline that was bundled."""
    with TemporaryDirectory(prefix="mink-") as folder:
        options = _extract(data, Path(folder))
        return load(**options)


def _extract(data: bytes, folder: Path) -> dict[str, Any]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as bundle:
            if sum(entry.file_size for entry in bundle.infolist()) > LARGEST_BYTES:
                raise LimitError(f"the stored pipeline is larger than the limit of {LARGEST_BYTES:,} bytes")
            index = json.loads(bundle.read(INDEX))
            if index["version"] != VERSION:
                raise MinkError(
                    f"the stored pipeline has format {index['version']!r}, not {VERSION}; upgrade Mink"
                )
            bundle.extractall(folder)  # which keeps every name inside the folder
        options = {**index["options"], **{option: folder / name for option, name in index["paths"].items()}}
        return {name: options[name] for name in ("dictionary", "model", "engine", "strict", "fallback")}
    except (
        zipfile.BadZipFile,
        zlib.error,
        AttributeError,
        EOFError,
        LookupError,
        OSError,
        RuntimeError,
        TypeError,
        ValueError,
    ) as error:
        raise MinkError(f"the stored pipeline is damaged ({printable(str(error))}); save it again") from None
