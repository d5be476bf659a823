# Each shell looks in these folders under /usr and /usr/local, but for Debian's zsh under /usr.
bashcompletiondir = $(datadir)/bash-completion/completions
zshcompletiondir = $(datadir)/zsh/site-functions
fishcompletiondir = $(datadir)/fish/vendor_completions.d

bashcompletion_DATA = completions/gedmend
dist_zshcompletion_DATA = completions/_gedmend
dist_fishcompletion_DATA = completions/gedmend.fish

EXTRA_DIST += completions/gedmend.bash
CLEANFILES += completions/gedmend

completions/gedmend: completions/gedmend.bash
	$(AM_V_GEN)$(MKDIR_P) completions && cat $(srcdir)/completions/gedmend.bash >$@
