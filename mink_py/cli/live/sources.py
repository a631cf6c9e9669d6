"""Feeds a session from each kind of input. A fault is reported, and the input after it is still heard."""

from collections.abc import Iterable
from functools import partial
from typing import BinaryIO

from mink_py.cli.errors import report
from mink_py.cli.live.session import Session
from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.files.decoding import InputError, Piece, read_pieces
from mink_py.files.opened import Opened, look_into
from mink_py.formats.conllu import scan_sentences
from mink_py.formats.json_messages import BrokenMessage, read_messages
from mink_py.formats.kinds import Kind, kind_of
from mink_py.formats.layout import TEXT_HEADINGS
from mink_py.formats.utterances import ARGUMENTS, Inputs, read_passages
from mink_py.streaming.messages import KEY, KINDS, EmptyUtterance


def hear_json(session: Session, file: BinaryIO, encoding: str | None) -> None:
    for message in read_messages(file, encoding):
        if isinstance(message, InputError):
            session.refuse(message)
            remains = message.remains if isinstance(message, BrokenMessage) else ""
            session.stream.lose_unreadable(str(message), remains)
        else:
            session.attempt(file.name, message.line, partial(session.stream.receive, message.content))


def hear_text(session: Session, file: BinaryIO, encoding: str | None) -> None:
    _hear_pieces(session, file.name, read_pieces(file, encoding))


def hear_conllu(session: Session, file: BinaryIO, encoding: str | None) -> None:
    stream = session.stream
    for sentence in scan_sentences(file, encoding):
        if isinstance(sentence, InputError):
            _lose(session, sentence)
            continue
        try:
            for form in sentence.forms:
                session.show(stream.feed_token(form))
        except MinkError as error:
            _lose(session, InputError(file.name, sentence.line, str(error)))
        if not stream.segment:
            session.show(stream.end())


def hear_found(
    session: Session, file: BinaryIO, encoding: str | None, kind: Kind | None, text_column: str | None
) -> None:
    """A table or subtitles; or, with no `kind`, whatever the file turns out to be."""
    with look_into(file, encoding, live=True) as opened:
        kind = kind or kind_of(opened, default=Kind.table if text_column else Kind.text)
        live = {Kind.text: hear_text, Kind.conllu: hear_conllu}
        if kind is Kind.json and not text_column and not _holds_utterances(opened):
            live[kind] = hear_json
        if kind in live:
            live[kind](session, session.interrupts.guard(opened), encoding)
            return
        for each in read_passages(opened, kind, text_column):
            if session.interrupts.signal:
                break
            piece = each if isinstance(each, InputError) else Piece(each.line, str(each.content), True)
            _hear_pieces(session, opened.name, [piece])


def _holds_utterances(opened: Opened) -> bool:
    """Whether JSON is a collection of texts, and not a recognizer's messages."""
    head = "\n".join(opened.first_lines()).lstrip()
    keys = set(KEY.findall(head))
    if head.startswith("["):
        return True
    return keys.isdisjoint({*KINDS} - {"text", "end", "word"}) and (
        "segments" in keys or ("word" not in keys and "text" not in keys and bool(keys & TEXT_HEADINGS))
    )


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
            _lose(session, fault)
            if not stream.segment:  # the rest of the line must not be taken for a whole utterance
                spoilt_line = piece.line


def _lose(session: Session, fault: InputError) -> None:
    session.refuse(fault)
    session.stream.lose(str(fault))
    if not session.stream.segment:
        session.show(session.stream.end())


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
