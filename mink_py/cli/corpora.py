"""`mink corpora list` and `mink corpora fetch`."""

from typing import Annotated

import typer

from mink_py.cli.errors import report
from mink_py.cli.output import progress


def list_corpora() -> None:
    """Show each corpus, its licence, and how much of it is here."""
    from mink_py.datasets import corpora

    print(f"Folder: {corpora.folder()}")
    for corpus in corpora.manifest().values():
        present = sum(corpus.path(file).is_file() for file in corpus.files)
        print(f"\n{corpus.name:<17}{corpus.title}")
        print(f"{'':<17}{corpus.licence}; {corpus.credit}")
        print(f"{'':<17}use: {corpus.use}; files here: {present} of {len(corpus.files)}")


def fetch(
    names: Annotated[list[str] | None, typer.Argument(metavar="NAME", help="By default, all.")] = None,
    mirror: Annotated[
        str | None,
        typer.Option(metavar="URL", help="A server that has OWNER/REPOSITORY/COMMIT/PATH, as GitHub does."),
    ] = None,
) -> None:
    """Download the files that are missing or damaged, and verify them.

    They go to the folder that MINK_CORPORA names, or else to your cache.
    """
    from mink_py.datasets import corpora

    for corpus in [corpora.find(name) for name in names or corpora.manifest()]:
        wanted = [file for file in corpus.files if not corpus.is_intact(file)]
        with progress(corpus.name, len(wanted)) as advance:
            for file in wanted:
                corpus.fetch(file, mirror or corpora.GITHUB)
                advance(1)
        verified = f"{len(corpus.files)} verified, {len(wanted)} downloaded"
        report(f"{corpus.name}: {verified} ({corpus.licence}; {corpus.credit})")
    print(corpora.folder())
