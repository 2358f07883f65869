"""What holds for every wall. Each property maps a wall to the observations made on it."""
