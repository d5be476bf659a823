lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/write/in_place.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/write/lines.c lib/gedmend/io/write/lines.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/write/output.c lib/gedmend/io/write/output.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/write/writer.c lib/gedmend/io/write/writer.h
