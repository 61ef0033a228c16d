"""A logarithm that the compiler can vectorise. The C library's takes one value at a time."""

import math

import numpy as np

from reanova.procedures.compiler.compiled import Vector, inlined, kernel

FRACTION_BITS = 52
ROOT_HALF_BITS = int(np.float64(math.sqrt(0.5)).view(np.int64))
SMALLEST_NORMAL = 2.0**-1022
LOG_2 = math.log(2)


@inlined
def log(x: float) -> float:
    """Compute log x to within two units in the last place, or NaN unless x is positive and finite."""
    is_tiny = x < SMALLEST_NORMAL
    bits = np.float64(x * 2.0**54 if is_tiny else x).view(np.int64)
    # x = m 2^e with m between √½ and √2, and log m = 2 artanh s.
    e = (bits - ROOT_HALF_BITS) >> FRACTION_BITS
    m = np.int64(bits - (e << FRACTION_BITS)).view(np.float64)
    s = (m - 1) / (m + 1)
    z = s * s
    z2 = z * z
    odd = 2 / 3 + z2 * (2 / 7 + z2 * (2 / 11 + z2 * (2 / 15 + z2 * (2 / 19))))
    even = 2 / 5 + z2 * (2 / 9 + z2 * (2 / 13 + z2 * (2 / 17)))
    exponent = np.float64(np.int32(e)) - (54.0 if is_tiny else 0.0)
    result: float = exponent * LOG_2 + (2 * s + s * z * (odd + z * even))
    return result if (x > 0) & (x < math.inf) else math.nan


@inlined
def log1p(x: float) -> float:
    """Compute log(1 + x). The second term puts back what 1 + x rounds away."""
    return log(1 + x) + (x - ((1 + x) - 1)) / (1 + x)


def logs(values: Vector) -> Vector:
    """Take the logarithm of each entry of an array of any shape."""
    return _logs(values.ravel()).reshape(values.shape)


@kernel
def _logs(values: Vector) -> Vector:
    result = np.empty(len(values))
    for i in range(len(values)):
        result[i] = log(values[i])
    return result
