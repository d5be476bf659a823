# What gets installed beside the program: the two libraries and the manual; and the Debian package.

# Libtool versions are current:revision:age. At each release, revision + 1; but if the interface grew, current + 1,
# revision 0 and age + 1. Nothing is ever taken out of an interface.
lib_LTLIBRARIES = lib/geddate/libgeddate.la lib/gedmend/libgedmend.la
include_HEADERS = lib/geddate/geddate.h lib/gedmend/gedmend.h

lib_geddate_libgeddate_la_SOURCES =
lib_geddate_libgeddate_la_LIBADD = lib/geddate/libcore.la
lib_geddate_libgeddate_la_LDFLAGS = -no-undefined -version-info 1:0:1
lib_geddate_libgeddate_la_LIBTOOLFLAGS =

# It holds a private copy of the date library, whose model its date rules work on.
lib_gedmend_libgedmend_la_SOURCES =
lib_gedmend_libgedmend_la_LIBADD = lib/gedmend/libcore.la lib/geddate/libcore.la
lib_gedmend_libgedmend_la_LDFLAGS = -no-undefined -version-info 1:0:1 -export-symbols-regex '^gedmend_'
lib_gedmend_libgedmend_la_LIBTOOLFLAGS =

install-exec-hook:
	AR='$(AR)' OBJCOPY='$(OBJCOPY)' PRELINK='$(PRELINK)' RANLIB='$(RANLIB)' \
		$(SHELL) $(srcdir)/packaging/localize.sh '$(DESTDIR)$(libdir)/libgeddate.a' '$(DESTDIR)$(libdir)/libgedmend.a'

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = packaging/geddate.pc packaging/gedmend.pc
CLEANFILES += $(pkgconfig_DATA)

$(pkgconfig_DATA): Makefile $(srcdir)/packaging/geddate.pc.in $(srcdir)/packaging/gedmend.pc.in
	$(AM_V_GEN)$(MKDIR_P) packaging && sed -e 's|[@]prefix@|$(prefix)|' -e 's|[@]VERSION@|$(VERSION)|' \
		-e 's|[@]libdir@|$(libdir)|' -e 's|[@]includedir@|$(includedir)|' -e 's|dir=$(prefix)/|dir=$${prefix}/|' \
		-e 's|[@]PRIVATE_LIBS@|$(lib_gedmend_libcore_la_LIBADD)|' $(srcdir)/$@.in >$@

EXTRA_DIST += packaging/configure-in.sh packaging/localize.sh packaging/geddate.pc.in packaging/gedmend.pc.in
EXTRA_DIST += packaging/debian

dist_doc_DATA = README.md LICENSE

examplesdir = $(docdir)/examples
dist_examples_DATA = examples/convert.c examples/dates.c examples/messy.ged

# Every page and picture in docs/, without a list to keep.
EXTRA_DIST += docs
EACH_PAGE = for page in $(srcdir)/docs/*.md $(srcdir)/docs/*.png; do test -f "$$page" || continue;

install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(docdir)/docs'
	$(EACH_PAGE) $(INSTALL_DATA) "$$page" '$(DESTDIR)$(docdir)/docs' || exit; done

uninstall-local:
	$(EACH_PAGE) rm -f '$(DESTDIR)$(docdir)/docs/'"$${page##*/}"; done

# From the tarball, as a distribution would. The package lands in this folder.
deb: dist
	rm -rf deb.build && mkdir deb.build
	gzip -dc $(distdir).tar.gz | (cd deb.build && tar xf -)
	cd deb.build/$(distdir) && cp -R packaging/debian debian && chmod -R u+w debian && chmod +x debian/rules && \
		sed -e 's|[@]VERSION@|$(VERSION)|' -e "s|[@]DATE@|$$(date -R -r configure.ac)|" \
			debian/changelog.in >debian/changelog && \
		MAKEFLAGS= MAKELEVEL= DEB_BUILD_OPTIONS="$${DEB_BUILD_OPTIONS-nocheck noautodbgsym}" dpkg-buildpackage -b -us -uc
	mv deb.build/*.deb .
	rm -rf deb.build

CLEANFILES += $(PACKAGE)_*.deb
.PHONY: deb
