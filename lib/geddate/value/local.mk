lib_geddate_libcore_la_SOURCES += lib/geddate/value/bounds.c
lib_geddate_libcore_la_SOURCES += lib/geddate/value/order.c
lib_geddate_libcore_la_SOURCES += lib/geddate/value/parts.c lib/geddate/value/parts.h
lib_geddate_libcore_la_SOURCES += lib/geddate/value/restate.c
lib_geddate_libcore_la_SOURCES += lib/geddate/value/value.h
