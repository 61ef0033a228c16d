"""Distributions with mean 0 and variance 1 are read from names such as `normal`, `t(5)`, `mirrored_beta(6, 1.5)`."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError, at, normalised, resolve, unknown
from reanova.procedures.compiler.compiled import Vector
from reanova.simulation.families import FAMILIES

MIRRORED = "mirrored_"
# Without spaces, hyphens or capitals. None of them is also used for another distribution.
OTHER_NAMES = {
    "normal": ("gaussian", "gauss", "norm", "standardnormal"),
    "uniform": ("rectangular", "unif"),
    "exponential": ("exp", "expon"),
    "laplace": ("doubleexponential", "doubleexp", "laplacian"),
    "t": ("student", "studentt", "student'st", "student’st", "studentst"),
    "chi_square": ("chisquared", "chisq", "chi2", "chi²", "χ2", "χ²"),
    "lognormal": ("lognorm", "lnorm"),
    "logistic": ("logis",),
    "skew_normal": ("skewnorm", "azzalini"),
    "g_and_h": ("gh", "g&h", "tukeygandh", "tukeygh"),
    "discrete": ("likert", "ratings", "ordinal"),
}
# A letter alone may be anything, such as a sample size, so it names a family only before parameters: N(0, 1).
LETTERS = {"n": "normal", "u": "uniform"}
# These parameters give the standard form in every convention, so they state no mean or variance of a group.
STANDARD_FORMS = {"normal": (0, 1), "uniform": (0, 1), "exponential": (1,), "laplace": (0, 1), "logistic": (0, 1)}
# These are often written with a location or a scale, which standardising would remove.
LONG_FORMS = {
    "lognormal": ("mu", "sigma"),
    "gamma": ("shape", "scale"),
    "weibull": ("shape", "scale"),
    "skew_normal": ("location", "scale", "shape"),
}
# Families that have no name here, with their names in scipy.stats.
ONLY_IN_SCIPY = {
    **{name: name for name in ("poisson", "bernoulli", "binom", "nbinom", "cauchy", "pareto", "rayleigh")},
    "pois": "poisson",
    "binomial": "binom",
    "negativebinomial": "nbinom",
    "geometric": "geom",
    "gumbel": "gumbel_r",
    "halfnormal": "halfnorm",
    "triangular": "triang",
}


class Distribution(NamedTuple):
    family: str
    parameters: tuple[float, ...] = ()
    is_mirrored: bool = False

    @property
    def name(self) -> str:
        arguments = ", ".join(f"{parameter:.15g}" for parameter in self.parameters)
        name = f"{self.family}({arguments})" if arguments else self.family
        return MIRRORED + name if self.is_mirrored else name

    @property
    def has_ties(self) -> bool:
        return self.family == "discrete"

    def fill(self, stream: Generator, values: Vector) -> None:
        FAMILIES[self.family].fill(stream, values, *self.parameters)
        if self.is_mirrored:
            np.negative(values, out=values)


@cache
def distribution(name: str) -> Distribution:
    """Return the distribution that a name stands for, whatever its letter case and spacing."""
    parts = re.fullmatch(r"\s*(mirrored[\s_-]*)?([^()]*?)\s*(?:\(([^()]*)\))?\s*", name, re.IGNORECASE)
    if parts is None:
        raise InputError(f"Cannot read the distribution '{name}'. Write it like normal, t(5) or beta(6, 1.5).")
    family = _family(parts[2], parts[3])
    _, expected, check = FAMILIES[family]
    names = ["p1", "p2", "..."] if expected is None else [parameter.name for parameter in expected]
    usage = family + (f"({', '.join(names)})" if names else "")
    try:
        values = tuple(map(_number, _parted(parts[3] or "")))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"The distribution '{name}' needs numbers, as in {usage}.") from None
    if values == STANDARD_FORMS.get(family):
        values = ()
    if len(values) < 2 if expected is None else len(values) != len(expected):
        message = f"The distribution '{name}' must be written {usage}"
        if expected is None or len(values) < len(expected):
            raise InputError(f"{message}.")
        raise InputError(
            f"{message}. A name gives only the shape: set each group's location with means, "
            f"and its spread with sds or variances.{_remedies(name, family, parts[3], len(expected))}"
        )
    for value, (parameter, above, below) in zip(values, expected or ()):
        if not above < value < below:
            raise InputError(
                f"In '{name}', {parameter} must lie above {above:g} and below {below:g}, "
                "so that the distribution can be standardised."
            )
    if check:
        with at(f"The distribution '{name}' cannot be simulated"):
            check(*values)
    return Distribution(family, values, bool(parts[1]))


def group_distributions(text: str, k: int) -> tuple[str, ...]:
    """Name the distribution of each of k groups, given one for all or one for each: `normal:chi_square(2)`."""
    names = [distribution(part).name for part in re.split(r":(?![^()]*\))", text)]
    if len(names) not in (1, k):
        raise InputError(f"'{text}' names {len(names)} distributions for {k} groups. Give one, or one for each group.")
    return tuple(names * (k // len(names)))


def _family(name: str, arguments: str | None) -> str:
    letters = normalised(name).replace("_", "")
    if arguments and letters in LETTERS:
        return LETTERS[letters]
    if letters in ONLY_IN_SCIPY:
        raise InputError(
            f"{unknown('distribution', name, FAMILIES)} In Python, simulate also takes "
            f"scipy.stats.{ONLY_IN_SCIPY[letters]}({arguments or '...'}), without quotes."
        )
    meant = next((family for family, others in OTHER_NAMES.items() if letters in others), name)
    return resolve("distribution", meant, FAMILIES)


def _remedies(name: str, family: str, arguments: str, count: int) -> str:
    """Say what to write for each thing that a name with more than `count` parameters may mean."""
    texts, long_form = [text.strip() for text in _parted(arguments)], LONG_FORMS.get(family, ())
    remedies = ""
    if len(texts) == len(long_form):
        shape = texts[long_form.index("sigma" if family == "lognormal" else "shape")]
        remedies = f" If you mean {family}({', '.join(long_form)}), write {name.replace(arguments, shape).strip()}."
        if _number(texts[1]) == 1:  # the standard scale, which is far likelier than a first decimal of 1
            return remedies
    with_points = re.sub(r"(?<![\d.])(\d+),(\d+)(?![\d.])", r"\1.\2", arguments)
    if len(_parted(with_points)) == count:
        written = name.replace(arguments, with_points).strip()
        remedies += f" If you mean {written}, write it so, with a point as the decimal mark."
    return remedies


def _parted(arguments: str) -> Sequence[str]:
    """Split a list of parameters. Where commas are decimal marks, a semicolon or a space separates them."""
    if not re.search(r";|,\s", arguments.strip()):
        return arguments.split(",") if arguments.strip() else []
    texts = re.split(r";|,\s", arguments)
    return [part for text in texts for part in (text.split(",") if "." in text else [text])]


def _number(text: str) -> float:
    numerator, bar, denominator = text.replace(",", ".").replace("−", "-").partition("/")
    return float(numerator) / (float(denominator) if bar else 1) + 0.0  # + 0.0 turns -0.0 into 0.0
