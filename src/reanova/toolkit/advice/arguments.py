"""The arguments of `reanova.advise`, checked."""

import numbers
from collections.abc import Iterable, Mapping
from typing import Any, cast

from reanova.errors import InputError, resolve
from reanova.procedures.catalogue import TESTS, Hypothesis
from reanova.toolkit.advice.candidates import CANDIDATES
from reanova.toolkit.advice.grid import SHAPES, KnownDesign
from reanova.toolkit.library.design_checks import checked_sizes
from reanova.toolkit.library.per_group import caution, in_one_order

LARGEST_SD_RATIO = 1000
USUAL_GROUPS, MOST_GROUPS = 20, 100
NOT_DATA = (
    "advise takes the sizes of the groups, as in advise([8, 15, 40]), and never the data. Advice from a sample's own "
    "variances and skewness misleads: it is most reassuring in the very samples that give a false rejection. "
    "For groups a, b and c, write advise([len(a), len(b), len(c)])."
)


def checked_design(sizes: Any, shape: Any, max_sd_ratio: Any, compare: Any) -> KnownDesign:
    """Return the design that the arguments describe, or raise an error that names the faulty one."""
    if _is_collection(shape) or hasattr(sizes, "columns") or hasattr(sizes, "ngroups") or getattr(sizes, "ndim", 1) > 1:
        raise InputError(NOT_DATA)
    if sizes is None:
        raise InputError("sizes must be a list with one number per group, but is None.")
    entries = in_one_order(sizes=sizes).entries["sizes"]
    if len(entries) > MOST_GROUPS or any(map(_cannot_be_a_size, entries)):
        raise InputError(
            f"sizes must be 2 to {MOST_GROUPS} whole numbers, and these look like observations. {NOT_DATA}"
        )
    checked = checked_sizes(entries)
    hypothesis = cast(Hypothesis, resolve("value of compare", compare, CANDIDATES))
    fewest = max(TESTS[candidate.key].smallest_group for candidate in CANDIDATES[hypothesis])
    if min(checked) < fewest:
        raise InputError(
            f"To compare {hypothesis}, every group needs at least {fewest} observations, but one size is "
            f"{min(checked)}. If these numbers are your data, give the sizes of the groups instead."
        )
    is_number = isinstance(max_sd_ratio, numbers.Real) and not isinstance(max_sd_ratio, bool)
    if not (is_number and 1 <= max_sd_ratio <= LARGEST_SD_RATIO):
        raise InputError(
            "max_sd_ratio is the largest standard deviation over the smallest. "
            f"It must lie from 1 to {LARGEST_SD_RATIO}, but is {max_sd_ratio!r}."
        )
    if len(checked) > USUAL_GROUPS:
        caution(f"These {len(checked)} numbers are taken as the sizes of {len(checked)} groups. {NOT_DATA}")
    return KnownDesign(tuple(sorted(checked)), resolve("shape", shape, SHAPES), float(max_sd_ratio), hypothesis)


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable | Mapping) and not isinstance(value, str | bytes)


def _cannot_be_a_size(entry: object) -> bool:
    return _is_collection(entry) or (isinstance(entry, numbers.Real) and float(entry) % 1 != 0)
