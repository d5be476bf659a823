lib_gedmend_libcore_la_SOURCES += lib/gedmend/passage/passage.h lib/gedmend/passage/down.c lib/gedmend/passage/up.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/passage/markers.c lib/gedmend/passage/markers.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/passage/originals.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/passage/pieces.c lib/gedmend/passage/pieces.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/passage/values.c lib/gedmend/passage/values.h
