lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/ages.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/date_reading.c lib/gedmend/convert/dates/date_reading.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/date_writing.c lib/gedmend/convert/dates/date_writing.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/dates.c lib/gedmend/convert/dates/dates.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/not_married.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/times.c lib/gedmend/convert/dates/times.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/convert/dates/value_text.c lib/gedmend/convert/dates/value_text.h
