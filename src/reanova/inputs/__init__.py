"""What users write: the config, studies, tables of published values, and the designs that can be simulated."""
