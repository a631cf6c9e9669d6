import os
import pty
import signal
import subprocess
import sys

import psutil
import pytest

ANALYZE = [sys.executable, "-m", "mink_py", "analyze", "--jobs", "2"]


def test_two_processes_print_what_one_does_up_to_an_unreadable_file(cli, many_lines, tmp_path):
    (tmp_path / "notes.pdf").write_text("%PDF-1.7")
    arguments = ["analyze", "--format", "conllu", "--file", "-", "--file", tmp_path / "notes.pdf"]
    one, two = cli(*arguments, stdin=many_lines), cli(*arguments, "--jobs", "2", stdin=many_lines)
    assert one.stdout.count("# sent_id") == 1350
    assert (two.returncode, two.stdout, two.stderr) == (1, one.stdout, one.stderr)


def test_a_fault_in_the_dictionary_reads_as_it_does_in_one_process(cli, own_dictionary):
    (own_dictionary / "order.mink").write_text("type order\nget : S/ : x\n")
    arguments = ["analyze", "--dictionary", own_dictionary, "get it"]
    result = cli(*arguments, "--jobs", "2")
    assert (result.returncode, result.stderr) == (1, cli(*arguments).stderr)


def test_a_terminal_shows_a_progress_bar(tmp_path):
    (tmp_path / "in.txt").write_text("get it\n")
    screen, terminal = pty.openpty()
    command = [*ANALYZE, "--file", tmp_path / "in.txt", "--output", tmp_path / "out.txt"]
    subprocess.run(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}, check=True)
    shown = b""
    os.set_blocking(screen, False)
    with pytest.raises(BlockingIOError):
        while True:
            shown += os.read(screen, 1 << 16)
    os.close(screen), os.close(terminal)
    assert b"analysing" in shown and b"100%" in shown


@pytest.fixture
def working(many_lines, tmp_path):
    """The command, once it has begun to print, and its workers."""
    (tmp_path / "in.txt").write_text(many_lines.replace("go ", "") * 20)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "start_new_session": True}
    with subprocess.Popen([*ANALYZE, "--file", tmp_path / "in.txt"], **pipes) as process:
        process.stdout.readline()
        yield (
            process,
            [
                child
                for child in psutil.Process(process.pid).children()
                if "spawn_main" in str(child.cmdline())
            ],
        )


def test_ctrl_c_stops_every_process_quietly(working):
    process, workers = working
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate(timeout=30)[1], process.returncode) == (b"", 130)
    assert [worker.is_running() for worker in workers] == [False, False]


def test_a_worker_that_dies_is_reported(working):
    process, workers = working
    workers[0].kill()
    assert process.communicate(timeout=30)[1].startswith(b"a worker process died")
    assert process.returncode == 1
