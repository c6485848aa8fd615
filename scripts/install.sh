#!/bin/sh
# Installs QGIS from Debian's packages and the development tools into .venv. Does nothing the second time.
set -eu
cd "$(dirname "$0")/.."

packages="make git ca-certificates qgis python3-qgis qgis-providers python3-geopandas python3-rtree python3-venv
          python3-scipy python3-matplotlib python3-jinja2 python3-xlrd fonts-dejavu-core xvfb xauth"
missing=""
for package in $packages; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
done
if [ -n "$missing" ]; then
    echo "Installing:$missing"
    if [ "$(id -u)" = 0 ]; then as_root=""; else as_root="sudo"; fi
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
fi

# Only Debian's own Python sees QGIS. None of the tools depends on numpy, pandas or shapely, so pip leaves those alone.
if ! cmp -s requirements-dev.txt .venv/installed.txt; then
    /usr/bin/python3 -m venv --system-site-packages .venv
    .venv/bin/python -m pip install --quiet -r requirements-dev.txt
    cp requirements-dev.txt .venv/installed.txt
fi

# The checkout may have any name; these links let scripts and mypy import it as forest_carbon.
mkdir -p build/path/forest_carbon
for part in __init__.py __main__.py plugin.py metadata.txt algorithms core resources ui docs; do
    ln -sfn "../../../$part" "build/path/forest_carbon/$part"
done
