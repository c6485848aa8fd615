PYTHON := .venv/bin/python
export PYTHONPATH := build/path
export QT_QPA_PLATFORM := offscreen
# Inside a venv, pyproj does not find the data that Debian installed.
export PROJ_DATA ?= /usr/share/proj
# The folder of real public data, which docs/checks.md describes. Without it, the checks on real data are skipped.
export FOREST_CARBON_DATA ?= $(abspath ../shared/data)

.PHONY: demo test test-latest test-arrow test-pypi test-oldest bench simulate lint zip docs pictures translations boundaries install

demo: install
	$(PYTHON) scripts/demo.py build/demo

# Each of the two workers keeps to one core.
test: install
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -q -n 2 --dist loadfile

# Debian's newest QGIS. SUITE=trixie or SUITE=bookworm tests a release instead.
SUITE ?= testing
test-latest:
	sh scripts/test_in_chroot.sh $(SUITE) test test-arrow

# Inside QGIS, with the pandas 3 and pyarrow of the installers for Windows and macOS. It needs a QGIS built for numpy 2.
test-arrow: install
	$(PYTHON) -m pip install --quiet --upgrade --no-deps --target build/arrow "pandas>=3" pyarrow
	PYTHONPATH=build/arrow:build/path $(PYTHON) -m pytest -q -n 2 --dist loadfile tests/algorithms

# core/ without QGIS, on the newest packages from PyPI.
test-pypi:
	python3 -m venv --clear build/pypi
	build/pypi/bin/python -m pip install --quiet numpy pandas shapely geopandas pyarrow scipy matplotlib jinja2 xlrd pytest
	env -u PROJ_DATA build/pypi/bin/python -m pytest -q tests/core

# core/ on the packages of QGIS's older installers for Windows and macOS. Their Python must also parse the whole plugin.
OLD_PYTHON ?= python3.9
test-oldest:
	$(OLD_PYTHON) -m venv --clear build/oldest
	build/oldest/bin/python -m compileall -q *.py algorithms core ui
	build/oldest/bin/python -m pip install --quiet "numpy<1.22" "pandas<1.4" "shapely<1.8" "geopandas<0.11" "fiona<1.9" \
		"scipy<1.8" "matplotlib<3.5" jinja2 xlrd pytest
	env -u PROJ_DATA build/oldest/bin/python -m pytest -q -o filterwarnings=ignore tests/core

ROUNDS ?= 2
bench: install
	PYTHONPATH=build/path:scripts:tests $(PYTHON) benchmarks/bench.py build/bench "$(ONLY)" $(ROUNDS)

simulate: install
	$(PYTHON) scripts/simulate_reading.py 10000 2000
	$(PYTHON) scripts/simulate_reading.py 20000 600 --foreign
	$(PYTHON) scripts/simulate_intervals.py 1000 300
	$(PYTHON) scripts/simulate_change.py 1000 500
	$(PYTHON) scripts/simulate_corrections.py 1000 100
	$(PYTHON) scripts/simulate_calibration.py "$(FOREST_CARBON_DATA)/harvest/chave2014.csv" 20

translations: install
	$(PYTHON) scripts/collect_strings.py

lint: install
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=build/path:scripts:benchmarks $(PYTHON) -m mypy --explicit-package-bases build/path/forest_carbon scripts benchmarks
	$(PYTHON) scripts/check_qt6.py
	$(PYTHON) scripts/build_zip.py build/lint/plugin.zip
	rm -rf build/lint/forest_carbon && $(PYTHON) -m zipfile -e build/lint/plugin.zip build/lint
	$(PYTHON) -m bandit --quiet --recursive build/lint/forest_carbon

zip:
	@command -v python3 >/dev/null || $(MAKE) install
	python3 scripts/build_zip.py dist/forest_carbon.zip

docs: install
	$(PYTHON) scripts/write_reference.py docs
	$(PYTHON) scripts/write_signatures.py

pictures: install
	PYTHONPATH=build/path:tests $(PYTHON) scripts/manual_pictures.py build/pictures

boundaries: install
	$(PYTHON) scripts/build_boundaries.py resources/regions

install:
	@sh scripts/install.sh
