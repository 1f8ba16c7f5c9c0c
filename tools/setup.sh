#!/bin/sh
# Installs what building and testing need on Debian or Ubuntu, and says so first.
set -eu
cd "$(dirname "$0")/.."

missing=
for package in qgis python3-qgis python3-scipy python3-pyproj python3-venv xvfb xauth qttools5-dev-tools \
    fonts-dejavu-core poppler-utils git make; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
if [ -n "$missing" ]; then
    command -v apt-get >/dev/null || { echo "This needs Debian or Ubuntu. Elsewhere, install:$missing" >&2; exit 1; }
    echo "Installing with apt-get:$missing"
    [ "$(id -u)" = 0 ] && as_root=env || as_root=sudo
    $as_root apt-get update -qq
    $as_root DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
fi

# QGIS's bindings belong to the system's Python, which may not be first on PATH.
if [ "${1:-}" = tests ] && ! .venv/bin/python -m pip show -q pytest >/dev/null 2>&1; then
    echo "Making .venv, and installing pytest there with pip"
    "$(command -pv python3)" -m venv --system-site-packages .venv
    .venv/bin/python -m pip install -q pytest
fi
