# `make abi-check` in a build with -g and shared libraries; `make abi-release` for a release.
abi-check abi-release: $(lib_LTLIBRARIES)
	$(AM_V_at)$(SHELL) $(srcdir)/tests/abi/abi.sh $(@:abi-%=%) .

EXTRA_DIST += tests/abi/abi.sh tests/abi/libgeddate.abi tests/abi/libgedmend.abi

.PHONY: abi-check abi-release
