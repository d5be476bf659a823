# Follows the GEDCOM 7.0 specification's own examples where gedmend's defaults differ from them.
# Use it when the output must agree with that of other converters.
extends: default

dates:
  # 30 JAN 1648/49 becomes 30 JAN 1649, with no calendar. A program will take that as Gregorian, ten days
  # before the day that was meant.
  dual_year: later
