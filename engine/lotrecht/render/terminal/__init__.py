"""What each command prints on the screen."""
