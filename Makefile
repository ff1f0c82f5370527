PYTHON ?= python3
BIN := .venv/bin

.PHONY: setup demo test lint types bench lock

setup: .venv/ready

.venv/ready: requirements.lock pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --require-hashes --no-deps -r requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation -e .
	touch $@

demo: setup
	$(BIN)/liquida demo

test: lint types
	$(BIN)/pytest -n auto --dist worksteal

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy cannot follow the mapping of the top-level folders into the package, so it checks a copy.
types: setup
	rm -rf build/mypy && mkdir -p build/mypy
	cp -r src/liquida benchmarks build/mypy && cp -r flows tasks sql expectations build/mypy/liquida
	cd build/mypy && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache .

bench: setup
	$(BIN)/python benchmarks/bench.py

lock:
	uv pip compile pyproject.toml --group dev --universal --generate-hashes --python-version 3.11 --no-header -o requirements.lock
