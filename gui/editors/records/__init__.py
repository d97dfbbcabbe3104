"""What the People and Shifts pages are built from: tables of records, calendars and small dialogs."""
