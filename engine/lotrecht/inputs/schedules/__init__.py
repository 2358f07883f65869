"""Wall schedules: one wall a row, one quantity a column."""
