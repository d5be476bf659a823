# `make bench`.
