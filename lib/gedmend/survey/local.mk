lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/links.c lib/gedmend/survey/links.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/plan.c lib/gedmend/survey/plan.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/skim.c lib/gedmend/survey/skim.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/subject.c lib/gedmend/survey/subject.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/survey.c lib/gedmend/survey/survey.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/tag_matching.c lib/gedmend/survey/tag_matching.h
lib_gedmend_libcore_la_SOURCES += lib/gedmend/survey/unreturned.c lib/gedmend/survey/unreturned.h
