#!/usr/bin/env bash
# Installs the committed tree into the Sage on the PATH by the README's line for conda, runs the
# README's examples and a script away from the checkout, and removes the package again.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=$(sage -c 'import sys; print(sys.executable)')
scratch=$(mktemp -d)
trap '"$python" -m pip uninstall --quiet --yes sage-osp-casimir; rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH

git clone --quiet "$checkout" source
line=$(grep '^| conda' source/README.md | grep --only-matching 'python -m pip[^`]*')
(cd source && bash -c "$line --quiet")
sed -f source/tests/readme.sed source/README.md > README.rst
rm -rf source

"$python" -m sage.doctest --force-lib README.rst
cat > script.sage <<'END'
import sage_osp_casimir
assert "site-packages" in sage_osp_casimir.__file__
print(sage_osp_casimir.QuantumSupergroup("osp(3|2)", q=2/3).braid_eigenvalues())
END
sage script.sage | grep --fixed-strings '(2/3, -3/2, 1)'
