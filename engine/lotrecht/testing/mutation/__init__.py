"""Changes the rules one thing at a time, to learn what the cases would notice."""
