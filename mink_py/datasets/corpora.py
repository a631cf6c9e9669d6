"""The public corpora: what the manifest lists, where the files are kept, and fetching them."""

import csv
import hashlib
import os
import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from importlib import resources
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from mink_py.errors import MinkError, printable
from mink_py.files.atomic import write_atomically
from mink_py.files.caches import cache_folder

GITHUB = "https://raw.githubusercontent.com"
LARGEST_FILE_BYTES = 100_000_000
TIMEOUT_SECONDS = 30
SPOKEN_GENRES = ("conversation", "court", "interview", "podcast", "speech", "vlog")  # in GUM's sent_id


class CorpusFile(NamedTuple):
    name: str  # inside the corpus's folder
    source: str  # inside its repository
    sha256: str


@dataclass(frozen=True)
class Corpus:
    name: str
    title: str
    use: str
    licence: str
    credit: str
    repository: str
    commit: str
    splits: dict[str, str]
    files: list[CorpusFile]

    def path(self, file: CorpusFile) -> Path:
        return folder() / self.name / file.name

    def is_intact(self, file: CorpusFile) -> bool:
        """Whether the file is there, with the checksum of the manifest."""
        try:
            with self.path(file).open("rb") as stored:
                return hashlib.file_digest(stored, "sha256").hexdigest() == file.sha256
        except OSError:
            return False

    def fetch(self, file: CorpusFile, mirror: str = GITHUB) -> None:
        """Download one file. It is put in its place only once it has the right checksum."""
        url = f"{mirror.rstrip('/')}/{self.repository}/{self.commit}/{quote(file.source)}"
        content = _download(url)
        if hashlib.sha256(content).hexdigest() != file.sha256:
            raise MinkError(f"{printable(url)}: the download has the wrong checksum, and was not kept")
        self.path(file).parent.mkdir(parents=True, exist_ok=True)
        with write_atomically(self.path(file)) as stored:
            stored.write(content)


def folder() -> Path:
    """Where the corpora are: MINK_CORPORA, or else the user's cache."""
    if named := os.environ.get("MINK_CORPORA"):
        return Path(named).expanduser()
    return cache_folder() / "corpora"


@cache
def manifest() -> dict[str, Corpus]:
    data = resources.files("mink_py_corpora")
    corpora = {
        name: Corpus(name=name, files=[], **entry)
        for name, entry in tomllib.loads((data / "manifest.toml").read_text("utf-8")).items()
    }
    for row in csv.DictReader((data / "files.tsv").read_text("utf-8").splitlines(), delimiter="\t"):
        corpora[row["corpus"]].files.append(CorpusFile(row["file"], row["source"], row["sha256"]))
    return corpora


def find(name: str) -> Corpus:
    if name not in manifest():
        raise MinkError(f"there is no corpus '{printable(name)}'; choose from {', '.join(manifest())}")
    return manifest()[name]


def files(name: str, split: str | None = None) -> list[Path]:
    """The files of a corpus, or of one split: `files("ewt", "dev")`. All of them must be there."""
    corpus = find(name)
    if split is not None and split not in corpus.splits:
        raise MinkError(
            f"{name} has no split '{printable(split)}'; it has {', '.join(corpus.splits) or 'none'}"
        )
    pattern = "*" if split is None else corpus.splits[split]
    paths = sorted(corpus.path(file) for file in corpus.files if fnmatchcase(file.name, pattern))
    for path in paths:
        if not path.is_file():
            raise MinkError(
                f"{printable(str(path))} is missing; run `mink corpora fetch {name}`, "
                "or set MINK_CORPORA to a folder that holds the corpora"
            )
    return paths


def _download(url: str) -> bytes:
    from http.client import HTTPException
    from urllib.request import urlopen

    try:
        with urlopen(url, timeout=TIMEOUT_SECONDS) as response:
            content = response.read(LARGEST_FILE_BYTES)
            if len(content) < int(response.headers.get("Content-Length", 0)):
                raise HTTPException("the reply was cut short")
            return content
    except (OSError, HTTPException, ValueError) as error:
        raise MinkError(printable(f"{url}: cannot be downloaded: {error}; run the command again")) from None
