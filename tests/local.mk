check_LTLIBRARIES = tests/unit/libharness.la
tests_unit_libharness_la_SOURCES = tests/unit/harness.c tests/unit/harness.h
LDADD = tests/unit/libharness.la lib/gedmend/libcore.la lib/geddate/libcore.la $(CMOCKA_LIBS)
AM_TESTS_ENVIRONMENT = export GEDMEND='$(abs_builddir)/src/gedmend' SRCDIR='$(abs_srcdir)';

TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = $(SHELL)
EXTRA_DIST += tests/cases
check_PROGRAMS += tests/unit/test_records tests/unit/test_catalog tests/unit/test_properties
tests_unit_test_properties_SOURCES = tests/unit/test_properties.c tests/unit/exports.c tests/unit/exports.h
check_PROGRAMS += tests/unit/test_shortcut tests/unit/test_job
if CAN_WRAP
check_PROGRAMS += tests/unit/test_failures
tests_unit_test_failures_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
endif

check_PROGRAMS += tests/unit/test_notation_tables tests/unit/test_notation_properties
EXTRA_DIST += tests/cases/notations.tsv tests/cases/gedcomx.tsv tests/cases/edtf.tsv tests/cases/rootsmagic.tsv
EXTRA_DIST += tests/cases/gedcom-edges.tsv

check_PROGRAMS += tests/unit/test_report tests/unit/test_check
TESTS += tests/browser/page.sh
EXTRA_DIST += tests/browser/page.sh tests/browser/chromium.py tests/browser/test_page.py
check_PROGRAMS += tests/unit/test_round_trip tests/unit/test_writer
EXTRA_DIST += tests/fixtures tests/importers/with_gramps.py
check_PROGRAMS += tests/unit/test_calendars
check_PROGRAMS += tests/unit/test_payloads
check_PROGRAMS += tests/unit/test_date_values
check_PROGRAMS += tests/unit/test_gedcom_notations
check_PROGRAMS += tests/unit/test_lenient tests/unit/test_vocabulary
check_PROGRAMS += tests/unit/test_charset
check_PROGRAMS += tests/unit/test_input
EXTRA_DIST += tests/unit/streams.h
check_PROGRAMS += tests/unit/test_policy
check_PROGRAMS += tests/unit/test_policy_schema
TESTS += tests/cli/rules-page.sh
EXTRA_DIST += tests/cli/rules-page.sh
