# Debian's QGIS belongs to Debian's Python, which may not be the first on PATH.
PYTHON ?= /usr/bin/python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: setup translations demo test test-packages test-qgis-3.40 lint zip bench

setup: $(READY)

$(READY): pyproject.toml tools/install-debian-packages
	sh tools/install-debian-packages
	$(PYTHON) -m venv --system-site-packages .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

translations: $(READY)
	$(BIN)/python -m tools.translations release

demo: translations
	$(BIN)/inland-ecdis demo

test: $(READY) test-packages
	$(BIN)/pytest

test-packages:
	@sh tools/install-debian-packages test

# In a new Debian 13 under build/, as root.
test-qgis-3.40:
	sh tools/in-new-debian trixie build/debian-13 .ci/run

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/flake8 plugin
	$(BIN)/python -m tools.scoped_enums plugin
	$(BIN)/bandit --quiet --configfile pyproject.toml --severity-level medium --recursive plugin

zip: $(READY)
	$(BIN)/python -m tools.plugin_zip

bench: $(READY) test-packages
	$(BIN)/python -m tests.benchmarks
