"""This package reads what users write: the config, studies, published tables, designs and data."""
