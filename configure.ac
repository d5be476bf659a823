AC_INIT([gedmend], [0.1.0])
AC_CONFIG_SRCDIR([lib/gedmend/gedmend.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT

PKG_CHECK_MODULES([YAML], [yaml-0.1])
PKG_CHECK_MODULES([ZLIB], [zlib])
PKG_CHECK_MODULES([ZIP], [libzip])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [AC_MSG_WARN([cmocka is missing: "make check" needs it])])

GM_FIND_LIBS([ICONV_LIBS], [iconv], [-liconv], [iconv.h], [return iconv_close(iconv_open("UTF-8", "CP1252"));],
             [], [AC_MSG_ERROR([iconv is missing])])

AC_ARG_ENABLE([threads], [AS_HELP_STRING([--disable-threads], [convert on one core only])])
AS_IF([test "$enable_threads" != no],
      [GM_FIND_LIBS([THREAD_LIBS], [POSIX threads], [-pthread -lpthread], [pthread.h],
                    [pthread_t thread; return pthread_create(&thread, 0, 0, 0) || pthread_join(thread, 0);],
                    [AC_DEFINE([GM_THREADS], [1], [Use POSIX threads.])])])

# Under _XOPEN_SOURCE alone, macOS hides mkdtemp() and the number of processors.
AS_CASE([$host_os], [darwin*], [AC_SUBST([SYSTEM_CPPFLAGS], [-D_DARWIN_C_SOURCE])])

GM_PROG_PRELINK
GM_LINKER_WRAP

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
