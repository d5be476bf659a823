TESTS += tests/install/installed.sh
EXTRA_DIST += tests/install/installed.sh
TESTS_ENVIRONMENT = MAKE='$(MAKE)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' NM='$(NM)' \
	PKG_CONFIG='$(PKG_CONFIG)' PRELINK='$(PRELINK)' BINDIR='$(bindir)' LIBDIR='$(libdir)' INCLUDEDIR='$(includedir)'
