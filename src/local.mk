bin_PROGRAMS += src/gedmend
dist_man1_MANS = docs/gedmend.1
src_gedmend_LDADD = lib/gedmend/libcore.la lib/geddate/libcore.la
src_gedmend_SOURCES = src/main.c

include src/commands/local.mk
include src/files/local.mk
include src/terminal/local.mk
