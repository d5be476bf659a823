AC_INIT([gedmend], [0.1.0])
AC_CONFIG_SRCDIR([lib/gedmend/gedmend.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT

PKG_CHECK_MODULES([YAML], [yaml-0.1])
PKG_CHECK_MODULES([ZLIB], [zlib])
PKG_CHECK_MODULES([ZIP], [libzip])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [AC_MSG_WARN([cmocka is missing: "make check" needs it])])
AC_SEARCH_LIBS([iconv_open], [iconv])

AC_ARG_ENABLE([threads], [AS_HELP_STRING([--disable-threads], [convert on one core only])])
AS_IF([test "$enable_threads" != no],
      [AC_SEARCH_LIBS([pthread_create], [pthread], [AC_DEFINE([GM_THREADS], [1], [Use POSIX threads.])])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
