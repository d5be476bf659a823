# The rewriter's date rules use the model directly, so libgedmend links this archive, not the shared library.
noinst_LTLIBRARIES += lib/geddate/libcore.la
lib_geddate_libcore_la_SOURCES = lib/geddate/geddate.h lib/geddate/model.h
lib_geddate_libcore_la_SOURCES += lib/geddate/text.c lib/geddate/text.h
lib_geddate_libcore_la_SOURCES += lib/geddate/geddate.c lib/geddate/options.c lib/geddate/options.h
lib_geddate_libcore_la_SOURCES += lib/geddate/bounds.c lib/geddate/order.c lib/geddate/restate.c
lib_geddate_libcore_la_SOURCES += lib/geddate/calendar/calendar.c lib/geddate/calendar/calendar.h
lib_geddate_libcore_la_SOURCES += lib/geddate/calendar/solar.c lib/geddate/calendar/french.c lib/geddate/calendar/hebrew.c
lib_geddate_libcore_la_SOURCES += lib/geddate/notation/gedcom.c lib/geddate/notation/gedcom.h
lib_geddate_libcore_la_SOURCES += lib/geddate/notation/amount.c lib/geddate/notation/escape.c lib/geddate/notation/plain.c
lib_geddate_libcore_la_SOURCES += lib/geddate/notation/gedcom7.c lib/geddate/notation/gedcom551.c lib/geddate/notation/elf.c

lib_geddate_libcore_la_SOURCES += lib/geddate/notation/notation.c lib/geddate/notation/notation.h

lib_geddate_libcore_la_SOURCES += lib/geddate/notation/iso.c lib/geddate/notation/iso.h lib/geddate/notation/gedcomx.c
lib_geddate_libcore_la_SOURCES += lib/geddate/notation/edtf.h lib/geddate/notation/edtf_read.c lib/geddate/notation/edtf_write.c
lib_geddate_libcore_la_SOURCES += lib/geddate/notation/rootsmagic.c

lib_geddate_libcore_la_SOURCES += lib/geddate/lenient/lenient.h lib/geddate/lenient/repair.c
