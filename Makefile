# Each Python target creates .venv and installs what it needs. Choose the interpreter with PYTHON=.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# Workers that start far apart in the suite seldom compile the same kernel at once.
PYTEST := $(BIN)/python -m pytest -q -n auto --maxprocesses 4 --dist worksteal

.PHONY: repro test docs lint proofs bench figures test-all test-long test-cases test-bounds test-portable test-floors clean

repro: $(VENV)/.with-base  ## Rebuild the paper's example and tables in results/
	$(BIN)/python paper_repro/run_all.py $(ARGS)

test: $(VENV)/.with-test  ## Run the tests, and the doctests of the package, README and manual
	$(PYTEST) -m "not slow" $(ARGS)

test-all: $(VENV)/.with-test  ## Also run the slow tests: over a second, a rare field, or a new process
	$(PYTEST) $(ARGS)

docs: $(VENV)/.with-docs  ## Build the manual in docs/_build/html
	$(BIN)/python -m sphinx -W --keep-going -q -b html docs docs/_build/html

lint: $(VENV)/.with-lint  ## Check style, types and the layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

proofs:  ## Check the Coq proofs. This needs Coq and Mathematical Components, and no .venv
	sh paper_repro/proofs/check.sh build/proofs

bench: $(VENV)/.with-base  ## Install the peers, and time them beside this package
	$(BIN)/python paper_repro/benchmark.py $(ARGS)

figures: $(VENV)/.with-base  ## Simulate soft decoding, for the figure in the manual
	$(BIN)/python paper_repro/soft_decoding.py $(ARGS)

test-long: $(VENV)/.with-test  ## Compare the list decoders with brute force on 100,000 words
	REENCODE_SYM_WORDS=100000 $(PYTEST) tests/decoders/test_any_radius.py $(ARGS)

test-cases: $(VENV)/.with-test  ## Compare proofs by cases with exhaustive evidence on 10,000 statements
	REENCODE_SYM_STATEMENTS=10000 $(PYTEST) -rP tests/verification/test_generated.py $(ARGS)

test-bounds: $(VENV)/.with-test  ## Run the tests with the kernels' indices and SIMD lengths checked
	NUMBA_BOUNDSCHECK=1 $(PYTEST) $(ARGS)

# Each run compiles for a processor with fewer instructions, if this one has them.
KERNEL_TESTS := tests/kernels tests/decoders/test_unique.py -k "not test_cache"
test-portable: $(VENV)/.with-test  ## Test the kernels with no SIMD shuffles, with AVX2, and with no GFNI
	NUMBA_CPU_NAME=generic NUMBA_CPU_FEATURES= $(PYTEST) $(KERNEL_TESTS)
	! grep -qsw avx2 /proc/cpuinfo || \
		NUMBA_CPU_NAME=generic NUMBA_CPU_FEATURES=+avx2 $(PYTEST) $(KERNEL_TESTS)
	! grep -qsw avx512bw /proc/cpuinfo || \
		NUMBA_CPU_NAME=generic NUMBA_CPU_FEATURES=+avx2,+avx512bw $(PYTEST) $(KERNEL_TESTS)

test-floors:  ## Run the tests on the oldest dependencies that pyproject.toml allows
	mkdir -p .venv-floors
	sed -n 's/^    "\([a-z-]*\)>=\([0-9.]*\)",$$/\1==\2/p' pyproject.toml > .venv-floors/floors.txt
	PIP_CONSTRAINT=.venv-floors/floors.txt $(MAKE) test VENV=.venv-floors

clean:
	rm -rf $(VENV) .venv-* results docs/_build build/proofs

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Python 3.11 or later is needed: try make PYTHON=python3.11"; exit 1; }
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/.with-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e '.$(if $(filter base,$*),,[$*])'
	touch $@
