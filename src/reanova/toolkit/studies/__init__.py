"""This package reports the results of a user's own study. docs/studies.md has the formats."""
