bin_PROGRAMS += src/gedmend
src_gedmend_LDADD = lib/gedmend/libcore.la lib/geddate/libcore.la
src_gedmend_SOURCES = src/main.c src/commands.h
src_gedmend_SOURCES += src/options.c src/options.h
src_gedmend_SOURCES += src/suggest.c src/suggest.h
src_gedmend_SOURCES += src/terminal.c src/terminal.h
# src_gedmend_SOURCES += src/rules.c
