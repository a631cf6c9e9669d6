"""Against a real scheduler and two workers on loopback, none of which can see the user's folder."""

import itertools
import json
import socket
import subprocess
import sys
import time

import pytest
from distributed import Client

from mink_py.errors import MinkError
from mink_py.formats.utterances import Passage
from mink_py.integrations import dask
from mink_py.integrations.batch import Task

DASK = [sys.executable, "-m", "dask"]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_until(condition):
    deadline = time.monotonic() + 90
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return value


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """A client of the cluster, and the workers' processes by name."""
    folder = tmp_path_factory.mktemp("cluster")
    common = [*LOOPBACK, "--scheduler-file", "scheduler.json"]
    commands = {"scheduler": ["scheduler", "--port", "0"]}
    commands |= {name: ["worker", "--name", name, "--nthreads", "1", "--no-nanny"] for name in ("a", "b")}
    processes = {
        name: subprocess.Popen([*DASK, *words, *common], cwd=folder) for name, words in commands.items()
    }
    try:
        wait_until((folder / "scheduler.json").exists)
        with Client(scheduler_file=str(folder / "scheduler.json"), set_as_default=False) as client:
            client.wait_for_workers(2, timeout=90)
            yield client, processes
    finally:
        for process in processes.values():
            process.kill()
            process.wait()


def test_workers_get_the_users_dictionary_and_model(cli, cluster, own_dictionary, own_model, monkeypatch):
    monkeypatch.chdir(own_dictionary.parent)
    arguments = [
        "analyze",
        "--format",
        "json",
        "--dictionary",
        "domain",
        "--model",
        own_model.name,
        "get it",
        "go",
    ]
    result = cli(*arguments, "--scheduler", cluster[0].scheduler.address)
    record = json.loads(result.stdout.splitlines()[0])
    assert (record["meaning"], record["tokens"][0]["lemma"]) == ("fetch(the-thing)", "obtain")
    assert (result.returncode, result.stdout) == (0, cli(*arguments).stdout)


def test_a_fault_in_the_dictionary_reads_as_it_does_at_home(cli, cluster, own_dictionary):
    (own_dictionary / "order.mink").write_text("type order\nget : S/ : x\n")
    arguments = ["analyze", "--dictionary", own_dictionary, "get it"]
    result = cli(*arguments, "--scheduler", cluster[0].scheduler.address)
    assert (result.returncode, result.stderr) == (1, cli(*arguments).stderr)


def test_nothing_is_lost_with_a_worker_that_is_killed_midway(cli, cluster, many_lines, tmp_path):
    client, processes = cluster
    command = [sys.executable, "-m", "mink_py", "analyze", "--format", "json"]
    with (
        (tmp_path / "out").open("wb") as out,
        subprocess.Popen(
            [*command, "--scheduler", client.scheduler.address], stdin=subprocess.PIPE, stdout=out
        ) as run,
    ):
        run.stdin.write(many_lines.encode() * 2)
        run.stdin.flush()
        # The victim holds results that have not been collected, as the input is still open.
        holder = wait_until(
            lambda: [at for at, keys in client.has_what().items() if "_run_batch" in str(keys)]
        )[0]
        processes[client.scheduler_info()["workers"][holder]["name"]].kill()
        run.communicate(many_lines.encode(), timeout=120)
    expected = cli("analyze", "--format", "json", stdin=many_lines * 3)
    assert expected.stdout.count("\n") == 3 * 1351
    assert (run.returncode, (tmp_path / "out").read_text("utf-8")) == (1, expected.stdout)
    assert len(client.nthreads()) == 1


def test_a_scheduler_that_dies_is_reported_in_one_line(cluster, mink, monkeypatch, caplog):
    monkeypatch.setattr(dask, "CONNECT_SECONDS", 3)
    client, processes = cluster
    endless = ((position, Passage("in", position, "a" * 5000)) for position in itertools.count(1))
    results = dask.run_on_cluster(endless, Task(), mink.options, client.scheduler.address)
    next(results)
    client.close()
    processes["scheduler"].kill()
    with pytest.raises(MinkError, match=r"^the cluster at tcp://127\.0\.0\.1:\d+ failed .*installed$"):
        list(results)
    assert "Traceback" not in caplog.text


def test_an_address_with_no_scheduler_is_reported(cli, monkeypatch):
    monkeypatch.setattr(dask, "CONNECT_SECONDS", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        result = cli("analyze", "get it", "--scheduler", address)
    assert result.returncode == 1
    assert result.stderr.startswith(f"no Dask scheduler answers at {address}")


@pytest.mark.parametrize(
    "address", ["foo://127.0.0.1:1", "tcp://127.0.0.1:port", "127.0.0.1", "127.0.0.1:99999"]
)
def test_a_malformed_address_is_refused(cli, address):
    result = cli("analyze", "get it", "--scheduler", address)
    assert (result.returncode, result.stderr) == (
        1,
        f"'{address}' is not a scheduler's address, such as tcp://HOST:8786\n",
    )
