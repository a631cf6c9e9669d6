"""Every command and flag of release 1. Records are pinned; text for people need only say the same."""

import json
import shlex
import shutil
import subprocess
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest

import mink_py

HOME = "--dictionary home --model parser.model"
PIPELINE = f"{HOME} --engine arc-eager --strict"
FALLBACK = "--fallback --fallback-model own.fallback"
LABELS = "labels.csv --text-column said --label-column 2 --map order=command --encoding utf-8"
STDIN = {
    "--input json": '{"word": "get", "start": 0, "end": 0.2} {"word": "the"} {"revoke": 1} {"word": "it"}\n'
    '{"end": true} {"partial": "open it"} {"text": "open the door"}\n',
    "--segment": "open the\ndoor did you get it\n",
    "--file -": "get it\n" + "go " * 1001,
}

# Each is also given `--format json`.
RECORDS = {
    "analyze": f"analyze 'open the door' 'get the ladder' {HOME} {FALLBACK}",
    "analyze with a refusal": f"analyze --file - --input text --encoding cp1252 {PIPELINE}",
    "analyze segments": f"analyze --segment {HOME}",
    "analyze trees": f"analyze --file trees.conllu --input conllu --keep-trees {HOME}",
    "analyze in processes": f"analyze 'get it' --jobs 2 {HOME}",
    "stream": f"stream 'get it' {PIPELINE} {FALLBACK}",
    "stream messages": f"stream --file - --input json --encoding utf-8 {HOME}",
    "stream segments": f"stream --input text --segment {HOME}",
    "derive": f"derive 'did you get it' --strategy normal {PIPELINE}",
    "derive revealing": f"derive 'she took the cup' --strategy revealing --prefixes {HOME}",
    "dict check": "dict check home",
    "dict test": f"dict test {HOME} --complete",
    "dict show": "dict show open --dictionary home",
    "dict explain": f"dict explain 'get the blue box' {HOME} --strict",
    "dict coverage": f"dict coverage trees.conllu --input conllu --encoding utf-8 --top 3 {HOME}",
    "evaluate parser": "evaluate parser trees.conllu --model parser.model --spoken --gold-tags --genre talk"
    " --encoding utf-8",
    "evaluate actions": f"evaluate actions command.hrc --mistakes {PIPELINE}",
    "evaluate types": f"evaluate types {LABELS} --spoken --min-f 0.1 {PIPELINE} {FALLBACK}",
    "evaluate stream": f"evaluate stream trees.conllu --spoken --genre talk --encoding utf-8"
    f" {PIPELINE} {FALLBACK}",
    "evaluate strategies": "evaluate strategies trees.conllu --encoding utf-8",
}

# A command, its exit status, and part of what it prints or writes to the file `out`.
TEXTS = [
    ("--version", 0, "mink "),
    ("--help", 0, "analyze"),
    ("analyze -h", 0, "--format"),
    ("analyze --no-such-flag", 2, ""),
    ("analyze --file absent.txt", 1, ""),
    (f"analyze 'get it' {HOME} --format text", 0, "command: get(you, it)"),
    (f"analyze 'get it' {HOME} --format html --output out", 0, "<svg"),
    (f"stream 'get it' {HOME} --format text --output out", 0, "command: get(you, it)"),
    (f"stream --file trees.conllu --input conllu {HOME} --format conllu -o out", 0, "# mink_type = question"),
    (f"derive 'get it' {HOME} --format text", 0, "get(you, it)"),
    ("dict check --dictionary home --format text", 0, "no faults"),
    ("dict test home --model parser.model", 0, "5 of 5"),
    (f"dict suggest trees.conllu --input conllu --encoding utf-8 --top 1 {HOME}", 0, "ladder"),
    (f"evaluate types {LABELS} {HOME} --format text --examples 1 --min-f 1", 1, "command"),
    (f"evaluate types {LABELS} {HOME} --format html --output out", 0, "<table"),
    (f"evaluate types {LABELS} {HOME} --format csv -o out", 0, "get the ladder"),
    (f"evaluate stream trees.conllu {HOME} --format text --output out", 0, "%"),
    (f"evaluate stream trees.conllu {HOME} --format json -o out", 0, "{"),
    ("corpora list", 0, "ewt"),
]


@pytest.fixture
def mink(cli, folder):
    def run(command, status=0, stdin=None):
        if stdin is None:
            stdin = next((text for flag, text in STDIN.items() if flag in command), "")
        done = cli(*shlex.split(command), stdin=stdin)
        assert status in (done.returncode, None), done.stderr
        done.stdout = Path("out").read_text("utf-8") if Path("out").exists() else done.stdout
        done.stdout = done.stdout.replace(f"{folder}/", "")
        return done

    return run


