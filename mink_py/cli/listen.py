"""`mink listen`."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, nullcontext
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mink_py.cli import labelled, options
from mink_py.cli.analyze import AnalysisFormat
from mink_py.cli.errors import report
from mink_py.cli.live.interrupts import Interrupts
from mink_py.cli.stream import EventFormat, Segment, refuse_final_format
from mink_py.errors import MinkError

if TYPE_CHECKING:
    from mink_py.integrations.sphinx import Hypothesis
    from mink_py.pipeline import Pipeline

MOST_NAMED = 10


def listen(
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="A WAV file, or - for raw audio or a WAV from a pipe.")
    ],
    rate: Annotated[
        int, typer.Option(min=4_000, max=768_000, metavar="HZ", help="Of raw audio: 16-bit, little-endian.")
    ] = 16_000,
    channels: Annotated[int, typer.Option(min=1, max=64, metavar="N", help="Of raw audio.")] = 1,
    in_domain: Annotated[
        bool, typer.Option("--in-domain", help="Let the dictionary and its lists guide the recognizer.")
    ] = False,
    segment: Segment = False,
    format: EventFormat = AnalysisFormat.text,
    output: options.Output = None,
    loading: options.Loading = options.LOADING,
) -> None:
    """Recognize speech with PocketSphinx, and understand it as it is recognized.

    A silence ends the utterance. For a microphone: arecord -q -f S16_LE -r 16000 | mink listen -
    """
    from mink_py.cli.live.session import open_session
    from mink_py.errors import import_extra

    refuse_final_format(format, segment)
    is_stdin = str(path) == "-"
    if is_stdin and sys.stdin is not None and sys.stdin.isatty():
        raise typer.BadParameter("- reads audio from a pipe, but standard input is a terminal")
    labelled.keep_inputs([str(path)], output)
    for module in ("pocketsphinx", "soundfile", "soxr"):
        import_extra(module, extra="speech", purpose="mink listen")
    from mink_py.formats import audio
    from mink_py.integrations.sphinx import RATE, recognize

    mink = loading.load()
    with (
        _guided(mink) if in_domain else nullcontext(recognize) as hear,
        open_session(mink, segment=segment, format=format, output=output) as session,
        session.interrupts.open(path) as file,
    ):
        is_file = not is_stdin and path.is_file()
        sound = audio.read_file(path) if is_file else audio.read_pipe(file, rate, channels)
        any_words = False
        chunks = _until_signal(audio.as_pcm(sound, RATE), session.interrupts)
        for words, is_final in hear(chunks):
            any_words |= bool(words)
            try:
                session.show((session.stream.conclude if is_final else session.stream.revise)(words))
            except MinkError as error:
                session.refuse(MinkError(f"{file.name}: {error}"))
                if is_final:
                    session.show(session.stream.end())
        if not any_words:
            report(f"{file.name}: no speech was recognized")


@contextmanager
def _guided(mink: "Pipeline") -> Iterator[Callable[[Iterable[bytes]], Iterator["Hypothesis"]]]:
    from mink_py.integrations.in_domain.recognizer import DomainRecognizer

    def announce() -> None:
        if sys.stderr.isatty():
            report("making the recognizer's models of this set; it is done once")

    with closing(DomainRecognizer(mink, announce)) as recognizer:
        if words := recognizer.unsayable:
            named = ", ".join(words[:MOST_NAMED]) + (", …" if len(words) > MOST_NAMED else "")
            report(f"no pronunciation for {named}: give each such name an alias in the letters a to z")
        yield recognizer.recognize


def _until_signal(chunks: Iterator[bytes], interrupts: Interrupts) -> Iterator[bytes]:
    try:
        yield from takewhile(lambda _: not interrupts.signal, chunks)
    except MinkError:
        if not interrupts.signal:  # Ctrl-C cuts a recording short on purpose
            raise
