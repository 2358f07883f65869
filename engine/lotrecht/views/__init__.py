"""What is said of a check, an audit or a diff, apart from how it looks."""
