"""Reads SRT, WebVTT and SBV as what was said: cues are cut to fit a screen, and utterances are not."""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from mink_py.files.decoding import InputError, Line

TIME = r"\d{1,4}(?:: ?\d{1,2}){1,3}(?:[.,]\d{1,7})?"
TIMING = re.compile(
    rf"(?P<open>\[)?(?P<start>{TIME})(?P<arrow> *[-–—]+ ?> *|,)(?P<end>{TIME})\]?(?P<rest>.*)"
)
BROKEN_TIMING = re.compile(r"[-\d].{0,30}-->|\d\d:\d\d:\d\d[.,]\d*[ -]*$")
ASIDE = re.compile(r"WEBVTT|NOTE(\s|$)|(STYLE|REGION)$")
VOICE = re.compile(r"<v[ .]([^<>]*)>")
MARKUP = re.compile(
    r"<rt>[^<]*|</?(?:[ibusvc]|font|lang|ruby|rt|span|em|strong)(?:[ .][^<>]*)?>|<\d[\d:.]*>"
    r"|\{\\[^{}]*\}|\{/?[ibu]\}|[♪♫\u200e\u200f\u202a-\u202e]",
    re.IGNORECASE,
)
BREAK = re.compile(r"<br ?/?>|\\N|(?=<v[ .])")
SOUND = re.compile(r"\[[^][]*\]|^[-– ]*\([^()]*\):?")
UNHEARD = re.compile(r"inaudible|unintelligible|indistinct|unclear|\bunk\b|__", re.IGNORECASE)
DASH = re.compile(r"(?:[-‐–—]+(?!\d)|>>+) *")
NEXT_DASH = re.compile(r"(?<=[.?!]) +(?=[-–—] ?[A-Z])| +(?=>>)")
SPEAKER = re.compile(r"[A-Z][\w.'-]*(?: [A-Z\d][\w.'-]*){0,2}: ")
ELLIPSIS = re.compile(r"^(?:\.{2,}|…) *| *(?:\.{2,}|…|--|—)$")
FULL_STOP = re.compile(r"(?<!\bMr)(?<!\bMs)(?<!\bDr)(?<!\bMrs)[.?!][\"'”’)]*$")

NEGATION = r"(?:\w+n[^\w\s]t|\w+nʼt|dont|not|never|cannot|nor)"
BEFORE_THE_VERB = (
    "ever|even|just|you|please|dare|try to|try and|go and|really|actually|accidentally|uh|um|er|like|you know"
    "|i mean|i repeat|under any circumstances|on any account|in any case|for any reason|whatever you do"
)
OPEN_NEGATION = re.compile(
    rf"\b(?:{NEGATION}|under no circumstances|on no account)(?:[ ,]+(?:{BEFORE_THE_VERB}))*[ ,]*$",
    re.IGNORECASE,
)
OPEN_END = re.compile(r"(?:,|\b(?:a|an|the|my|your|our|their|to|of|and|or|but|if|because))$", re.IGNORECASE)
GOES_ON = re.compile(r"(?:or|nor|not|unless|until)\b")

# Past these, only a negation holds two cues together.
LONGEST_PAUSE_SECONDS = 3
LONGEST_JOINED_CHARACTERS = 400
# Rolling captions flash the line that is about to move up for no longer than this.
FLASH_SECONDS = 0.05


@dataclass
class _Cue:
    start: float
    end: float
    lines: list[Line | InputError] = field(default_factory=list)
    goes_on: bool = False  # with the line that the cue before it showed


class _Speech(NamedTuple):
    """Some of a cue's line, or several such joined."""

    line: int
    text: str
    start: float
    end: float
    opens_cue: bool
    new_speaker: bool
    fault: InputError | None = None


def read_subtitles(name: str, lines: Iterable[Line | InputError]) -> Iterator[Line | InputError]:
    """Each utterance, with the line where it begins. One that has lost a line is refused whole."""
    held: _Speech | None = None
    punctuated = False
    for speech in _speeches(_unrolled(_cues(name, lines))):
        punctuated = punctuated or bool(FULL_STOP.search(speech.text))
        if held and (text := _joined(held, speech, punctuated)) is not None:
            held = held._replace(text=text, end=speech.end, fault=held.fault or speech.fault)
            continue
        if held:
            yield held.fault or Line(held.line, held.text)
        held = speech
    if held:
        yield held.fault or Line(held.line, held.text)


def _cues(name: str, lines: Iterable[Line | InputError]) -> Iterator[_Cue]:
    """A cue runs to the next timing, since people leave blank lines both in and out."""
    cue, timed = _Cue(0, 0), False
    after_blank, in_aside, last_opens_block = True, False, False
    number = 0  # of the cue, where the file counts them
    for line in lines:
        text = line.text.strip() if isinstance(line, Line) else "?"
        timing = TIMING.match(text)
        if isinstance(line, Line) and (timing or BROKEN_TIMING.match(text)):
            last = _text(cue.lines[-1]) if cue.lines else ""
            is_name = last_opens_block and not after_blank
            is_count = last.isdecimal() and len(last) < 9 and (int(last) == number + 1 or not timed)
            if cue.lines and (is_name or is_count):
                number = int(last) if last.isdecimal() and len(last) < 9 else number
                cue.lines.pop()
            yield cue
            cue = (
                _Cue(_seconds(timing["start"]), _seconds(timing["end"])) if timing else _Cue(cue.end, cue.end)
            )
            if timing and timing["open"]:  # as Whisper prints them, with the words on the same line
                cue.lines.append(Line(line.number, timing["rest"]))
            timed, in_aside, last_opens_block = True, False, False
        elif not text:
            in_aside = False
        elif in_aside or (after_blank and ASIDE.match(text)):
            in_aside = True
        elif len(cue.lines) < 1000:
            cue.lines.append(line)
            last_opens_block = after_blank and (len(cue.lines) > 1 or not timed or _is_name(text))
        else:
            at = line.number if isinstance(line, Line) else line.line
            raise InputError(
                name, at, "a cue has over 1,000 lines; if these are no subtitles, use --input text"
            )
        after_blank = not text
    if cue.lines and last_opens_block and _text(cue.lines[-1]) == str(number + 1):
        cue.lines.pop()
    yield cue


