script_tests += tests/programs/flows.sh
script_tests += tests/programs/table.sh
