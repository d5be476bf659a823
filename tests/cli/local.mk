cli_tests = tests/cli/rules.sh
TESTS += $(cli_tests)
EXTRA_DIST += $(cli_tests) tests/cli/lib.sh
cli_tests += tests/cli/gzip.sh tests/cli/gedzip.sh
EXTRA_DIST += tests/cli/zips.py
