"""Files to go on working with: spreadsheets, JUnit XML, and cases to fill in."""
