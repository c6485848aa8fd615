PYTHON := .venv/bin/python
export PYTHONPATH := build/path
export QT_QPA_PLATFORM := offscreen
# Inside a venv, pyproj does not find the data that Debian installed.
export PROJ_DATA ?= /usr/share/proj

.PHONY: demo test lint zip docs boundaries install

demo: install
	$(PYTHON) scripts/demo.py build/demo

test: install
	$(PYTHON) -m pytest -q

lint: install
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=build/path $(PYTHON) -m mypy --explicit-package-bases build/path/forest_carbon scripts

zip:
	@command -v python3 >/dev/null || $(MAKE) install
	python3 scripts/build_zip.py dist/forest_carbon.zip

docs: install
	$(PYTHON) scripts/write_reference.py docs

boundaries: install
	$(PYTHON) scripts/build_boundaries.py resources/regions

install:
	@sh scripts/install.sh
