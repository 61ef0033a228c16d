"""The empty foil. No claim has one: the foils of the conclusions are in tests/papers/foils.py."""


class Foil:
    """This changes no rate."""
