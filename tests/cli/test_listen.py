import fcntl
import io
import json
import select
import shutil
import signal
import subprocess
import sys
import termios
import time

import numpy as np
import pytest

from mink_py.cli.live.interrupts import READ_BYTES

pytest.importorskip("pocketsphinx")
soundfile = pytest.importorskip("soundfile")
soxr = pytest.importorskip("soxr")
pytestmark = pytest.mark.skipif(
    not (shutil.which("flite") and shutil.which("espeak-ng")), reason="needs flite and espeak-ng"
)

LISTEN = ("listen", "--format", "json")


@pytest.fixture
def say(tmp_path):
    def samples(text):
        """At 16 kHz, and then a second of silence."""
        subprocess.run(["flite", "-voice", "rms", "-t", text, "-o", tmp_path / "said.wav"], check=True)
        return np.concatenate(
            [soundfile.read(tmp_path / "said.wav", dtype="int16")[0], np.zeros(16_000, "int16")]
        )

    return samples


def verdicts(output):
    events = map(json.loads, output.splitlines())
    return [(event["text"], event["type"]) for event in events if event["event"] == "utterance"]


def test_a_stereo_24_bit_wav_is_understood_and_silence_ends_each_utterance(cli, say, tmp_path):
    speech = np.concatenate([say("open the door"), say("what time is it")]) / 2**15
    stereo = np.tile(soxr.resample(speech, 16_000, 44_100)[:, None], 2)
    soundfile.write(tmp_path / "two.wav", stereo, 44_100, "PCM_24")
    run = cli(*LISTEN, tmp_path / "two.wav")
    assert (run.returncode, run.stderr) == (0, "")
    assert verdicts(run.stdout) == [("open the door", "command"), ("what time is it", "question")]


def test_partial_hypotheses_drive_the_stream_from_an_open_pipe_and_ctrl_c_finishes(say):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-m", "mink_py", *LISTEN, "-"], bufsize=0, **pipes) as process:
        speech = say("could you open the door of the kitchen")
        # Ctrl-C may drop the last read, so that is silence, but too little of it to end the utterance.
        speech = np.pad(speech[: np.flatnonzero(abs(speech) > 300)[-1]], (0, READ_BYTES // 2))
        process.stdin.write(speech.tobytes())
        event = {"heard": 0}
        while event["heard"] < 3:
            assert select.select([process.stdout], [], [], 120)[0]
            event = json.loads(process.stdout.readline())
            assert event["event"] != "utterance"
        while any(fcntl.ioctl(process.stdin, termios.FIONREAD, bytes(4))) and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")
        assert verdicts(process.stdout.read()) == [("could you open the door of the kitchen", "question")]


def test_a_synthesizers_wav_through_a_pipe_is_heard_as_its_file_is(cli, tmp_path):
    speak = ["espeak-ng", "-v", "en-us", "-s", "130", "--stdout", "what time is it"]
    wav = subprocess.run(speak, capture_output=True, check=True).stdout  # once, so both hear the same sound
    soundfile.write(tmp_path / "said.wav", *soundfile.read(io.BytesIO(wav), dtype="int16"))
    piped, filed = cli(*LISTEN, "-", stdin=wav), cli(*LISTEN, tmp_path / "said.wav")
    assert (piped.returncode, piped.stderr, filed.returncode, filed.stderr) == (0, "", 0, "")
    assert verdicts(piped.stdout) == verdicts(filed.stdout) != []


def test_speech_with_no_silence_is_cut_and_its_times_run_on(say, monkeypatch):
    from mink_py.integrations import sphinx

    monkeypatch.setattr(sphinx, "LONGEST_SPEECH_SECONDS", 1.2)
    hypotheses = sphinx.recognize([bytes(32_000), say("put the blue box on the table").tobytes()])
    finals = [words for words, is_final in hypotheses if is_final and words]
    assert len(finals) == 2
    assert 1 < finals[0][0].start < finals[0][-1].end <= finals[1][0].start < finals[1][-1].end < 4


def test_silence_is_said_to_be_so(cli):
    run = cli(*LISTEN, "-", stdin=bytes(16_001))
    assert (run.returncode, run.stdout, run.stderr) == (0, "", "<stdin>: no speech was recognized\n")


@pytest.mark.parametrize("content", [b"", b"get it\n", b"RIFF\0\0\0\0WAVE"])
def test_a_file_that_is_not_sound_is_refused(cli, tmp_path, content):
    (tmp_path / "a.wav").write_bytes(content)
    run = cli("listen", tmp_path / "a.wav")
    assert run.returncode == 1 and "a.wav: not readable as sound" in run.stderr


def test_without_the_extra_it_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pocketsphinx", None)
    run = cli("listen", "a.wav")
    assert run.returncode == 1 and "needs the 'speech' extra" in run.stderr
