"""`mink-careful train` and `mink-careful label`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from mink_py.plugin.api import MinkError, printable
from mink_py.training.api import read_files, read_shipped, read_wordings, write_atomically
from mink_py_careful import training
from mink_py_careful.labelling import label_corpora
from mink_py_careful.model_file import FILE_NAME, load_parser
from mink_py_careful.training import Recipe
from mink_py_careful.vectors import write_vectors

app = typer.Typer(help="Train Mink's careful engine, and label text with it.", add_completion=False)

Output = Annotated[Path, typer.Option("--output", "-o", metavar="FOLDER", help="Where the result goes.")]
Withhold = Annotated[
    list[Path] | None,
    typer.Option(
        metavar="PATH",
        help="Leave out the sentences in the `text` column of this .tsv file, or of those under this folder.",
    ),
]


@app.command()
def train(
    output: Output,
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE]...", help="CoNLL-U. By default, the shipped model's training data."),
    ] = None,
    encoder: Annotated[str, typer.Option(help="A BERT encoder: a hub name or a folder.")] = Recipe.encoder,
    steps: Annotated[int, typer.Option(min=1, help="Each teaches about 430 words.")] = Recipe.steps,
    seed: Annotated[int, typer.Option(min=0, max=2**32 - 1, help="Of every random choice.")] = Recipe.seed,
    withhold: Withhold = None,
) -> None:
    """Fine-tune an encoder into a tagger and parser. If it is stopped, the same command resumes."""
    recipe = Recipe(encoder, steps, seed, read_wordings(withhold or []))
    data = read_files(files) if files else read_shipped()
    checkpoint = _made(output) / "careful.checkpoint"
    with write_atomically(output / FILE_NAME) as file:
        training.train(data, recipe, checkpoint, file, _report)
    checkpoint.unlink()
    _report(f"Wrote {output / FILE_NAME}")


@app.command()
def label(
    output: Output,
    model: Annotated[
        Path | None, typer.Option(metavar="FOLDER|NAME", help="By default, the shipped model.")
    ] = None,
    words: Annotated[int | None, typer.Option(min=1, help="Stop each corpus after so many words.")] = None,
    withhold: Withhold = None,
    vectors: Annotated[
        bool, typer.Option(help="Also write the encoder's word vectors, as words.vec.")
    ] = False,
) -> None:
    """Parse the corpora that the manifest gives to learning, each into a CoNLL-U file."""
    parser, withheld, folder = load_parser(model), read_wordings(withhold or []), _made(output)
    if vectors:
        write_vectors(model, folder / "words.vec")
    label_corpora(parser, folder, withheld, words, _report)


def main() -> None:
    """Run the command, and show a refusal without a traceback."""
    try:
        app()
    except MinkError as error:
        print(error, file=sys.stderr)
        sys.exit(1)


def _made(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise MinkError(printable(f"{folder}: the folder cannot be made: {error.strerror}")) from None
    return folder


def _report(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)
