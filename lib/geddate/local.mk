# The rewriter's date rules use the model directly, so libgedmend links this archive, not the shared library.
noinst_LTLIBRARIES += lib/geddate/libcore.la
lib_geddate_libcore_la_SOURCES = lib/geddate/geddate.h lib/geddate/model.h
lib_geddate_libcore_la_SOURCES += lib/geddate/text.c lib/geddate/text.h
lib_geddate_libcore_la_SOURCES += lib/geddate/calendar/calendar.h

lib_geddate_libcore_la_SOURCES += lib/geddate/notation/notation.h

lib_geddate_libcore_la_SOURCES += lib/geddate/lenient/lenient.h lib/geddate/lenient/repair.c