def _is_name(text: str) -> bool:
    """Whether the only line between an empty cue and the next is that one's identifier, and no speech."""
    return " " not in text and any(map(str.isdigit, text))


def _text(line: Line | InputError) -> str:
    return line.text.strip() if isinstance(line, Line) else str(line)


def _seconds(time: str) -> float:
    parts = time.replace(",", ".").split(":")
    if len(parts) == 4:
        parts[2:] = [f"{parts[2]}.{parts[3].strip().partition('.')[0]}"]
    return sum(float(part) * 60**power for power, part in enumerate(reversed(parts)))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(html.unescape(MARKUP.sub("", text)).split()))


def _unrolled(cues: Iterable[_Cue]) -> Iterator[_Cue]:
    """Without the lines that rolling captions show again. What is said twice stays twice."""
    before, shown = _Cue(0, -1), list[str]()
    for cue in cues:
        lines = [line for line in cue.lines if _plain(_text(line))]
        texts = [_plain(_text(line)) for line in lines]
        if shown and cue.start <= before.end + FLASH_SECONDS:
            again = next((n for n in range(len(texts), 0, -1) if texts[:n] == shown[-n:]), 0)
            is_flash = min(cue.end - cue.start, before.end - before.start) <= FLASH_SECONDS
            is_left_over = again < len(shown) and not FULL_STOP.search(shown[-1])
            if again and (is_flash or is_left_over or again < len(texts)):
                lines = lines[again:]
            elif texts and isinstance(first := lines[0], Line) and _grows(shown[-1], texts[0]):
                added = Line(first.number, texts[0][len(shown[-1]) :])
                yield _Cue(cue.start, cue.end, [added, *lines[1:]], goes_on=True)
                lines = []
        yield _Cue(cue.start, cue.end, lines)
        before, shown = cue, texts


def _grows(shown: str, text: str) -> bool:
    """Whether a live caption has added words to its line."""
    return text.startswith(shown + " ") and not FULL_STOP.search(shown)


def _speeches(cues: Iterable[_Cue]) -> Iterator[_Speech]:
    voice = None
    for cue in cues:
        opens_cue = not cue.goes_on
        for line in cue.lines:
            if isinstance(line, InputError):
                yield _Speech(line.line, "", cue.start, cue.end, opens_cue, False, line)
                opens_cue = False
                continue
            for part in BREAK.split(line.text):
                named = VOICE.match(part)
                new_voice = named is not None and named[1] != voice
                voice = named[1] if named else voice
                for turn in NEXT_DASH.split(_plain(part)):
                    dash = DASH.match(turn)
                    text = " ".join(SOUND.sub(_unless_words, turn[dash.end() if dash else 0 :]).split())
                    if any(map(str.isalnum, text)):
                        is_new = new_voice or bool(dash)
                        yield _Speech(line.number, text.lstrip(": "), cue.start, cue.end, opens_cue, is_new)
                        opens_cue = False


def _unless_words(sound: re.Match[str]) -> str:
    """A described sound is no word, but a word that could not be heard is one."""
    is_kept = UNHEARD.search(sound[0]) or re.search(rf"\b{NEGATION}\b", sound[0], re.IGNORECASE)
    return sound[0] if is_kept else " "


def _joined(held: _Speech, speech: _Speech, punctuated: bool) -> str | None:
    """The two as one text, if the second goes on with the first."""
    before, after = held.text, speech.text
    new_speaker = speech.new_speaker
    if label := SPEAKER.match(after):
        if before.startswith(label[0]):
            after = after[label.end() :]
        else:
            new_speaker = new_speaker or bool(SPEAKER.match(before) or FULL_STOP.search(before))
    if not speech.opens_cue and not new_speaker:
        return f"{before} {after}"
    trails_off = bool(ELLIPSIS.search(before[-3:]))
    resumes = bool(ELLIPSIS.match(after))
    before = ELLIPSIS.sub("", before) if trails_off else before
    after = ELLIPSIS.sub("", after, count=1) if resumes else after
    is_lower = after[:1].islower()
    if held.fault and not before:
        goes_on = not new_speaker and (is_lower or after.isupper())
    elif FULL_STOP.search(before[-20:]):
        goes_on = False
    elif OPEN_NEGATION.search(before[-200:]):
        goes_on = not new_speaker or (speech.opens_cue and is_lower)
    elif new_speaker or speech.start - held.end > LONGEST_PAUSE_SECONDS:
        goes_on = False
    else:
        is_cased = punctuated or trails_off or before[:1].isupper()
        is_open = resumes or OPEN_END.search(before[-20:]) or GOES_ON.match(after)
        in_capitals = punctuated and before.isupper() and after.isupper()
        goes_on = len(before) < LONGEST_JOINED_CHARACTERS and bool(
            is_open or in_capitals or (is_cased and is_lower)
        )
    return f"{before} {after}" if goes_on else None
