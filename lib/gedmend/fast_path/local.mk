lib_gedmend_libcore_la_SOURCES += lib/gedmend/fast_path/fast_path.c lib/gedmend/fast_path/fast_path.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/fast_path/steps.c lib/gedmend/fast_path/steps.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/fast_path/triggers.c lib/gedmend/fast_path/triggers.h
