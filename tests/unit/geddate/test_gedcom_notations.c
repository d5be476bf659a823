/* The 7.0, 5.5.1 and ELF notations, by example. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "notation/gedcom.h"

static const char SAME[] = "the text itself";

/* A text and its preferred spelling, or NULL and the column where it is refused. */
typedef struct row {
    geddate_type type;
    const char *text, *spelling;
    size_t column;
} row;

static const row gedcom7[] = {
    /* The specification's examples */
    {GEDDATE_DATE, "30 JAN 1649", SAME, 0},
    {GEDDATE_DATE, "6 DEC 1907", SAME, 0},
    {GEDDATE_DATE, "BET 1903 AND 1904", SAME, 0},
    {GEDDATE_DATE, "AFT 1850", SAME, 0},
    {GEDDATE_DATE, "BEF 1851", SAME, 0},
    {GEDDATE_DATE, "1 JAN 1851", SAME, 0},
    {GEDDATE_DATE, "FROM 1670 TO 1800", SAME, 0},
    {GEDDATE_DATE, "FROM GREGORIAN 1670 TO GREGORIAN 1800", "FROM 1670 TO 1800", 0},
    {GEDDATE_DATE, "FROM 1670 TO JULIAN 1800", "FROM GREGORIAN 1670 TO JULIAN 1800", 0},
    {GEDDATE_DATE, "FROM JULIAN 1670 TO 1800", "FROM JULIAN 1670 TO GREGORIAN 1800", 0},
    {GEDDATE_DATE, "1 BCE", SAME, 0},
    {GEDDATE_DATE, "", SAME, 0},
    {GEDDATE_TIME, "02:50", SAME, 0},
    {GEDDATE_TIME, "2:50", SAME, 0},
    {GEDDATE_TIME, "23:00", SAME, 0},
    {GEDDATE_TIME, "24:00:00", NULL, 1},
    {GEDDATE_AGE, "35y", SAME, 0},
    {GEDDATE_AGE, "11m", SAME, 0},
    {GEDDATE_AGE, "8w", SAME, 0},
    {GEDDATE_AGE, "21d", SAME, 0},
    {GEDDATE_AGE, "363d", SAME, 0},
    {GEDDATE_AGE, "51w 6d", SAME, 0},
    {GEDDATE_AGE, "51w", SAME, 0},
    {GEDDATE_AGE, "0y", SAME, 0},
    {GEDDATE_AGE, "> 8d", SAME, 0},
    {GEDDATE_AGE, "8w 30d", SAME, 0},
    {GEDDATE_AGE, "1y 400d", SAME, 0},
    {GEDDATE_AGE, "1y 30m", SAME, 0},
    {GEDDATE_AGE, "", SAME, 0},
    /* The rest of its grammar */
    {GEDDATE_DATE, "ABT JULIAN 15 MAR 44 BCE", SAME, 0},
    {GEDDATE_DATE, "CAL FRENCH_R 6 COMP 3", SAME, 0},
    {GEDDATE_DATE, "EST HEBREW 30 ADR 5782", SAME, 0},
    {GEDDATE_DATE, "HEBREW 7 ADR 5781", "HEBREW 7 ADS 5781", 0},
    {GEDDATE_DATE, "TO 004 APR 0996", "TO 4 APR 996", 0},
    {GEDDATE_DATE, "FROM 5 BCE TO 5", SAME, 0},
    {GEDDATE_DATE, "BET JULIAN 25 DEC 1700 AND 5 JAN 1701", "BET JULIAN 25 DEC 1700 AND GREGORIAN 5 JAN 1701",
     0},
    {GEDDATE_DATE, "BET MAR 1900 AND 1900", SAME, 0},
    {GEDDATE_DATE, "29 FEB 5 BCE", SAME, 0},
    {GEDDATE_DATE, "_CAL 36 _MON 0 _ERA", SAME, 0},
    {GEDDATE_DATE, "_CAL 4 COMP 8 BCE", SAME, 0},
    {GEDDATE_DATE, "_CAL _JAN 8 _BCE", SAME, 0},
    {GEDDATE_DATE, "__CAL __ 8", SAME, 0},
    {GEDDATE_EXACT_DATE, "24 DEC 2018", SAME, 0},
    {GEDDATE_PERIOD, "TO 1915", SAME, 0},
    {GEDDATE_PERIOD, "", SAME, 0},
    {GEDDATE_TIME, "12:02:31.250Z", SAME, 0},
    {GEDDATE_AGE, "< 01y 2m 3w 4d", "< 1y 2m 3w 4d", 0},
    /* Refusals */
    {GEDDATE_DATE, "12 Jan 1900", NULL, 4},
    {GEDDATE_DATE, "abt 1900", NULL, 1},
    {GEDDATE_DATE, "1 JAN", NULL, 6},
    {GEDDATE_DATE, "ABT", NULL, 4},
    {GEDDATE_DATE, " 1900", NULL, 1},
    {GEDDATE_DATE, "1900 ", NULL, 5},
    {GEDDATE_DATE, "ABT  1900", NULL, 5},
    {GEDDATE_DATE, "0", NULL, 1},
    {GEDDATE_DATE, "-5", NULL, 1},
    {GEDDATE_DATE, "0 JAN 1900", NULL, 1},
    {GEDDATE_DATE, "31 APR 1721", NULL, 1},
    {GEDDATE_DATE, "29 FEB 1900", NULL, 1},
    {GEDDATE_DATE, "29 FEB 4 BCE", NULL, 1},
    {GEDDATE_DATE, "30 JAN 1648/49", NULL, 12},
    {GEDDATE_DATE, "11 NIVO 6", NULL, 4},
    {GEDDATE_DATE, "FRENCH_R 6 COMP 4", NULL, 10},
    {GEDDATE_DATE, "FRENCH_R 1 BCE", NULL, 10},
    {GEDDATE_DATE, "HEBREW 30 ADR 5781", NULL, 8},
    {GEDDATE_DATE, "HEBREW 30 KSL 5781", NULL, 8},
    {GEDDATE_DATE, "1900 _ERA", NULL, 6},
    {GEDDATE_DATE, "_CAL 1 RAJ 1420", NULL, 8},
    {GEDDATE_DATE, "BET 1900", NULL, 9},
    {GEDDATE_DATE, "BET 1900 AND 1880", NULL, 14},
    {GEDDATE_DATE, "BET JULIAN 25 DEC 1700 AND 4 JAN 1701", NULL, 28},
    {GEDDATE_DATE, "100000000000000", NULL, 1},
    {GEDDATE_DATE, "(phrase)", NULL, 1},
    {GEDDATE_EXACT_DATE, "JUN 2021", NULL, 1},
    {GEDDATE_EXACT_DATE, "GREGORIAN 1 JUN 2021", NULL, 1},
    {GEDDATE_EXACT_DATE, "1 JUN 21 BCE", NULL, 1},
    {GEDDATE_PERIOD, "1900", NULL, 1},
    {GEDDATE_TIME, "23:59:60", NULL, 7},
    {GEDDATE_TIME, "12:5", NULL, 4},
    {GEDDATE_TIME, "12:00:00.", NULL, 10},
    {GEDDATE_TIME, "12:00+01:00", NULL, 6},
    {GEDDATE_AGE, ">8d", NULL, 2},
    {GEDDATE_AGE, "8", NULL, 2},
    {GEDDATE_AGE, "1m 1y", NULL, 5},
    {GEDDATE_AGE, "1y1m", NULL, 3},
    {GEDDATE_AGE, "CHILD", NULL, 1},
};

