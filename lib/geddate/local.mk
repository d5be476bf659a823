noinst_LTLIBRARIES += lib/geddate/libcore.la
lib_geddate_libcore_la_SOURCES =
