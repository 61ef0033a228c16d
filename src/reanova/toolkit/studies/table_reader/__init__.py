"""This package reads the table of published values beside a study, from CSV or xlsx."""
