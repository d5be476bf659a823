lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/csv.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/digest.c lib/gedmend/report/digest.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/escape.c lib/gedmend/report/escape.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/html.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/html_row.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/jsonl.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/plain.c
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/report.c lib/gedmend/report/report.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/report/summary.c lib/gedmend/report/summary.h

# html.c includes the page's style and script as lists of bytes.
PAGE_BYTES = lib/gedmend/report/page.css.inc lib/gedmend/report/page.js.inc
LIST_BYTES = od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
BUILT_SOURCES += $(PAGE_BYTES)
CLEANFILES += $(PAGE_BYTES)
EXTRA_DIST += lib/gedmend/report/page.css lib/gedmend/report/page.js

PAGE_OBJECT = lib/gedmend/report/html.lo
$(PAGE_OBJECT): $(PAGE_BYTES)
lib/gedmend/report/page.css.inc: $(srcdir)/lib/gedmend/report/page.css
	$(AM_V_GEN)$(MKDIR_P) lib/gedmend/report && <$(srcdir)/lib/gedmend/report/page.css $(LIST_BYTES) >$@
lib/gedmend/report/page.js.inc: $(srcdir)/lib/gedmend/report/page.js
	$(AM_V_GEN)$(MKDIR_P) lib/gedmend/report && <$(srcdir)/lib/gedmend/report/page.js $(LIST_BYTES) >$@
