"""This layer turns the procedures' formulas and loops into cached machine code."""
