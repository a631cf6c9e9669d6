"""Feeds a session from each kind of input. A fault is reported, and the input after it is still heard."""

from collections.abc import Iterable
from functools import partial
from typing import BinaryIO

from mink_py.cli.errors import report
from mink_py.cli.live.session import Session
from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.files.decoding import InputError, Piece, read_pieces
from mink_py.formats.conllu import scan_sentences
from mink_py.formats.json_messages import read_messages
from mink_py.formats.utterances import ARGUMENTS, Inputs
from mink_py.streaming.messages import EmptyUtterance


def hear_json(session: Session, file: BinaryIO, encoding: str | None) -> None:
    for message in read_messages(file, encoding):
        if isinstance(message, InputError):
            session.refuse(message)
        else:
            session.attempt(file.name, message.line, partial(session.stream.receive, message.content))


def hear_text(session: Session, file: BinaryIO, encoding: str | None) -> None:
    _hear_pieces(session, file.name, read_pieces(file, encoding))


def hear_conllu(session: Session, file: BinaryIO, encoding: str | None) -> None:
    pieces = (
        each if isinstance(each, InputError) else Piece(each.line, " ".join(each.forms), True)
        for each in scan_sentences(file, encoding)
    )
    _hear_pieces(session, file.name, pieces)


def hear_arguments(session: Session, texts: list[str], encoding: str | None) -> None:
    for each in Inputs(texts, [], encoding=encoding).utterances(lambda _: None):
        piece = each if isinstance(each, InputError) else Piece(each.line, str(each.content), True)
        _hear_pieces(session, ARGUMENTS, [piece])
        session.show(session.stream.end())


def _hear_pieces(session: Session, name: str, pieces: Iterable[Piece | InputError]) -> None:
    stream, spoilt_line = session.stream, 0
    for piece in pieces:
        if piece.line == spoilt_line:
            continue
        fault = piece if isinstance(piece, InputError) else _hear_piece(session, name, piece)
        if fault:
            session.refuse(fault)
            if stream.segment:
                session.show(stream.end())
            else:  # half a command must not be taken for a whole one
                spoilt_line = piece.line
                session.show(stream.revoke(len(stream.open_words)))


def _hear_piece(session: Session, name: str, piece: Piece) -> InputError | None:
    events: list[Event] = []
    fault = None
    try:
        for word in piece.text.split():
            events += session.stream.feed(word)
        if piece.ends_line and not session.stream.segment:
            events += session.stream.receive({"end": True})
    except EmptyUtterance:
        report(InputError(name, piece.line, "the line is empty, and was passed over"))
    except MinkError as error:
        fault = InputError(name, piece.line, str(error))
    session.show(events)
    return fault
