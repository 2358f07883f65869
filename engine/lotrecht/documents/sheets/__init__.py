"""Reads CSV, xlsx, xls and ods files into sheets of cells."""
