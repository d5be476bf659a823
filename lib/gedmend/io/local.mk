include lib/gedmend/io/gedzip/local.mk
include lib/gedmend/io/read/local.mk
include lib/gedmend/io/stream/local.mk
include lib/gedmend/io/write/local.mk
