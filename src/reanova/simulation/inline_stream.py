"""The methods of NumPy's `Generator(SFC64)` that our samplers use, for the compiler to inline.

They give NumPy's very values. They are faster because the state stays in registers, and a sign takes no branch.
"""

import math
from collections.abc import Callable
from functools import wraps
from types import MappingProxyType
from typing import Any

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload_method, register_model
from numba.np.random import _constants as ziggurat
from numpy import uint64
from numpy.random import Generator

from reanova.procedures.compiler.compiled import INLINE_OPTIONS, Vector, inlined, kernel, known_options

WORDS = 4  # of SFC64's state
Stream = Any  # points to those words
# NumPy rounds every product, so none may be fused with a sum.
INLINED = MappingProxyType({**INLINE_OPTIONS, "fastmath": False})


class _StreamType(types.CPointer):  # type: ignore[misc]
    methods: tuple[Callable[..., Any], ...] = ()  # listed so that they enter each sampler's fingerprint


register_model(_StreamType)(models.PointerModel)


@intrinsic  # type: ignore[untyped-decorator]
def _local_stream(typing: Any) -> Any:
    def allocate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return cgutils.alloca_once(builder, context.get_value_type(types.uint64), size=WORDS)

    return _StreamType(types.uint64)(), allocate


def _method(function: Callable[..., Any]) -> None:
    _StreamType.methods += (function,)
    overload_method(_StreamType, function.__name__, jit_options=known_options(INLINED))(
        wraps(function)(lambda *_: function)
    )


@_method
def random_raw(stream: Stream) -> Any:
    """Return the next 64 bits of Doty-Humphrey's small fast chaotic generator."""
    a, b, c, counter = stream[0], stream[1], stream[2], stream[3]
    bits, rotated = a + b + counter, c << uint64(24) | c >> uint64(40)
    stream[0], stream[1] = b ^ b >> uint64(11), c + (c << uint64(3))
    stream[2], stream[3] = rotated + bits, counter + uint64(1)
    return bits


@_method
def random(stream: Stream) -> float:
    """Draw a uniform variate from 0 to below 1."""
    return float(np.int64(stream.random_raw() >> uint64(11))) * 2.0**-53


@_method
def standard_normal(stream: Stream) -> float:
    """Draw a normal variate by Marsaglia and Tsang's (2000) ziggurat: the bits give a layer, sign and position."""
    while True:
        bits = stream.random_raw()
        layer, position = bits & uint64(255), bits << uint64(3) >> uint64(12)
        x: float = np.int64(position) * (1 - np.int64(bits >> uint64(7) & uint64(2))) * ziggurat.wi_double[layer]
        if position < ziggurat.ki_double[layer]:
            return x
        while layer == 0:  # the tail
            excess = -ziggurat.ziggurat_nor_inv_r * math.log1p(-stream.random())
            if -2 * math.log1p(-stream.random()) > excess * excess:
                x = ziggurat.ziggurat_nor_r + excess
                return -x if position & uint64(256) else x
        top, bottom = ziggurat.fi_double[layer - uint64(1)], ziggurat.fi_double[layer]
        if bottom + (top - bottom) * stream.random() < math.exp(-0.5 * x * x):
            return x


@_method
def standard_exponential(stream: Stream) -> float:
    """Draw an exponential variate by Marsaglia and Tsang's (2000) ziggurat."""
    while True:
        bits = stream.random_raw()
        layer, position = bits >> uint64(3) & uint64(255), bits >> uint64(11)
        x: float = np.int64(position) * ziggurat.we_double[layer]
        if position < ziggurat.ke_double[layer]:
            return x
        if layer == 0:  # the tail
            return float(ziggurat.ziggurat_exp_r - math.log1p(-stream.random()))
        top, bottom = ziggurat.fe_double[layer - uint64(1)], ziggurat.fe_double[layer]
        if bottom + (top - bottom) * stream.random() < math.exp(-x):
            return x


@_method
def standard_gamma(stream: Stream, shape: float) -> float:
    """Draw a gamma variate as Marsaglia and Tsang's (2000) cube of a normal one. The shape must be at least 1."""
    if shape == 1:
        return float(stream.standard_exponential())
    d = shape - 1 / 3
    c = 1 / math.sqrt(9 * d)
    while True:
        z = stream.standard_normal()
        root: float = 1 + c * z
        if root > 0:
            v, u = root * root * root, stream.random()
            if u < 1 - 0.0331 * (z * z) * (z * z) or math.log(u) < 0.5 * z * z + d * (1 - v + math.log(v)):
                return d * v


def compiled(fill: Callable[..., None]) -> Callable[..., None]:
    """Compile `fill(stream, values, *parameters)` into a kernel that leaves the stream where NumPy would."""
    inlined(fill, INLINED)

    @kernel
    def draw(words: Any, values: Vector, parameters: tuple[Any, ...]) -> None:
        stream = _local_stream()
        for j in range(WORDS):
            stream[j] = words[j]
        fill(stream, values, *parameters)
        for j in range(WORDS):
            words[j] = stream[j]

    def from_generator(stream: Generator, values: Vector, *parameters: Any) -> None:
        state = stream.bit_generator.state
        draw(state["state"]["state"], values, parameters)
        stream.bit_generator.state = state

    return from_generator
