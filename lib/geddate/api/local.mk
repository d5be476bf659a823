lib_geddate_libcore_la_SOURCES += lib/geddate/api/geddate.c
lib_geddate_libcore_la_SOURCES += lib/geddate/api/options.c lib/geddate/api/options.h
