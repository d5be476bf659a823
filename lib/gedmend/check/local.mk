lib_gedmend_libcore_la_SOURCES += lib/gedmend/check/check.c lib/gedmend/check/checker.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/check/faults.c lib/gedmend/check/rules.c lib/gedmend/check/rules.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/check/file.c lib/gedmend/check/lines.c lib/gedmend/check/oddities.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/check/structure.c lib/gedmend/check/payloads.c lib/gedmend/check/dates.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/check/pointers.c lib/gedmend/check/links.c
