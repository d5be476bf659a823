ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS)
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I$(srcdir)/lib/geddate -I$(srcdir)/lib/gedmend \
	$(YAML_CFLAGS) $(ZLIB_CFLAGS) $(ZIP_CFLAGS) $(UTF8PROC_CFLAGS) $(CMOCKA_CFLAGS)

bin_PROGRAMS =
noinst_LTLIBRARIES =
check_PROGRAMS =
TESTS = $(check_PROGRAMS)
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = LICENSE

include lib/geddate/local.mk
include lib/gedmend/local.mk
include src/local.mk
include tests/local.mk
