LDADD = lib/gedmend/libcore.la lib/geddate/libcore.la $(CMOCKA_LIBS)
AM_TESTS_ENVIRONMENT = export GEDMEND='$(abs_builddir)/src/gedmend' SRCDIR='$(abs_srcdir)';

TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = $(SHELL)
check_PROGRAMS += tests/unit/test_report
check_PROGRAMS += tests/unit/test_calendars
check_PROGRAMS += tests/unit/test_date_values
check_PROGRAMS += tests/unit/test_gedcom_notations
