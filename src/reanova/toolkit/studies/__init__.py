"""This package reads a user's own study, and puts it in the terms of a paper. docs/studies.md has the formats."""
