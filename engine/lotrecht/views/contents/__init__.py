"""What a report says: results, arranged as a `Document`."""
