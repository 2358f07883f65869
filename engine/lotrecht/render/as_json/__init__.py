"""What each command prints with `--json`. The keys are a public contract, held by the schemas."""
