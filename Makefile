# Each target creates .venv and installs what it needs. Choose the interpreter with PYTHON=.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: repro test docs lint bench figures test-bounds clean

repro: $(VENV)/.with-base  ## Rebuild the paper's example and tables in results/
	$(BIN)/python paper_repro/run_all.py $(ARGS)

test: $(VENV)/.with-test  ## Run the tests, and the doctests of the package, README and manual
	$(BIN)/python -m pytest -q -n auto --maxprocesses 4 $(ARGS)

docs: $(VENV)/.with-docs  ## Build the manual in docs/_build/html
	$(BIN)/python -m sphinx -W --keep-going -q -b html docs docs/_build/html

lint: $(VENV)/.with-lint  ## Check style, types and the layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.with-base  ## Install the peers, and time them beside this package
	$(BIN)/python paper_repro/benchmark.py $(ARGS)

figures: $(VENV)/.with-base  ## Simulate soft decoding, for the figure in the manual
	$(BIN)/python paper_repro/soft_decoding.py $(ARGS)

test-bounds: $(VENV)/.with-test  ## Run the tests with every array access in the kernels checked
	NUMBA_BOUNDSCHECK=1 $(BIN)/python -m pytest -q -n auto --maxprocesses 4 $(ARGS)

clean:
	rm -rf $(VENV) .venv-* results docs/_build

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Python 3.11 or later is needed: try make PYTHON=python3.11"; exit 1; }
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/.with-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e '.$(if $(filter base,$*),,[$*])'
	touch $@
