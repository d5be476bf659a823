lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/walk/rules.c lib/gedmend/convert/walk/rules.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/walk/walk.c lib/gedmend/convert/walk/walk.h
