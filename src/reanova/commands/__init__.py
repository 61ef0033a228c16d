"""What the commands `reanova audit` and `reanova run` do, once cli.py has read their arguments."""
