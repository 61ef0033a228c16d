"""Forked workers all inherit the same generators, so these are reseeded before users' functions draw from them."""

import gc
import random
from collections.abc import Callable

from numpy.random import BitGenerator, RandomState, SeedSequence


def reseeder() -> Callable[[int], None]:
    """Return a function that moves every generator of this process to a stream of its own for the given key.

    The streams derive from the present states, so a seeded NumPy generator gives the same numbers in every run.
    """
    # A function may reach its generator through a global, a closure, an object or a library, so all are collected.
    found = [each for each in gc.get_objects() if issubclass(type(each), BitGenerator | RandomState | random.Random)]
    of_numpy = [(each, each.random_raw(4).tolist()) for each in found if isinstance(each, BitGenerator)]
    of_python = [(each, each.getrandbits(128)) for each in found if isinstance(each, random.Random)]
    legacy = [each for each in found if isinstance(each, RandomState)]

    def reseed(key: int) -> None:
        for bits, entropy in of_numpy:
            bits.state = type(bits)(SeedSequence(entropy, spawn_key=(key,))).state
        for generator, number in of_python:
            generator.seed(f"{number}|{key}")
        for each in legacy:  # it may hold a normal variate in reserve
            each.set_state({**each.get_state(legacy=False), "has_gauss": 0})

    return reseed
