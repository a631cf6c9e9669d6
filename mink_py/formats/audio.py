"""Reads sound a little at a time, from a file or a pipe. It needs the `speech` extra."""

import io
import os
import re
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
import soundfile
import soxr

from mink_py.errors import MinkError
from mink_py.files.decoding import source_name
from mink_py.formats.packed_audio import HEAD_BYTES, packed_kind

BLOCK_SECONDS = 0.1
RATES = range(4_000, 768_001)
HEADER_BYTES = 1 << 20
# A writer that cannot go back to fill in the length leaves 0, or a number near the largest.
UNKNOWN_LENGTH = 0x7FFF0000
SAMPLE_BYTES = {
    "PCM_U8": 1,
    "ULAW": 1,
    "ALAW": 1,
    "PCM_16": 2,
    "PCM_24": 3,
    "PCM_32": 4,
    "FLOAT": 4,
    "DOUBLE": 8,
}
# libsndfile reads what there is of a file that is cut short, and says so only in its log.
MISSING_SAMPLES = re.compile(
    r"^ *(?:data|SSND|Data Size|riff|Riff size) *: (\d+) \(should be (\d+)\)", re.MULTILINE
)


class Sound(NamedTuple):
    name: str
    rate: int
    blocks: Iterator[np.ndarray]  # each has a row of floats, one for each channel, for each instant


class _ReadThrough(soundfile.SoundFile):
    def seekable(self) -> bool:
        """Or soundfile seeks after each read, which makes an MP3's decoder lose its place."""
        return False


def read_file(path: Path) -> Sound:
    """A WAV file, or another that libsndfile reads."""
    name = source_name(path)
    info = _describe(name, _descriptor(path))
    blocks = _file_blocks(name, path, max(int(info.samplerate * BLOCK_SECONDS), 1))
    return Sound(name, info.samplerate, blocks if info.frames else _unfinished_blocks(path))


def read_pipe(file: BinaryIO, rate: int, channels: int) -> Sound:
    """A WAV, if it begins as one; or else 16-bit little-endian samples at this rate."""
    head = _read(file, 4)
    if head != b"RIFF":
        head += _read(file, HEAD_BYTES - len(head))
        if kind := packed_kind(head):
            raise MinkError(
                f"{file.name}: this is {kind}, and a pipe must carry raw audio or a WAV; give this as a file"
            )
        return Sound(file.name, rate, _raw_blocks(file, head, None, channels, "PCM_16"))
    header, length = _wav_header(file, head)
    info = _describe(file.name, io.BytesIO(header))
    if info.subtype not in SAMPLE_BYTES:
        raise MinkError(f"{file.name}: {info.subtype_info} cannot be read from a pipe; give it as a file")
    return Sound(file.name, info.samplerate, _raw_blocks(file, b"", length, info.channels, info.subtype))


def as_pcm(sound: Sound, rate: int) -> Iterator[bytes]:
    """One channel of 16-bit samples at this rate."""
    if sound.rate not in RATES:
        limit = f"{RATES[0]:,} to {RATES[-1]:,}"
        raise MinkError(f"{sound.name}: the sample rate is {sound.rate:,} Hz, and must be {limit}")
    resampler = soxr.ResampleStream(sound.rate, rate, 1)
    for block in sound.blocks:
        yield _integers(resampler.resample_chunk(np.nan_to_num(block).clip(-1, 1).mean(axis=1)))
    yield _integers(resampler.resample_chunk(np.zeros(0, np.float32), last=True))


def _integers(samples: np.ndarray) -> bytes:
    return np.rint(samples * 2**15).clip(-(2**15), 2**15 - 1).astype(np.int16).tobytes()


def _descriptor(path: Path) -> int:
    """For libsndfile to read and close. Given a name, it would trust the suffix over the content."""
    return os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))


