PYTHON ?= python3
BIN := .venv/bin

.PHONY: setup demo test lint copy layers types bench lock

setup: .venv/ready

.venv/ready: requirements.lock pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --require-hashes --no-deps -r requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation -e .
	touch $@

demo: setup
	$(BIN)/liquida demo

test: lint layers types
	$(BIN)/pytest -n auto --dist worksteal

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# Neither import-linter nor mypy can follow the mapping of the top-level folders into the package, so they check a copy.
copy: setup
	rm -rf build/copy && mkdir -p build/copy
	cp -r src/liquida benchmarks build/copy && cp -r flows tasks sql expectations build/copy/liquida

layers: copy
	cd build/copy && ../../$(BIN)/lint-imports --config ../../pyproject.toml --no-cache

types: copy
	cd build/copy && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache .

bench: setup
	$(BIN)/python benchmarks/bench.py $(ARGS)

lock:
	uv pip compile pyproject.toml --group dev --universal --generate-hashes --python-version 3.11 --no-header -o requirements.lock