static const row gedcom551[] = {
    /* The specification's examples */
    {GEDDATE_DATE, "FROM 1904 to 1915", "FROM 1904 TO 1915", 0},
    {GEDDATE_DATE, "FROM 1904", SAME, 0},
    {GEDDATE_DATE, "TO 1915", SAME, 0},
    {GEDDATE_DATE, "bet 1904 and 1915", "BET 1904 AND 1915", 0},
    {GEDDATE_DATE, "1852", SAME, 0},
    {GEDDATE_DATE, "BET 1 JAN 1852 AND 31 DEC 1852", SAME, 0},
    {GEDDATE_DATE, "BET 1 JAN 1852 AND DEC 1852", SAME, 0},
    {GEDDATE_DATE, "BET JAN 1852 AND 31 DEC 1852", SAME, 0},
    {GEDDATE_DATE, "BET JAN 1852 AND DEC 1852", SAME, 0},
    {GEDDATE_DATE, "JAN 1920", SAME, 0},
    {GEDDATE_DATE, "BET 1 JAN 1920 AND 31 JAN 1920", SAME, 0},
    {GEDDATE_DATE, "ABT 12 MAY 1890", SAME, 0},
    {GEDDATE_DATE, "15 APR 1699/00", SAME, 0},
    /* The rest of its grammar */
    {GEDDATE_DATE, "@#DGREGORIAN@ 02 Oct 1822", "2 OCT 1822", 0},
    {GEDDATE_DATE, "@#DGREGORIAN@ 30 JAN 1648/49", SAME, 0},
    {GEDDATE_DATE, "29 FEB 1699/00", SAME, 0},
    {GEDDATE_DATE, "1850/51", SAME, 0},
    {GEDDATE_DATE, "BET @#DJULIAN@ 1861 AND 1865", SAME, 0},
    {GEDDATE_DATE, "ABT @#DFRENCH R@ 7 FLOR 9", SAME, 0},
    {GEDDATE_DATE, "@#DHEBREW@ 7 ADS 5781", "@#DHEBREW@ 7 ADR 5781", 0},
    {GEDDATE_DATE, "@#DHEBREW@ 7 ADS 5782", SAME, 0},
    {GEDDATE_DATE, "@#DROMAN@ 71", SAME, 0},
    {GEDDATE_DATE, "@#DUNKNOWN@ 1 RAJ 1420 B.C.", SAME, 0},
    {GEDDATE_DATE, "600B.C.", "600 B.C.", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 15 MAR 44 B.C.", SAME, 0},
    {GEDDATE_DATE, "INT 25 DEC 1803 (Christmas (old) Day)", SAME, 0},
    {GEDDATE_DATE, "(the winter of the flood)", SAME, 0},
    {GEDDATE_DATE, "()", SAME, 0},
    {GEDDATE_TIME, "9:05:00.25", SAME, 0},
    {GEDDATE_AGE, ">80y", "> 80y", 0},
    {GEDDATE_AGE, "1Y 2M 3D", "1y 2m 3d", 0},
    {GEDDATE_AGE, "child", "CHILD", 0},
    {GEDDATE_AGE, "< INFANT", SAME, 0},
    {GEDDATE_AGE, "STILLBORN", SAME, 0},
    /* Refusals */
    {GEDDATE_DATE, "", NULL, 1},
    {GEDDATE_DATE, "16 NOV", NULL, 7},
    {GEDDATE_DATE, "30 JAN 1648/9", NULL, 13},
    {GEDDATE_DATE, "30 JAN 1648/50", NULL, 13},
    {GEDDATE_DATE, "@#DJULIAN@ 30 JAN 1648/49", NULL, 23},
    {GEDDATE_DATE, "@#DJULIAN@29 MAY 1453", NULL, 11},
    {GEDDATE_DATE, "@#JULIAN@ 1453", NULL, 1},
    {GEDDATE_DATE, "@#DISLAMIC@ 1420", NULL, 1},
    {GEDDATE_DATE, "@#DHEBREW@ 5 B.C.", NULL, 12},
    {GEDDATE_DATE, "29 FEB 1700", NULL, 1},
    {GEDDATE_DATE, "44 BC", NULL, 3},
    {GEDDATE_DATE, "INT 1803", NULL, 9},
    {GEDDATE_DATE, "ABT 1803 (so)", NULL, 9},
    {GEDDATE_DATE, "(open", NULL, 6},
    {GEDDATE_EXACT_DATE, "@#DJULIAN@ 1 JAN 2000", NULL, 1},
    {GEDDATE_PERIOD, "(text)", NULL, 1},
    {GEDDATE_TIME, "12:00Z", NULL, 6},
    {GEDDATE_AGE, "6w", NULL, 2},
    {GEDDATE_AGE, "37", NULL, 3},
    {GEDDATE_AGE, "", NULL, 1},
};

static const row elf[] = {
    /* The specification's examples */
    {GEDDATE_DATE, "FROM @#DJULIAN@ 11 JUN 1727 TO @#DGREGORIAN@ 25 OCT 1760", SAME, 0},
    {GEDDATE_DATE, "63 B.C.", SAME, 0},
    {GEDDATE_DATE, "63 BC", "63 B.C.", 0},
    {GEDDATE_DATE, "21 JAN 1793", SAME, 0},
    {GEDDATE_DATE, "@#DJULIAN@ 29 MAY 1453", SAME, 0},
    {GEDDATE_DATE, "1 JAN", NULL, 6},
    {GEDDATE_DATE, "@#DISLAMIC@ 1 RAJ 1420", SAME, 0},
    {GEDDATE_DATE, "@#DISLAMIC@ 9 RAM 1422", SAME, 0},
    {GEDDATE_DATE, "12 AUG 2000", SAME, 0},
    {GEDDATE_DATE, "12 AUGUST 2000", SAME, 0},
    {GEDDATE_DATE, "@#DGREGORIAN@ 12 AUGUST 2000", NULL, 18},
    {GEDDATE_DATE, "29 FEB 1973", SAME, 0},
    {GEDDATE_DATE, "@#DGREGORIAN@ 29 FEB 1973", NULL, 15},
    {GEDDATE_DATE, "@#DGREGORIAN@ 29 FEB 2018", NULL, 15},
    {GEDDATE_DATE, "29 FEB 1700", SAME, 0},
    {GEDDATE_DATE, "@#DGREGORIAN@ 29 FEB 1900", NULL, 15},
    {GEDDATE_DATE, "@#DJULIAN@ 29 FEB 1900", SAME, 0},
    {GEDDATE_DATE, "@#DGREGORIAN@ 29 FEB 5 B.C.", "29 FEB 5 B.C.", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 29 FEB 5 B.C.", SAME, 0},
    {GEDDATE_DATE, "30 JAN 1649", SAME, 0},
    {GEDDATE_DATE, "30 JAN 1648/1649", "30 JAN 1648/49", 0},
    {GEDDATE_DATE, "30 JAN 1648/9", "30 JAN 1648/49", 0},
    {GEDDATE_DATE, "30 JAN 1648/49", SAME, 0},
    {GEDDATE_DATE, "12 JAN 1842/1845", "12 JAN 1842/45", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 12 JAN 1842/1845", NULL, 19},
    {GEDDATE_DATE, "@#DJULIAN@ 1740/1620", NULL, 12},
    {GEDDATE_DATE, "1616/8", "1616/008", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 1616/8", NULL, 12},
    {GEDDATE_DATE, "10 FEB 1521/22", SAME, 0},
    {GEDDATE_DATE, "1 APR 1522", SAME, 0},
    {GEDDATE_DATE, "@#DJULIAN@ 1 APR 1522/23", SAME, 0},
    {GEDDATE_DATE, "1752 A.D.", "1752", 0},
    {GEDDATE_DATE, "A.D. 1752", NULL, 1},
    {GEDDATE_DATE, "24 DEC 2018 A.D.", "24 DEC 2018", 0},
    {GEDDATE_DATE, "1 A.D.", "1", 0},
    {GEDDATE_DATE, "1 B.C.", SAME, 0},
    {GEDDATE_DATE, "25 OCT 3 HENRY_V", SAME, 0},
    {GEDDATE_DATE, "3 $昭和", SAME, 0},
    {GEDDATE_DATE, "ABT JAN 1901", SAME, 0},
    {GEDDATE_DATE, "ABT 1899", SAME, 0},
    {GEDDATE_DATE, "EST 1903", SAME, 0},
    {GEDDATE_DATE, "CAL 1898", SAME, 0},
    {GEDDATE_DATE, "EST ABT 1881", NULL, 5},
    {GEDDATE_DATE, "FROM ABT 1798 TO 2 JAN 1842", NULL, 6},
    {GEDDATE_DATE, "FROM BEF JUL 1863 TO 15 APR 1865", NULL, 6},
    {GEDDATE_DATE, "Not married", NULL, 1},
    {GEDDATE_DATE, "INT @#DJULIAN@ 18 JUN 1502 (Saturday before the Feast)", SAME, 0},
    /* The specification calls this valid, but its own rules give the Julian calendar no JUNE. */
    {GEDDATE_DATE, "INT @#DJULIAN@ 18 JUNE 1502 (Saturday before the Feast)", NULL, 19},
    {GEDDATE_DATE, "INT 25 JAN 1840 (le vingt-cinquième jour)", SAME, 0},
    {GEDDATE_DATE, "BEF 1745", SAME, 0},
    {GEDDATE_DATE, "BET 4 APR 1854 AND 3 APR 1855", SAME, 0},
    {GEDDATE_DATE, "BET 1 JAN 1898 AND 31 MAR 1898", SAME, 0},
    {GEDDATE_PERIOD, "FROM 1861 TO 1865", SAME, 0},
    {GEDDATE_PERIOD, "FROM 4 MAR 1861 TO 15 APR 1865", SAME, 0},
    {GEDDATE_PERIOD, "TO 15 APR 1865", SAME, 0},
    {GEDDATE_PERIOD, "FROM JUL 1863 TO 15 APR 1865", SAME, 0},
    {GEDDATE_PERIOD, "FROM 1 JAN 1898 TO 31 MAR 1898", SAME, 0},
    {GEDDATE_EXACT_DATE, "24 DEC 2018", SAME, 0},
    {GEDDATE_EXACT_DATE, "10 DEC 2018", SAME, 0},
    {GEDDATE_EXACT_DATE, "54 NOV 2018", NULL, 1},
    {GEDDATE_DATE, "@#DHEBREW@ 30 CSH 5779", SAME, 0},
    {GEDDATE_DATE, "@#DHEBREW@ 30 KSL 5779", SAME, 0},
    {GEDDATE_TIME, "15:30:00", SAME, 0},
    {GEDDATE_TIME, "13:52:00", SAME, 0},
    {GEDDATE_TIME, "30:00", NULL, 1},
    {GEDDATE_TIME, "24:30", NULL, 1},
    {GEDDATE_TIME, "24:00:00", SAME, 0},
    {GEDDATE_TIME, "00:00:00", SAME, 0},
    {GEDDATE_TIME, "12:56:60.800", SAME, 0},
    {GEDDATE_TIME, "12:56:59.800", SAME, 0},
    {GEDDATE_AGE, "17y", SAME, 0},
    {GEDDATE_AGE, "17Y", NULL, 3},
    {GEDDATE_AGE, "15y 2m", SAME, 0},
    {GEDDATE_AGE, "15 2m", NULL, 3},
    {GEDDATE_AGE, "42", "42y", 0},
    {GEDDATE_AGE, "58", "58y", 0},
    {GEDDATE_AGE, "40y", SAME, 0},
    {GEDDATE_AGE, "2", "2y", 0},
    {GEDDATE_AGE, "2m", SAME, 0},
    {GEDDATE_AGE, "02y", "2y", 0},
    {GEDDATE_AGE, "2y0m", "2y 0m", 0},
    {GEDDATE_AGE, "24m", SAME, 0},
    {GEDDATE_AGE, "0y 2m", SAME, 0},
    {GEDDATE_AGE, "> 21y", SAME, 0},
    {GEDDATE_AGE, "< 52y", SAME, 0},
    {GEDDATE_AGE, "CHILD", SAME, 0},
    {GEDDATE_AGE, "INFANT", SAME, 0},
    {GEDDATE_AGE, "STILLBORN", SAME, 0},
    /* The rest of its grammar */
    {GEDDATE_DATE, "ABT \t 04  APR 0996A.D.", "ABT 4 APR 996", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 25 DEC 1067/6", "@#DJULIAN@ 25 DEC 1067/66", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 1699/0", "@#DJULIAN@ 1699/00", 0},
    {GEDDATE_DATE, "@#DJULIAN@ 45/44 B.C.", SAME, 0},
    {GEDDATE_DATE, "@#DBYZANTINE@ 7000/7016", SAME, 0},
    {GEDDATE_DATE, "@#DX@ -15/-14", "@#DX@ -15/14", 0},
    {GEDDATE_DATE, "@#DX@ 0", SAME, 0},
    {GEDDATE_DATE, "6DEC.0", "6 DEC.0", 0},
    {GEDDATE_DATE, "@#DISLAMIC@ 1420 AH", "@#DISLAMIC@ 1420 A.H.", 0},
    {GEDDATE_DATE, "@#DUNKNOWN@ 1420", SAME, 0},
    {GEDDATE_DATE, "@#DHEBREW@ 1 TSH 5779 A.M.", "@#DHEBREW@ 1 TSH 5779", 0},
    {GEDDATE_DATE, "@#DHEBREW@ 5778/79", SAME, 0},
    {GEDDATE_DATE, "@#DHEBREW@ 7 ADS 5781", "@#DHEBREW@ 7 ADR 5781", 0},
    {GEDDATE_DATE, "FROM 63 BC TO 14 AD", "FROM 63 B.C. TO 14", 0},
    {GEDDATE_EXACT_DATE, "01 APR 0999", "1 APR 0999", 0},
    {GEDDATE_TIME, "15:30", "15:30:00", 0},
    {GEDDATE_TIME, "15:30:00-03:30", SAME, 0},
    {GEDDATE_TIME, "15:30:00Z", SAME, 0},
    {GEDDATE_AGE, "<5", "< 5y", 0},
    /* Refusals */
    {GEDDATE_DATE, "@#DGREGORIAN@ 1648/49", NULL, 15},
    {GEDDATE_DATE, "@#DFRENCH R@ 3/4", NULL, 14},
    {GEDDATE_DATE, "@#DFRENCH R@ 3 A.D.", NULL, 16},
    {GEDDATE_DATE, "@#DFRENCH R@ 1 FERV 2", NULL, 16},
    {GEDDATE_DATE, "@#DFRENCH  R 1", NULL, 14},
    {GEDDATE_DATE, "@#DHEBREW@ 5 B.C.", NULL, 12},
    {GEDDATE_DATE, "@#DJULIAN@ 0", NULL, 12},
    {GEDDATE_DATE, "@#DJULIAN@ 5 A.M.", NULL, 14},
    {GEDDATE_DATE, "@#DX@ 1 ZONE 5", NULL, 9},
    {GEDDATE_DATE, "@#DX@ 1648/1648", NULL, 12},
    {GEDDATE_DATE, "5 AT", NULL, 2},
    {GEDDATE_DATE, "44 BCE", NULL, 3},
    {GEDDATE_DATE, "(a (b))", NULL, 4},
    {GEDDATE_DATE, "BET 1900 AND 1880", NULL, 14},
    {GEDDATE_EXACT_DATE, "1 JAN 999", NULL, 1},
    {GEDDATE_EXACT_DATE, "1 JAN 2000 A.D.", NULL, 1},
    {GEDDATE_TIME, "2:50", NULL, 1},
    {GEDDATE_TIME, "24:00:00.1", NULL, 1},
    {GEDDATE_TIME, "12:00+24:00", NULL, 6},
    {GEDDATE_AGE, "> CHILD", NULL, 3},
};

/* NULL where the conversion is impossible. */
static const struct {
    geddate_type type;
    geddate_notation from, to;
    unsigned losses;
    const char *text, *converted;
} conversions[] = {
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_DUAL_YEAR, "30 JAN 1648/49",
     "JULIAN 30 JAN 1649"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_DUAL_YEAR, "@#DGREGORIAN@ 30 JAN 1648/49",
     "30 JAN 1649"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_DUAL_YEAR, "1699/00", "BET 1699 AND 1700"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_DUAL_YEAR, "AFT 1850/51", "AFT 1850"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_DUAL_YEAR | GEDDATE_LOST_PRECISION,
     "29 FEB 1851/52", "BET FEB 1851 AND 29 FEB 1852"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_PHRASE, "INT 1803 (about then)", "1803"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, 0, "(unknown)", NULL},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, 0, "@#DROMAN@ 71 B.C.", "_ROMAN 71 BCE"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_7_0, 0, "@#DHEBREW@ 7 ADR 5781", "HEBREW 7 ADS 5781"},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_UNITS, "CHILD", "< 8y"},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_UNITS, "STILLBORN", "0y"},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_7_0, 0, "> CHILD", NULL},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_7_0, GEDDATE_LOST_UNITS, "< CHILD", "< 8y"},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_ELF, GEDDATE_LOST_UNITS, "< INFANT", "< 1y"},
    {GEDDATE_AGE, GEDDATE_5_5_1, GEDDATE_ELF, 0, "< STILLBORN", NULL},
    {GEDDATE_EXACT_DATE, GEDDATE_7_0, GEDDATE_ELF, 0, "1 JAN 10000", NULL},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_ELF, 0, "30 JAN 1648/49", "@#DJULIAN@ 30 JAN 1648/49"},
    {GEDDATE_DATE, GEDDATE_5_5_1, GEDDATE_ELF, GEDDATE_LOST_PHRASE, "(a (b))", "(a [b])"},
    {GEDDATE_TIME, GEDDATE_5_5_1, GEDDATE_ELF, 0, "2:50", "02:50:00"},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_5_5_1, 0, "", NULL},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_5_5_1, 0, "_ROMAN 71", "@#DROMAN@ 71"},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_5_5_1, 0, "_MAYAN 71", NULL},
    {GEDDATE_AGE, GEDDATE_7_0, GEDDATE_5_5_1, GEDDATE_LOST_UNITS, "1y 6w 1d", "1y 43d"},
    {GEDDATE_AGE, GEDDATE_7_0, GEDDATE_5_5_1, 0, "", NULL},
    {GEDDATE_TIME, GEDDATE_7_0, GEDDATE_5_5_1, GEDDATE_LOST_ZONE, "14:30Z", "14:30"},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, 0, "_MY_CAL 1 _RAJ 1420 _AH", "@#DMY CAL@ 1 RAJ 1420 A.H."},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, 0, "_JULIAN 1420", NULL},
    {GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, 0, "_FRENCH_R 3", NULL},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_7_0, 0, "@#DISLAMIC@ 1 RAJ 1420 A.H.", "_ISLAMIC 1 _RAJ 1420 _AH"},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_7_0, 0, "29 FEB 1700", "_UNKNOWN 29 FEB 1700"},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_7_0, 0, "@#DX@ -5", NULL},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_7_0, 0, "3 $昭和", NULL},
    {GEDDATE_TIME, GEDDATE_ELF, GEDDATE_7_0, GEDDATE_LOST_TIME, "24:00:00", "23:59:59"},
    {GEDDATE_TIME, GEDDATE_ELF, GEDDATE_7_0, GEDDATE_LOST_TIME, "23:59:60Z", "23:59:59Z"},
    {GEDDATE_TIME, GEDDATE_ELF, GEDDATE_7_0, 0, "12:00:00+00:00", "12:00:00Z"},
    {GEDDATE_TIME, GEDDATE_ELF, GEDDATE_7_0, GEDDATE_LOST_ZONE, "12:00:00+01:00", "12:00:00"},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_5_5_1, 0, "@#DJULIAN@ 30 JAN 1648/9", "30 JAN 1648/49"},
    {GEDDATE_DATE, GEDDATE_ELF, GEDDATE_5_5_1, GEDDATE_LOST_DUAL_YEAR, "@#DJULIAN@ 25 DEC 1067/66",
     "@#DJULIAN@ 25 DEC 1066"},
};

