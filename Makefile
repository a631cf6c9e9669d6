# `make demo` and `make test` need only Python 3.11 or later. Each sets up a virtual environment of its own.

PYTHON ?= python3
TEST_EXTRAS = dev,dask,plot,speech,web

# What is compiled must be built again when its source changes, or the old code would go on running.
SOURCES := pyproject.toml setup.py $(shell find mink_py -name '*.py' -o -name '*.pxd' -o -name '*.h')

.PHONY: demo test lint clean

demo: .venv-demo/installed
	@.venv-demo/bin/mink analyze "did you get it" "put the blue box on the table" "I got that one"
	@echo 'Try your own: .venv-demo/bin/mink analyze "where is the mug"'

test: .venv/installed
	PATH="$(CURDIR)/.venv/bin:$$PATH" .venv/bin/python -m pytest --numprocesses 2 --dist loadfile $(PYTEST_ARGS)

lint: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

clean:
	rm -rf .venv .venv-demo build dist *.egg-info
	find mink_py -name '*.so' -delete

.venv/installed: $(SOURCES) | .venv/bin/pip
	.venv/bin/python -m pip install --disable-pip-version-check --quiet --editable ".[$(TEST_EXTRAS)]"
	@.venv/bin/python -m pip install --disable-pip-version-check --quiet "retico-core>=2" >/dev/null 2>&1 \
		|| echo "retico did not install (it needs PortAudio's headers), so its tests will skip"
	@touch $@

.venv-demo/installed: $(SOURCES) | .venv-demo/bin/pip
	.venv-demo/bin/python -m pip install --disable-pip-version-check --quiet --editable .
	@touch $@

%/bin/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Mink needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $*