def _describe(name: str, file: BinaryIO | int) -> soundfile.SoundFile:
    """The file, closed again, which still knows its rate, channels and kind of sample."""
    try:
        with soundfile.SoundFile(file) as sound:
            return sound
    except soundfile.LibsndfileError as error:
        advice = "convert it to WAV, or pipe raw samples to `mink listen -`"
        raise MinkError(
            f"{name}: not readable as sound ({error.error_string.rstrip('.')}); {advice}"
        ) from None


def _file_blocks(name: str, path: Path, frames: int) -> Iterator[np.ndarray]:
    try:
        with _ReadThrough(_descriptor(path)) as sound:
            read = 0
            while len(block := sound.read(frames, dtype="float32", always_2d=True)):
                read += len(block)
                yield block
            if _promises_more(path, sound, read):
                raise _cut_short(name, read / sound.samplerate)
    except soundfile.LibsndfileError as error:
        raise MinkError(f"{name}: the sound is damaged: {error.error_string}") from None


def _promises_more(path: Path, sound: soundfile.SoundFile, read: int) -> bool:
    """Whether the file, now read to its end, said that it had more than so many instants."""
    if sound.format == "OGG":
        return "lacks an end-of-stream" in sound.extra_info and "Junk after" in sound.extra_info
    with path.open("rb") as file:
        head = file.read(HEAD_BYTES)
    if sound.format == "MP3":  # without such a header its length is only an estimate
        return bool(re.search(b"Xing|Info", head)) and read < sound.frames
    if sound.format == "NIST" and (count := re.search(rb"sample_count -i (\d{1,18})", head)):
        return read < int(count[1])
    # A last byte of padding is often left out.
    sizes = MISSING_SAMPLES.findall(sound.extra_info)
    return any(int(found) + 1 < int(stated) < UNKNOWN_LENGTH for stated, found in sizes)


def _cut_short(name: str, seconds: float | None = None) -> MinkError:
    where = "" if seconds is None else f" after {seconds:.1f} s"
    return MinkError(
        f"{name}: the sound is cut short{where}: its header promises more; copy or record it again"
    )


def _unfinished_blocks(path: Path) -> Iterator[np.ndarray]:
    """A recorder that was stopped abruptly leaves a header that counts no samples."""
    with path.open("rb") as file:
        if file.peek(4).startswith(b"RIFF"):
            yield from read_pipe(file, 0, 0).blocks


def _wav_header(file: BinaryIO, header: bytes) -> tuple[bytes, int | None]:
    """All that comes before the samples, and how many bytes they take, if it says."""
    header += _read(file, 8)
    while len(opening := _read(file, 8)) == 8:
        header += opening
        kind, size = struct.unpack("<4sI", opening)
        if kind == b"data":
            return header, size if 0 < size < UNKNOWN_LENGTH else None
        if len(header) + size > HEADER_BYTES:
            raise MinkError(
                f"{file.name}: the WAV's header is longer than the limit of {HEADER_BYTES:,} bytes"
            )
        header += _read(file, size + size % 2)
    raise MinkError(f"{file.name}: the WAV ends before its samples begin")


def _raw_blocks(
    file: BinaryIO, held: bytes, length: int | None, channels: int, subtype: str
) -> Iterator[np.ndarray]:
    frame = channels * SAMPLE_BYTES[subtype]
    layout = {"format": "RAW", "subtype": subtype, "channels": channels, "samplerate": 1, "endian": "LITTLE"}
    while True:
        if whole := len(held) - len(held) % frame:
            yield soundfile.read(io.BytesIO(held[:whole]), dtype="float32", always_2d=True, **layout)[0]
            held = held[whole:]
        if length == 0 or not (
            chunk := file.read(min(length or io.DEFAULT_BUFFER_SIZE, io.DEFAULT_BUFFER_SIZE))
        ):
            break
        length = length and length - len(chunk)
        held += chunk
    if length and length > 1:
        raise _cut_short(file.name)


def _read(file: BinaryIO, size: int) -> bytes:
    """Fewer bytes only at the end of the input."""
    content = b""
    while len(content) < size and (chunk := file.read(size - len(content))):
        content += chunk
    return content
