lib_geddate_libcore_la_SOURCES += lib/geddate/value/bounds.c
lib_geddate_libcore_la_SOURCES += lib/geddate/value/model.h
lib_geddate_libcore_la_SOURCES += lib/geddate/value/order.c
lib_geddate_libcore_la_SOURCES += lib/geddate/value/restate.c
