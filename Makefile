PYTHON ?= python3
BIN := .venv/bin
DEMO := --workspace liquida-demo
OLDEST := build/oldest
TESTS ?= tests

.PHONY: setup demo console browser test test-oldest lint copy layers types bench lock

setup: .venv/ready

.venv/ready: requirements.lock pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --require-hashes --no-deps -r requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation -e .
	touch $@

demo: setup
	$(BIN)/liquida demo $(DEMO)
	$(BIN)/liquida demo --published $(DEMO)

console: setup
	@[ -f liquida-demo/latest ] || $(BIN)/liquida demo $(DEMO)
	$(BIN)/liquida console $(DEMO)

# Without a browser the tests go on, and the last line says what they skipped.
browser:
	@.ci/install-browser || true

test: lint layers types browser
	$(BIN)/pytest -n auto --dist worksteal $(TESTS)
	@command -v chromium >/dev/null || echo "SKIPPED: the tests in a browser, since there is no chromium on PATH."

# The lowest version that each range in pyproject.toml admits, in an environment of its own. Needs uv.
test-oldest: browser
	uv venv --quiet --clear --python $(PYTHON) $(OLDEST)
	uv pip compile --quiet --python $(OLDEST) --resolution lowest-direct pyproject.toml -o $(OLDEST)/versions.txt
	uv pip install --quiet --python $(OLDEST) --compile-bytecode -r $(OLDEST)/versions.txt --group test -e .
	$(OLDEST)/bin/pytest -n auto --dist worksteal $(TESTS)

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
