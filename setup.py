"""Lays out the packages, and compiles the hot path where there is a C compiler."""

import multiprocessing
import os
import shutil
import sys
import sysconfig

from Cython.Build import cythonize
from Cython.Compiler.Options import get_directive_defaults
from setuptools import Extension, find_packages, setup

# "0" compiles nothing, and "1" makes a failure to compile an error.
COMPILE = os.environ.get("MINK_COMPILE")

# Top-level folders install under names that no other distribution would claim.
RENAMED = {
    "mink_py_corpora": "corpora",
    "mink_py_dictionaries": "dictionaries",
    "mink_py_experiments": "experiments",
    "mink_py_plugins": "plugins",
}

# Plain Python modules that Cython also compiles. Without a compiler the same source is interpreted.
COMPILED: list[str] = [
    "mink_py.ccg.builder",
    "mink_py.ccg.category",
    "mink_py.ccg.derivation",
    "mink_py.ccg.gaps",
    "mink_py.ccg.labels",
    "mink_py.ccg.mending.arcs",
    "mink_py.ccg.mending.arguments",
    "mink_py.ccg.mending.clauses",
    "mink_py.ccg.mending.complements",
    "mink_py.ccg.mending.conjuncts",
    "mink_py.ccg.mending.mender",
    "mink_py.ccg.mending.orders",
    "mink_py.ccg.mending.pasts",
    "mink_py.ccg.mending.relatives",
    "mink_py.ccg.mending.verbs",
    "mink_py.ccg.phrases",
    "mink_py.ccg.places",
    "mink_py.ccg.provisional",
    "mink_py.ccg.regrouping",
    "mink_py.ccg.rules",
    "mink_py.ccg.scope",
    "mink_py.ccg.tagging",
    "mink_py.connected.beam.features",
    "mink_py.connected.partial",
    "mink_py.connected.trees",
    "mink_py.lazy",
    "mink_py.logic.notation",
    "mink_py.logic.printer",
    "mink_py.logic.reader",
    "mink_py.logic.reduction",
    "mink_py.logic.terms",
    "mink_py.memo",
    "mink_py.parsing.appearance",
    "mink_py.parsing.arc_eager",
    "mink_py.parsing.aside.live",
    "mink_py.parsing.aside.sieve",
    "mink_py.parsing.classifier",
    "mink_py.parsing.known_words",
    "mink_py.parsing.parser",
    "mink_py.parsing.projective",
    "mink_py.parsing.speech.mending",
    "mink_py.parsing.speech.repetitions",
    "mink_py.parsing.speech.saying",
    "mink_py.parsing.speech.signs",
    "mink_py.parsing.state",
    "mink_py.parsing.tables",
    "mink_py.parsing.tokenizer",
    "mink_py.results.actions",
    "mink_py.results.frame_uses",
    "mink_py.results.intents.accounting",
    "mink_py.results.intents.fillers",
    "mink_py.results.intents.rulings",
    "mink_py.results.intents.stance",
    "mink_py.results.intents.structure",
    "mink_py.results.outline",
    "mink_py.search.cells",
    "mink_py.search.chart",
    "mink_py.search.columns",
    "mink_py.search.cues",
    "mink_py.search.fillers",
    "mink_py.search.filling",
    "mink_py.search.items",
    "mink_py.search.joining",
    "mink_py.search.options",
    "mink_py.search.rebuilding",
    "mink_py.search.repair",
    "mink_py.search.scope",
    "mink_py.search.tables",
    "mink_py.search.window",
    "mink_py.semantics.combinators",
    "mink_py.semantics.conversion",
    "mink_py.semantics.dictionary",
    "mink_py.semantics.lexicon.lookup",
    "mink_py.semantics.origins",
    "mink_py.semantics.reader.syntax",
    "mink_py.semantics.schemata",
    "mink_py.semantics.shapes.automaton",
    "mink_py.semantics.shapes.matching",
    "mink_py.semantics.utterance",
    "mink_py.semantics.verdict",
    "mink_py.streaming.draft",
    "mink_py.streaming.foresight",
    "mink_py.streaming.guesser",
    "mink_py.streaming.judge",
    "mink_py.streaming.stream",
    "mink_py.training.parser.oracle",
]

POSIX_FLAGS = [
    "-g0",  # debugging symbols would double the time to install
    "-Werror=incompatible-pointer-types",  # as newer compilers have it
    "-Wno-array-bounds",  # GCC warns of Cython's own code where that is given None
]

# The C types are in the .pxd file beside each module; the annotations are for readers and mypy.
# Without `trashcan`, freeing a deeply nested term would overflow the C stack.
get_directive_defaults().update(annotation_typing=False, trashcan=True)


def packages() -> list[str]:
    inner = [f"{name}.{package}" for name, folder in RENAMED.items() for package in find_packages(folder)]
    return [*find_packages(include=["mink_py", "mink_py.*"]), *RENAMED, *inner]


def extensions() -> list[Extension]:
    compiler = os.environ.get("CC") or sysconfig.get_config_var("CC")  # Windows names none
    if COMPILE == "0" or (COMPILE != "1" and compiler and not shutil.which(compiler.split()[0])):
        return []  # translating to C would take most of the time of installing, to no end
    sources = [Extension(name, [name.replace(".", "/") + ".py"], include_dirs=["."]) for name in COMPILED]
    # A process that is spawned, and not forked, would run this file again.
    forks = multiprocessing.get_start_method() == "fork"
    processes = os.cpu_count() if forks else 0
    compiled = cythonize(sources, build_dir="build/cython", language_level=3, nthreads=processes)
    for extension in compiled:
        extension.optional = COMPILE != "1"  # cythonize does not carry this flag over
        if os.name == "posix":
            extension.extra_compile_args += POSIX_FLAGS
        if sys.platform == "linux":
            extension.extra_compile_args.append("-fno-plt")  # a jump less in each call of the interpreter
    return compiled


setup(
    packages=packages(),
    package_dir={"mink_py": "mink_py", **RENAMED},
    package_data={
        "mink_py": ["py.typed"],
        "mink_py.evaluation": ["page.css"],
        "mink_py.semantics.fallback": ["english.fallback", "english.fallback.LICENSE", "*.json"],
        "mink_py.training.fallback": ["fragments.txt"],
        "mink_py.training.intents": ["english.background", "english.background.LICENSE"],
        "mink_py.display": ["picture.css"],
        "mink_py.workbench": ["static/*"],
        "mink_py.authoring": ["starter/*"],
        "mink_py.parsing": ["english.model", "english.model.LICENSE"],
        "mink_py_corpora": ["*.json", "*.toml", "*.tsv", "*.txt"],
        "mink_py_dictionaries": ["*/*"],
        "mink_py_plugins.adjoining": ["english.model", "english.model.LICENSE"],
    },
    ext_modules=extensions(),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
