lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/downgrade.c lib/gedmend/convert/downgrade/downgrade.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/markers.c lib/gedmend/convert/downgrade/markers.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/name_pieces.c lib/gedmend/convert/downgrade/name_pieces.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/original_ids.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/spellings.c lib/gedmend/convert/downgrade/spellings.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/downgrade/upgrade.c
