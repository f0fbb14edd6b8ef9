# Like the embedding tests, this also runs on the installed package in `make installcheck`.
python_tests = tests/python/package.sh
script_tests += $(python_tests)
EXTRA_DIST += tests/python/support.py tests/python/test_doubts.py tests/python/test_measurements.py \
  tests/python/test_grid.py tests/python/test_points.py \
  tests/python/test_processes.py tests/python/test_raw.py tests/python/test_simulation.py
example_tools += PYTHON='$(PYTHON)'
