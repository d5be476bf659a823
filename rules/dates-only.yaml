# Mends dates, ages and times, and nothing else.
# Every other line is copied byte for byte, valid or not, so the file goes back into the program that made it
# with all of that program's own tags in place.
extends: default

# Stay in the GEDCOM version that the file declares.
target: same
scope: dates
