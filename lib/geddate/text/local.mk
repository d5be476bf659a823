lib_geddate_libcore_la_SOURCES += lib/geddate/text/text.c lib/geddate/text/text.h
