script_tests += tests/programs/flows.sh