def json_values(text):
    values = []
    while text := text.lstrip():
        value, end = json.JSONDecoder().raw_decode(text)
        values.append(value)
        text = text[end:]
    return values


@pytest.mark.parametrize("name", RECORDS)
def test_records(mink, pinned, name):
    done = mink(f"{RECORDS[name]} --format json", status=None)
    assert done.stdout, done.stderr
    pinned([done.returncode, json_values(done.stdout)])


@pytest.mark.parametrize(("command", "status", "part"), TEXTS)
def test_texts(mink, command, status, part):
    assert part in mink(command, status).stdout


def test_conllu_keeps_its_lines(mink):
    lines = mink(f"analyze 'get it' {HOME} --format conllu -o out").stdout.splitlines()
    assert {
        "# sent_id = 1",
        "# text = get it",
        "# mink_type = command",
        "# mink_source = dictionary",
        "# mink_meaning = get(you, it)",
        "# mink_category = S",
        "1\tget\tget\tVERB\tVB\t_\t0\troot\t_\tCCG=S/NP",
        "2\tit\tit\tPRON\tPRP\t_\t1\tobj\t_\tCCG=NP",
    } <= set(lines)


def test_a_cluster(mink):
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 1, "processes": False, "protocol": "tcp", "dashboard_address": None}
    with distributed.LocalCluster(host="127.0.0.1", **options) as cluster:
        assert (
            "get(you, it)" in mink(f"analyze 'get it' {HOME} --scheduler {cluster.scheduler_address}").stdout
        )


def test_a_new_set(mink):
    mink("dict new started")
    mink("dict check started")
    mink("dict new copied --from minimal")
    assert mink_py.load(dictionary="copied")("get it").meaning == "get(you, it)"


@pytest.mark.parametrize(
    "options",
    [
        "--lookahead 2 --features 1 --no-augment --seed 3 --encoding utf-8 --output new.model",
        "--lookahead 0 --features rich --augment --engine arc-eager -o new.model",
        "--engine adjoining -o new.model",
    ],
)
def test_training(mink, options):
    Path("repeated.conllu").write_text(Path("trees.conllu").read_text() * 5)
    mink(f"train repeated.conllu {options}")
    engine = "adjoining" if "adjoining" in options else "arc-eager"
    assert mink_py.load(model="new.model", engine=engine)("get it").meaning == "get(you, it)"


@pytest.mark.parametrize("flag", ["--output", "-o"])
def test_training_a_fallback(mink, flag):
    mink(f"train-fallback {LABELS} {HOME} {flag} new.fallback")
    assert mink_py.load(dictionary="minimal", fallback="new.fallback")("she took the cup").type == "statement"


def test_the_plot(mink):
    pytest.importorskip("matplotlib")
    mink(f"evaluate stream trees.conllu {HOME} --plot guess.png")
    assert Path("guess.png").read_bytes().startswith(b"\x89PNG")


def test_the_kinds_of_adjoining(mink, pinned):
    for split in ("train", "dev", "test"):
        Path("brackets", split).mkdir(parents=True)
        Path("brackets", split, "trees.ptb").write_text("(ROOT (S (NP (PRP we)) (VP (VBP go))))\n" * 10)
    report = json.loads(mink("evaluate adjoining brackets --beam 4 --encoding utf-8 --format json").stdout)
    figures = ("chain_types", "coverage", "recall", "precision", "f", "unparsed")
    pinned({name: [grammar[figure] for figure in figures] for name, grammar in report["adjoining"].items()})


def test_listening(mink):
    pytest.importorskip("pocketsphinx")
    if not shutil.which("flite"):
        pytest.skip("needs flite")
    subprocess.run(["flite", "-voice", "rms", "-t", "open the door", "-o", "said.wav"], check=True)
    meaning = "Opening(Portal=the(door))"
    events = json_values(mink(f"listen said.wav --format json --output out {PIPELINE} {FALLBACK}").stdout)
    assert events[-1]["meaning"] == meaning
    raw = Path("said.wav").read_bytes()[44:]
    done = mink(f"listen - --rate 16000 --channels 1 --segment --format text -o out {HOME}", stdin=raw)
    assert f"command: {meaning}" in done.stdout


def test_fetching_asks_the_mirror(mink, folder, monkeypatch):
    monkeypatch.setenv("MINK_CORPORA", str(folder / "corpora"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)) as mirror:
        threading.Thread(target=mirror.serve_forever, args=[0.01]).start()
        try:
            done = mink(f"corpora fetch ewt --mirror http://127.0.0.1:{mirror.server_port}", status=1)
        finally:
            mirror.shutdown()
    assert '"GET /UniversalDependencies/UD_English-EWT/' in done.stderr
