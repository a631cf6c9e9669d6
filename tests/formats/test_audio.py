import io
import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mink_py.errors import MinkError

soundfile = pytest.importorskip("soundfile")
audio = pytest.importorskip("mink_py.formats.audio")


class Pipe(io.BytesIO):
    """Gives its bytes in pieces that split samples."""

    name = "<stdin>"

    def read(self, size):
        return super().read(min(size, 1001))


def tone(rate):
    return 0.5 * np.sin(2 * np.pi * 440 * np.arange(rate // 4) / rate)


def wav(rate=16_000, channels=1, subtype="PCM_16", format="WAV"):
    file = io.BytesIO()
    soundfile.write(file, np.tile(tone(rate)[:, None], channels), rate, subtype, format=format)
    return file.getvalue()


@pytest.fixture(params=["file", "pipe"])
def read(request, tmp_path):
    def samples(content):
        path = tmp_path / "sound.raw"  # the suffix must not matter
        path.write_bytes(content)
        sound = (
            audio.read_file(path) if request.param == "file" else audio.read_pipe(Pipe(content), 16_000, 1)
        )
        return np.frombuffer(b"".join(audio.as_pcm(sound, 16_000)), np.int16) / 2**15

    return samples


def assert_tone(samples):
    assert len(samples) == pytest.approx(4000, abs=1)
    assert np.abs(samples[100:3900] - tone(16_000)[100:3900]).max() < 0.03


@pytest.mark.parametrize(
    "layout",
    [
        (8_000, 1, "ULAW"),
        (8_000, 1, "ALAW"),
        (11_025, 1, "PCM_U8"),
        (44_100, 2, "PCM_16"),
        (48_000, 6, "PCM_24", "WAVEX"),
        (96_000, 2, "PCM_32"),
        (22_050, 1, "FLOAT"),
        (16_000, 2, "DOUBLE"),
    ],
    ids=str,
)
def test_any_rate_channels_and_width_give_the_same_sound(read, layout):
    assert_tone(read(wav(*layout)))


@pytest.mark.parametrize("length", [0, 0x7FFFF000, 0xFFFFFFFF])
def test_a_header_that_was_never_filled_in(read, length):
    content = wav()
    assert_tone(read(content[:40] + struct.pack("<I", length) + content[44:]))


def test_tags_around_the_samples_are_not_sound(read):
    content, tags = wav(), b"JUNK" + struct.pack("<I", 101) + b"x" * 102
    body = content[8:36] + tags + content[36:] + tags
    assert_tone(read(b"RIFF" + struct.pack("<I", len(body)) + body))


def test_raw_samples_take_the_stated_rate_and_channels():
    sound = audio.read_pipe(Pipe(wav(48_000, 2)[44:]), 48_000, 2)
    assert_tone(np.frombuffer(b"".join(audio.as_pcm(sound, 16_000)), np.int16) / 2**15)


@pytest.mark.parametrize("format", ["FLAC", "CAF", "W64", "AIFF", "NIST", "AU", "RF64"])
def test_a_packed_format_is_not_taken_for_raw_samples(format):
    with pytest.raises(MinkError, match="give this as a file"):
        audio.read_pipe(Pipe(wav(format=format)), 16_000, 1)


@pytest.mark.parametrize("skipped", [0, 100])
@pytest.mark.parametrize("rate", [8_000, 16_000, 44_100])
def test_an_untagged_mp3_is_not_taken_for_raw_samples(rate, skipped):
    with pytest.raises(MinkError, match="this is MP3"):
        audio.read_pipe(Pipe(wav(rate, 1, "MPEG_LAYER_III", "MP3")[skipped:]), 16_000, 1)


@given(st.integers(0, 1000), st.sampled_from([2, 20, 300, 10_000]))
def test_raw_samples_are_not_taken_for_a_packed_format(seed, loudness):
    samples = np.random.default_rng(seed).normal(0, loudness, 5000).astype("<i2").tobytes()
    sound = audio.read_pipe(Pipe(b"\xff\xfb\x90\x00" + samples), 16_000, 1)
    assert sum(map(len, sound.blocks)) == 5002


@pytest.mark.parametrize("kept", [44, 3000, -2])
def test_a_truncated_wav_is_refused(read, kept):
    with pytest.raises(MinkError, match="the sound is cut short"):
        read(wav()[:kept])


@pytest.mark.parametrize("format", ["AIFF", "AU", "CAF", "W64", "RF64", "FLAC", "NIST", "OGG", "MP3"])
def test_another_truncated_file_is_refused(format, tmp_path):
    path = tmp_path / "sound"
    soundfile.write(path, np.random.default_rng(0).normal(0, 0.1, 48_000), 16_000, format=format)
    assert sum(map(len, audio.read_file(path).blocks)) == 48_000
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 4])
    with pytest.raises(MinkError, match=r"cut short|damaged|not readable"):
        list(audio.read_file(path).blocks)


def test_an_mp3_is_decoded_in_blocks_as_it_is_whole(tmp_path):
    path = tmp_path / "sound.mp3"
    soundfile.write(path, np.random.default_rng(0).normal(0, 0.1, 48_000), 16_000)
    blocks = np.concatenate(list(audio.read_file(path).blocks))
    assert np.abs(blocks[:, 0] - soundfile.read(path)[0]).max() < 1e-4


def test_an_absurd_rate_is_refused(read):
    with pytest.raises(MinkError, match="the sample rate is 40 Hz"):
        read(wav(40))


@given(st.integers(4, 43), st.integers(0, 255), st.sampled_from([20, 44, 500]))
def test_a_damaged_header_gives_sound_or_a_message(at, byte, length):
    content = bytearray(wav()[:500])
    content[at] = byte
    try:
        pcm = b"".join(audio.as_pcm(audio.read_pipe(Pipe(content[:length]), 16_000, 1), 16_000))
    except MinkError as error:
        assert str(error).startswith("<stdin>: ")
    else:
        assert len(pcm) <= 4000
