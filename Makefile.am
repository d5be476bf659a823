ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS)
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I$(srcdir)/lib/geddate -I$(srcdir)/lib/gedmend -I$(srcdir)/src \
	$(YAML_CFLAGS) $(ZLIB_CFLAGS) $(ZIP_CFLAGS) $(UTF8PROC_CFLAGS) $(CMOCKA_CFLAGS) $(SYSTEM_CPPFLAGS)

# Compile each file once: the static libraries are made of the same objects as the shared ones.
AM_LIBTOOLFLAGS = --tag=disable-static

bin_PROGRAMS =
noinst_LTLIBRARIES =
check_PROGRAMS =
TESTS = $(check_PROGRAMS)
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = bootstrap

include lib/geddate/local.mk
include lib/gedmend/local.mk
include rules/local.mk
include src/local.mk
include tests/local.mk

include completions/local.mk
include packaging/local.mk

# Builds with other flags, each in a folder of its own inside this one.
CONFIGURE_IN = $(SHELL) '$(abs_srcdir)/packaging/configure-in.sh'

coverage:
	$(AM_V_at)$(CONFIGURE_IN) coverage.build --disable-shared CC=gcc CFLAGS='-O0 -g --coverage -fprofile-update=atomic'
	$(AM_V_at)find coverage.build '(' -name '*.gcda' -o -name '*conftest.gcno' ')' -exec rm {} +
	$(AM_V_at)cd coverage.build && CPU_SECONDS=120 $(MAKE) $(AM_MAKEFLAGS) check
	$(AM_V_at)cd coverage.build && $(MKDIR_P) html && gcovr --root "$$(cd '$(abs_srcdir)' && pwd -P)" \
		--filter '.*/lib/ged(date|mend)/' --html-details html/index.html --txt - .

clean-local:
	rm -rf bench.files.* coverage.build deb.build fuzz.build

.PHONY: coverage
