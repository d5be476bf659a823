noinst_LTLIBRARIES += lib/gedmend/libcore.la
lib_gedmend_libcore_la_LIBADD = $(YAML_LIBS) $(ZLIB_LIBS) $(UTF8PROC_LIBS) $(ICONV_LIBS) $(THREAD_LIBS)
lib_gedmend_libcore_la_SOURCES = lib/gedmend/gedmend.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/support/buffer.c lib/gedmend/support/buffer.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/support/error.c lib/gedmend/support/error.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/support/text.c lib/gedmend/support/text.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/charset/charset.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/policy/policy.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/rules/catalog.c lib/gedmend/rules/catalog.h lib/gedmend/rules/catalog.def
lib_gedmend_libcore_la_SOURCES += lib/gedmend/stream/input.h
include lib/gedmend/report/local.mk
