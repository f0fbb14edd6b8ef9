unit_tests += tests/cell/test_algebra tests/cell/test_motion
EXTRA_DIST += tests/cell/states.h
