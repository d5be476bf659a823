src_gedmend_SOURCES += src/terminal/lines.c src/terminal/lines.h
src_gedmend_SOURCES += src/terminal/progress.c src/terminal/progress.h
src_gedmend_SOURCES += src/terminal/summary.c src/terminal/summary.h
src_gedmend_SOURCES += src/terminal/terminal.c src/terminal/terminal.h
