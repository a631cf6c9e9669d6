"""Mink installed outside the checkout. Only the wheel is compiled, and the dependencies are borrowed."""

import json
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import Cython
import pytest

CHECKOUT = Path(__file__).parent.parent
LEFT_OUT = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "*.so", "__pycache__", "tests")
BUILD = [sys.executable, "-m", "build", "--no-isolation", "--skip-dependency-check"]
NO_COMPILER = {"CC": "no-such-compiler"}
NOT_BORROWED = ("cython", "dask", "distributed")
UTTERANCES = ["did you get it", "Put the blue box on the table, please.", "uh I think she's gone", "okay"]
COMPONENT = (
    "import spacy; nlp = spacy.blank('en'); nlp.add_pipe('mink'); print(nlp('get it')._.utterance_type)"
)

IMPORT_COMPILED = """
import importlib.util, re, sys
assert importlib.util.find_spec("cython") is None
names = re.findall(r'^    "(mink_py[\\w.]+)",$', open(sys.argv[1]).read(), re.MULTILINE)
assert names and list(map(importlib.import_module, names))
"""


def run(*command, cwd, status=0, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    if not shutil.which("git"):
        pytest.skip("needs git")
    folder = shutil.copytree(CHECKOUT, tmp_path_factory.mktemp("source") / "mink", ignore=LEFT_OUT)
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    run("git", *author, "commit", "--message", "Copy the checkout", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def sdist(clone):
    run(*BUILD, "--sdist", cwd=clone, **NO_COMPILER)
    return next(clone.glob("dist/*.tar.gz"))


@pytest.fixture(scope="module")
def wheel(sdist, tmp_path_factory):
    """Built from the sdist, which must therefore hold all that compiling needs."""
    folder = tmp_path_factory.mktemp("unpacked")
    run("tar", "-xzf", sdist, "--strip-components=1", cwd=folder)
    run(*BUILD, "--wheel", cwd=folder, CFLAGS="-O0")
    return next(folder.glob("dist/*.whl"))


@pytest.fixture(scope="module")
def dependencies(tmp_path_factory):
    """Links to every installed package but Mink itself, the `dask` extra and Cython."""
    folder = tmp_path_factory.mktemp("dependencies")
    for site in (Path(entry) for entry in sys.path if entry.endswith("-packages")):
        for entry in site.glob("*"):
            is_wanted = "mink" not in entry.name and not entry.name.lower().startswith(NOT_BORROWED)
            if is_wanted and not (folder / entry.name).exists():
                (folder / entry.name).symlink_to(entry)
    return folder


@pytest.fixture(scope="module")
def cython(tmp_path_factory):
    """A folder that holds Cython, which only a build may see."""
    folder = tmp_path_factory.mktemp("cython")
    (folder / "Cython").symlink_to(Path(Cython.__file__).parent)
    (folder / "cython.py").symlink_to(Path(Cython.__file__).parents[1] / "cython.py")
    return folder


@pytest.fixture
def install(dependencies, cython, tmp_path):
    def install(target, **variables):
        venv.create(tmp_path / "venv", symlinks=True)
        next(tmp_path.glob("venv/lib/*/site-packages")).joinpath("borrowed.pth").write_text(str(dependencies))
        pip = [tmp_path / "venv/bin/python", "-m", "pip", "install", "--disable-pip-version-check"]
        offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
        run(*pip, *offline, target, cwd=tmp_path, PYTHONPATH=str(cython), **variables)
        return tmp_path / "venv/bin"

    return install


@pytest.fixture
def check_answers(mink, tmp_path):
    def check(programs):
        printed = run(programs / "mink", "analyze", "--format", "json", *UTTERANCES, cwd=tmp_path).stdout
        assert list(map(json.loads, printed.splitlines())) == [mink(text).to_dict() for text in UTTERANCES]
        assert run(programs / "python", "-c", COMPONENT, cwd=tmp_path).stdout == "command\n"
        return run(programs / "mink", "--version", cwd=tmp_path).stdout

    return check


def test_a_wheel_claims_only_names_of_its_own_and_holds_all_the_data(clone, wheel):
    names = set(zipfile.ZipFile(wheel).namelist())
    assert {name.split("/")[0] for name in names if ".dist-info/" not in name} == {
        "mink_py",
        "mink_py_corpora",
        "mink_py_dictionaries",
        "mink_py_experiments",
        "mink_py_plugins",
    }
    tracked = run(
        "git", "ls-files", "mink_py", "corpora", "dictionaries", "experiments", "plugins", cwd=clone
    ).stdout.split()
    tracked = [name for name in tracked if not name.startswith("plugins/careful/")]
    assert not [name for name in names if name.startswith("mink_py_plugins/careful/")]
    needed = {name if name.startswith("mink_py/") else f"mink_py_{name}" for name in tracked}
    assert {name for name in needed - names if not name.endswith((".pxd", ".h", ".md"))} == set()


def test_a_wheel_runs_and_names_a_missing_extra(install, check_answers, wheel, tmp_path):
    programs = install(wheel)
    has_compiler = shutil.which(os.environ.get("CC", sysconfig.get_config_var("CC")).split()[0])
    has_headers = Path(sysconfig.get_path("include"), "Python.h").exists()
    assert ("compiled" if has_compiler and has_headers else "interpreted") in check_answers(programs)
    with socket.create_server(("127.0.0.1", 0)) as unused:
        address = f"tcp://127.0.0.1:{unused.getsockname()[1]}"
        refusal = run(programs / "mink", "analyze", "go", "--scheduler", address, cwd=tmp_path, status=1)
    assert refusal.stderr.endswith('run: pip install ".[dask]"\n')


def test_a_compiler_that_fails_stops_only_a_build_that_must_compile(wheel, tmp_path):
    build = ["build_ext", "--build-lib", tmp_path, "--build-temp", tmp_path]
    done = run(sys.executable, "setup.py", *build, cwd=wheel.parent.parent, CC="false")
    assert "failed" in done.stderr and not list(tmp_path.rglob("*.so"))
    run(sys.executable, "setup.py", *build, cwd=wheel.parent.parent, status=1, CC="false", MINK_COMPILE="1")


def test_an_sdist_gives_the_same_answers_with_no_c_compiler(install, check_answers, sdist):
    programs = install(sdist, **NO_COMPILER)
    assert "interpreted" in check_answers(programs)
    run(programs / "python", "-c", IMPORT_COMPILED, CHECKOUT / "setup.py", cwd=programs)


def test_a_git_url_installs_and_compiling_can_be_turned_off(install, check_answers, clone):
    assert "interpreted" in check_answers(install(f"git+{clone.as_uri()}", MINK_COMPILE="0"))
