# The checks of configure.ac that Autoconf does not have.

# GM_FIND_LIBS(VARIABLE, WHAT, CANDIDATES, HEADER, BODY, [IF-FOUND], [IF-NOT])
# Sets VARIABLE to the flag that BODY needs in order to link, which may be none. Unlike AC_SEARCH_LIBS, it leaves
# LIBS alone, so that libgeddate needs libc only, and it goes through HEADER, where GNU libiconv renames its functions.
AC_DEFUN([GM_FIND_LIBS], [
AC_CACHE_CHECK([for $2], [gm_cv_$1], [
  gm_cv_$1=no
  gm_saved_libs=$LIBS gm_saved_cflags=$CFLAGS
  test "$GCC" = yes && CFLAGS="$CFLAGS -w"
  for gm_flag in '' $3; do
    LIBS="$gm_flag $gm_saved_libs"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <$4>]], [[$5]])], [gm_cv_$1=${gm_flag:-yes}; break])
  done
  LIBS=$gm_saved_libs CFLAGS=$gm_saved_cflags])
AS_CASE([$gm_cv_$1], [yes | no], [$1=], [$1=$gm_cv_$1])
AC_SUBST([$1])
AS_IF([test "$gm_cv_$1" != no], [$6], [$7])])

# GM_PROG_PRELINK
# Sets PRELINK to a command that merges objects into one whose symbols OBJCOPY can make local, or to "no".
AC_DEFUN([GM_PROG_PRELINK], [
AC_CHECK_TOOLS([OBJCOPY], [objcopy llvm-objcopy], [false])
AC_CACHE_CHECK([how to hide the internal symbols of static libraries], [gm_cv_prelink], [
  gm_cv_prelink=no
  AC_COMPILE_IFELSE(
    [AC_LANG_SOURCE([[int gm_probe(void); int gm_probe(void) { return 0; }]])],
    [for gm_prelink in "$CC -r -nostdlib" "$CC -r -nostdlib -flinker-output=nolto-rel"; do
       if { $gm_prelink -o conftest.all.o conftest.$OBJEXT && $OBJCOPY --wildcard -G 'other_*' conftest.all.o &&
            $NM conftest.all.o | $GREP ' t _*gm_probe'; } >&AS_MESSAGE_LOG_FD 2>&1; then
         gm_cv_prelink=$gm_prelink
         break
       fi
     done
     rm -f conftest.all.o])])
AC_SUBST([PRELINK], [$gm_cv_prelink])])

# GM_LINKER_WRAP
# Sets the conditional CAN_WRAP if the linker lets a test stand between the library and malloc().
AC_DEFUN([GM_LINKER_WRAP], [
AC_CACHE_CHECK([whether the linker has --wrap], [gm_cv_wrap], [
  gm_saved_ldflags=$LDFLAGS
  LDFLAGS="$LDFLAGS -Wl,--wrap=gm_probe"
  AC_LINK_IFELSE([AC_LANG_PROGRAM()], [gm_cv_wrap=yes], [gm_cv_wrap=no])
  LDFLAGS=$gm_saved_ldflags])
AM_CONDITIONAL([CAN_WRAP], [test "$gm_cv_wrap" = yes])])
