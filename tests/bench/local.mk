# `make bench`, whose settings bench.py explains. Make exports those given on its command line.
bench: all tests/bench/measure$(EXEEXT)
	$(AM_V_at)python3 -B $(srcdir)/tests/bench/bench.py src/gedmend$(EXEEXT) tests/bench/measure$(EXEEXT) \
		--input "$${INPUT-}" --peer "$${PEER-}" $${PARTS:+--parts $$PARTS} $${RUNS:+--runs "$$RUNS"} \
		$${SCALE:+--scale "$$SCALE"}

EXTRA_PROGRAMS = tests/bench/measure
tests_bench_measure_LDADD =
check_DATA = tests/bench/measure$(EXEEXT)
CLEANFILES += tests/bench/measure$(EXEEXT)

TESTS += tests/bench/smoke.sh
EXTRA_DIST += tests/bench/bench.py tests/bench/inputs.py tests/bench/shapes.py tests/bench/tree.py tests/bench/smoke.sh

.PHONY: bench
