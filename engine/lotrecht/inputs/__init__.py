"""Numbers, units, case files, spreadsheets and printouts, as users write them."""
