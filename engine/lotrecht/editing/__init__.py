"""Edits the text of a case as the workbench's forms ask, and keeps its comments and layout."""