static void check_rows(geddate_notation notation, const row *rows, size_t count)
{
    for (const row *r = rows; r < rows + count; r++) {
        char found[128];
        geddate_result result;
        geddate_status status = geddate_convert(r->type, notation, notation, r->text, strlen(r->text), found,
                                                sizeof found, &result);
        const char *wanted = r->spelling == SAME ? r->text : r->spelling ? r->spelling : "";
        if (status != (r->spelling ? GEDDATE_OK : GEDDATE_INVALID) || strcmp(found, wanted) != 0 ||
            result.column != r->column || result.losses != 0 ||
            (*result.cause == '\0') != (status == GEDDATE_OK))
            fail_msg("'%s' gave '%s', column %zu: %s", r->text, found, result.column, result.cause);
    }
}

static void reads_and_writes_gedcom7(void **state)
{
    (void)state;
    check_rows(GEDDATE_7_0, gedcom7, GD_COUNT(gedcom7));
}

static void reads_and_writes_gedcom551(void **state)
{
    (void)state;
    check_rows(GEDDATE_5_5_1, gedcom551, GD_COUNT(gedcom551));
}

static void reads_and_writes_elf(void **state)
{
    (void)state;
    check_rows(GEDDATE_ELF, elf, GD_COUNT(elf));
}

static void conversions_say_what_they_lose(void **state)
{
    (void)state;
    for (size_t i = 0; i < GD_COUNT(conversions); i++) {
        const char *text = conversions[i].text;
        const char *wanted = conversions[i].converted;
        char found[128];
        geddate_result result;
        geddate_status status = geddate_convert(conversions[i].type, conversions[i].from, conversions[i].to,
                                                text, strlen(text), found, sizeof found, &result);
        if (status != (wanted ? GEDDATE_OK : GEDDATE_IMPOSSIBLE) ||
            strcmp(found, wanted ? wanted : "") != 0 || result.losses != conversions[i].losses)
            fail_msg("'%s' gave '%s', losses %#x: %s", text, found, result.losses, result.cause);
    }
}

