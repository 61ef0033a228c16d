PYTHON ?= python3
BIN := .venv/bin
# Without a wheel these take long to compile, so pip is not to try.
WHEELS := ast-serialize,contourpy,greenlet,hypothesis,kiwisolver,llvmlite,matplotlib,numba,numpy,pandas,pillow
WHEELS := $(WHEELS),grimp,pydantic-core,rpds-py,ruff,scipy,statsmodels
INSTALL := $(BIN)/python -m pip install --quiet --prefer-binary --only-binary $(WHEELS)

.PHONY: all lint test test-conda test-slurm benchmark docs summary lock

all: .venv/installed
	$(BIN)/reanova run --cores all

# The file exists only after a complete set-up, and says whether the versions are "locked" or "unlocked".
# An environment that another Python made is cleared, since venv would keep its links to that Python.
.venv/installed: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
	  echo "reanova needs Python 3.11 or newer, which $(PYTHON) is not. Choose one, as in: make PYTHON=python3.13" >&2; \
	  exit 1; }
	@rm -f $@
	@echo "Installing the versions in requirements.lock into .venv."
	@if [ "$$($(BIN)/python -VV 2>&1)" = "$$($(PYTHON) -VV)" ]; \
	  then $(PYTHON) -m venv .venv; else $(PYTHON) -m venv --clear .venv; fi
	@if $(INSTALL) --requirement requirements.lock 2> .venv/lock.log; then \
	  $(INSTALL) --no-deps --no-build-isolation --editable . && echo locked > $@; \
	else \
	  echo "The locked versions do not install here (see .venv/lock.log), so pip will choose others." >&2; \
	  echo "To compare a full run with the reference results: $(BIN)/reanova diff reports/reference ." >&2; \
	  $(INSTALL) --editable '.[slurm,test]' && echo unlocked > $@ || { \
	    echo "pip could not install the dependencies; its reason is above." >&2; \
	    echo "If a library has no release for this Python, choose another, as in: make PYTHON=python3.13" >&2; \
	    exit 1; }; \
	fi

lint: .venv/installed
	$(BIN)/python -m ruff format --check
	$(BIN)/python -m ruff check
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/python -m mypy
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/python -m snakemake --lint

# Other versions of the formatters and the type stubs would find fault with code that works.
test: .venv/installed
	@if grep -qx unlocked $<; \
	  then echo "Skipping make lint, which needs the versions in requirements.lock."; else $(MAKE) lint; fi
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

test-conda: .venv/installed
	$(BIN)/python -m pytest tests/workflow/in_conda.py

test-slurm: .venv/installed
	$(BIN)/python -m pytest tests/workflow/on_slurm.py

benchmark: .venv/installed
	OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 $(BIN)/python benchmarks/run.py $(PART)

docs: .venv/installed
	PYTHONUTF8=1 $(BIN)/python tests/procedures_page.py > docs/procedures.md

# Rewrites the committed results, and copies the run's numbers and samples into the README.
PARTS := results/audit/front_page.md
summary: .venv/installed
	$(BIN)/python -m snakemake --cores all summary --forcerun write_summary reports/reference/*.md
	for part in $$(sed -n 's|^<!-- \([a-z]*\) -->$$|\1|p' $(PARTS)); do \
	  { sed "/<!-- $$part -->/,\$$d" README.md; sed -n "/<!-- $$part -->/,/<!-- \/$$part -->/p" $(PARTS); \
	    sed "1,/<!-- \/$$part -->/d" README.md; } > README.md.new && mv README.md.new README.md; \
	done

# Resolves pyproject.toml afresh, and keeps names and versions only.
lock:
	$(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --editable '.[slurm,test]'
	$(BIN)/python -m pip list --format freeze --exclude reanova --exclude pip --exclude setuptools > requirements.lock
