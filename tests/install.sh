#!/usr/bin/env bash
# Installs a wheel and the committed tree from its git URL, and runs each away from the checkout.
# The arguments are the command for Sage's Python.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH

git clone --quiet "$checkout" source
"$@" -m pip wheel --quiet --no-deps --wheel-dir wheels ./source
"$@" -m pip install --quiet --target from-wheel wheels/*.whl
"$@" -m pip install --quiet --target from-git "git+file://$checkout"
for place in from-wheel from-git; do
    PYTHONPATH=$scratch/$place "$@" -m sage_osp_casimir > output
    grep --quiet --fixed-strings 'q^-2 - q^2' output
    echo "runs $place"
done
