"""Which test keeps its level for given group sizes, from what is known before the data are seen."""
