check_PROGRAMS += tests/unit/geddate/test_calendars
check_PROGRAMS += tests/unit/geddate/test_date_values
check_PROGRAMS += tests/unit/geddate/test_gedcom_notations
check_PROGRAMS += tests/unit/geddate/test_lenient
check_PROGRAMS += tests/unit/geddate/test_notation_properties
check_PROGRAMS += tests/unit/geddate/test_notation_tables
check_PROGRAMS += tests/unit/geddate/test_parts
check_PROGRAMS += tests/unit/geddate/test_vocabulary
