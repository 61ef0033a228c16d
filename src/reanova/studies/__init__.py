"""A user's own study: its file, the published values beside it, and its results. docs/studies.md has the formats."""
