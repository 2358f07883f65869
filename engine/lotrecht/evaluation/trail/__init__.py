"""Orders and names the recorded values, and writes out how each was derived."""
