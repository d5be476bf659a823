lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/gedzip/archive.c lib/gedmend/io/gedzip/archive.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/gedzip/media.c lib/gedmend/io/gedzip/media.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/gedzip/paths.c lib/gedmend/io/gedzip/paths.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/io/gedzip/zip_writer.c lib/gedmend/io/gedzip/zip_writer.h
