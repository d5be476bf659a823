# Lets `make TARGET` in a checkout's root reach the folder that ./bootstrap builds in.
ifneq ($(wildcard Makefile),)
include Makefile
else
GOALS := $(or $(MAKECMDGOALS),all)
.PHONY: $(GOALS) in-build
$(GOALS): in-build ; @:
in-build:
	@test -f build/Makefile || ./bootstrap
	@$(MAKE) --no-print-directory -C build $(GOALS) $(if $(INPUT),INPUT='$(abspath $(INPUT))')
endif