static void the_short_path_takes_only_plain_dates(void **state)
{
    static const char *const rows[][2] = {
        {"  05 aug   0901 ", "5 AUG 901"},
        {"Abt 1850", "ABT 1850"},
        {"mar 1850", "MAR 1850"},
        {"29 FEB 2000", "29 FEB 2000"},
        {"from 28 Feb 1900 to 31 Dec 1999", "FROM 28 FEB 1900 TO 31 DEC 1999"},
        {"29 FEB 1900", ""},
        {"31 APR 1900", ""},
        {"0 APR 1900", ""},
        {"100 APR 1900", ""},
        {"30 MAR 36", ""},
        {"36", ""},
        {"18500", ""},
        {"1 MARCH 1900", ""},
        {"BET 1900", ""},
        {"BET 1900 AND 1899", ""},
        {"BET 1900 TO 1901", ""},
        {"ABT ABT 1900", ""},
        {"1900 BC", ""},
        {"1900/01", ""},
        {" ", ""},
    };
    (void)state;
    for (size_t i = 0; i < GD_COUNT(rows); i++) {
        char found[GD_PLAIN_SIZE];
        found[gd_respell_plain(gd_text_of(rows[i][0]), found)] = '\0';
        assert_string_equal(found, rows[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_and_writes_gedcom7),
        cmocka_unit_test(reads_and_writes_gedcom551),
        cmocka_unit_test(reads_and_writes_elf),
        cmocka_unit_test(conversions_say_what_they_lose),
        cmocka_unit_test(the_short_path_takes_only_plain_dates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
