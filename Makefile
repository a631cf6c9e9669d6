# Every target needs only Python 3.11 or later, and sets up a virtual environment of its own.

PYTHON ?= python3
INSTALL = -m pip install --disable-pip-version-check --quiet --no-compile
EXTRAS = dask,hassil,plot,speech,web,wyoming
# One release, so that pip takes its CPU build where PIP_FIND_LINKS offers it. On Linux the usual build is several GB.
TORCH ?= torch==2.13.0

.PHONY: demo compile test lint careful withheld models lower-bounds wheels clean

demo: .venv-demo/installed
	@.venv-demo/bin/mink analyze "did you get it" "put the blue box on the table" "I got that one"
	@echo 'Try your own: .venv-demo/bin/mink analyze "where is the mug"'
	@echo 'This copy is interpreted. `pip install .` compiles Mink, which gives the same answers much faster.'

# Old machine code would go on running in the place of its changed source. Only what changed is compiled.
compile: .venv/installed
	@echo "Compiling what has changed. The first time takes a few minutes."
	@.venv/bin/python setup.py --quiet build_ext --inplace

test: compile
	PATH="$(CURDIR)/.venv/bin:$$PATH" .venv/bin/python -m pytest --numprocesses 2 --dist loadfile $(PYTEST_ARGS)

lint: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

# Apart from the rest: where PyTorch is installed, spaCy imports it, and every test would wait for that.
careful: compile .venv-careful/installed
	.venv-careful/bin/mypy plugins/careful/mink_py_careful
	.venv-careful/bin/lint-imports .ci/careful-imports.toml
	PATH="$(CURDIR)/.venv-careful/bin:$$PATH" .venv-careful/bin/python -m pytest plugins/careful/tests $(PYTEST_ARGS)

# The listed cases as they were when the parser was trained, so that a new case does not change the model.
WITHHELD = mink_py/training/withheld.tsv
withheld:
	(echo text; awk -F '\t' 'FNR == 1 { at = 0; for (i = 1; i <= NF; i++) if ($$i == "text") at = i; next } \
		at && $$at != "" { print $$at }' corpora/*.tsv plugins/careful/withheld.tsv | LC_ALL=C sort -u) > $(WITHHELD)

# Each model is made with the one before it. docs/training.md has the steps, and their time and memory.
models: compile .venv-careful/installed
	.venv/bin/mink corpora fetch ewt atis eslspok childes icsi text/clinc text/taskmaster text/onestop snips
	.venv-careful/bin/mink-careful label -o build/labelled --vectors --withhold $(WITHHELD)
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 .venv/bin/mink train -o mink_py/parsing/english.model \
		--model-labelled build/labelled --vectors build/labelled/words.vec --meetings --withhold $(WITHHELD)
	.venv/bin/mink train-fallback -o mink_py/semantics/fallback/english.fallback
	.venv/bin/python -m mink_py.training.intents.background build/labelled/words.vec
	.venv/bin/mink train --engine adjoining -o plugins/adjoining/english.model

lower-bounds: .venv-tools/installed
	PATH="$(CURDIR)/.venv-tools/bin:$$PATH" .ci/lower-bounds $(PYTEST_ARGS)

# For this operating system. Linux needs Docker or Podman.
wheels: .venv-tools/installed
	.venv-tools/bin/cibuildwheel --output-dir dist $(CIBUILDWHEEL_ARGS)

clean:
	rm -rf .venv .venv-* build dist *.egg-info
	find mink_py -name '*.so' -delete

.venv/installed: pyproject.toml setup.py | .venv/bin/pip
	@echo "Installing Mink, its extras and the tools for testing in .venv"
	@MINK_COMPILE=0 .venv/bin/python $(INSTALL) --editable ".[dev,$(EXTRAS)]"
	@.venv/bin/python $(INSTALL) "retico-core>=2.0.1" >/dev/null 2>&1 \
		|| echo "retico did not install (it needs PortAudio's headers), so its tests will skip"
	@touch $@

.venv-demo/installed: pyproject.toml setup.py $(shell find mink_py dictionaries -type f ! -name '*.pyc') | .venv-demo/bin/pip
	@echo "Installing Mink, spaCy and scikit-learn in .venv-demo. This takes about a minute, once."
	@rm -rf build/lib
	@MINK_COMPILE=0 .venv-demo/bin/python $(INSTALL) .
	@touch $@

.venv-careful/installed: pyproject.toml setup.py plugins/careful/pyproject.toml | .venv-careful/bin/pip
	@echo "Installing the careful engine and PyTorch in .venv-careful"
	@MINK_COMPILE=0 .venv-careful/bin/python $(INSTALL) --editable . --editable "./plugins/careful[train]" \
		"$(TORCH)" cython hypothesis import-linter mypy pytest
	@touch $@

.venv-tools/installed: | .venv-tools/bin/pip
	.venv-tools/bin/python $(INSTALL) "cibuildwheel>=3" uv
	@touch $@

.PRECIOUS: %/bin/pip
%/bin/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Mink needs Python 3.11 or later: try make PYTHON=python3.11")'
	@echo "Making the virtual environment $*"
	@$(PYTHON) -m venv $*
