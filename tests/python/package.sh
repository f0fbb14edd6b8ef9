#!/usr/bin/env bash
# The Python package and its examples, from a scratch folder.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
has_python || skip "there is no Python with numpy that can load this library"
python -m unittest discover -v -s "$srcdir/tests/python"
