"""All Python that knows what a wall is. The rest of the engine knows only rules."""
