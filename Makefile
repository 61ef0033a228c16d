PYTHON ?= python3
BIN := .venv/bin

.PHONY: all test test-slurm benchmark docs summary lock

all: .venv/installed
	$(BIN)/reanova run --cores all

.venv/installed: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import platform, sys; \
	  fits = (3, 11) <= sys.version_info[:2] <= (3, 13) and (platform.system(), platform.machine()) in \
	    [("Linux", "x86_64"), ("Linux", "aarch64"), ("Darwin", "arm64")]; \
	  sys.exit(0 if fits else "The lock installs on Python 3.11 to 3.13, on Linux or a Mac with Apple silicon. \
	Choose a Python with make PYTHON=python3.13, or do without the lock: pip install .")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

test: .venv/installed
	$(BIN)/python -m ruff format --check
	$(BIN)/python -m ruff check
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/python -m mypy
	$(BIN)/python -m snakemake --lint
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

test-slurm: .venv/installed
	$(BIN)/python -m pytest tests/workflow/on_slurm.py

benchmark: .venv/installed
	OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 $(BIN)/python benchmarks/run.py $(PART)

docs: .venv/installed
	PYTHONUTF8=1 $(BIN)/python -c 'from reanova import papers; from reanova.library.documenting import procedures_page as page; print(page({paper.name: paper.heads for paper in map(papers.load, papers.KEYS)}), end="")' > docs/procedures.md

# Rewrites the committed results, and copies their findings into the README.
summary: .venv/installed
	$(BIN)/python -m snakemake --cores all summary
	for part in abstract findings; do \
	  { sed "/<!-- $$part -->/,\$$d" README.md; sed -n "/<!-- $$part -->/,/<!-- \/$$part -->/p" reports/README.md; \
	    sed "1,/<!-- \/$$part -->/d" README.md; } > README.md.new && mv README.md.new README.md; \
	done

# Resolves pyproject.toml afresh, and keeps names and versions only.
lock:
	$(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --editable '.[slurm,test]'
	$(BIN)/python -m pip list --format freeze --exclude reanova --exclude pip --exclude setuptools > requirements.lock
