#!/usr/bin/env bash
# Installs the committed tree in each way that the README offers, and runs it away from the checkout.
# The arguments are the command for Sage's Python, which must have sage.cli.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH MAKEFLAGS

# A deprecation in our metadata is an error.
git clone --quiet "$checkout" source
"$@" -m pip install --quiet --target tools build
PYTHONPATH=$scratch/tools "$@" -m build --outdir dist source > build.log 2>&1 || { cat build.log; exit 1; }
if grep -i -A8 deprecat build.log; then exit 1; fi
"$@" -m pip install --quiet --target from-wheel dist/*.whl
"$@" -m pip install --quiet --target from-git "git+file://$checkout"

# The source distribution holds every tracked file.
tar -xzf dist/*.tar.gz
unpacked=$(echo "$scratch"/sage_osp_casimir-*/)
git -C source ls-files | grep -vx .gitignore | while read -r file; do cmp "source/$file" "$unpacked$file"; done

# The sage command that has no -pip, -python or -t.
mkdir bin
printf '#!/bin/sh\nexec %s -m sage.cli "$@"\n' "$*" > bin/sage
chmod +x bin/sage
line=$(grep --only-matching '"$(sage -c[^`]*' source/README.md)
(cd source && PATH=$scratch/bin:$PATH bash -c "$line --quiet --target ../from-new-sage")

for place in from-wheel from-git from-new-sage; do
    PYTHONPATH=$scratch/$place "$@" -m sage_osp_casimir > output
    grep --quiet --fixed-strings 'q^-2 - q^2' output
    echo "runs $place"
done

PYTEST_ADDOPTS='tests/test_saving.py tests/test_source.py' \
    make --silent -C "$unpacked" demo test SAGE="$scratch/bin/sage" PAGES=build/README.rst > output \
    || { cat output; exit 1; }
grep --quiet 'All tests passed' output
echo "the source distribution is tested under the new sage command"
