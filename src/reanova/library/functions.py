"""Every procedure as a function of a user's groups. The number beside each key is the p-value of its example."""

import math
import numbers
from collections.abc import Callable
from typing import Protocol, TypeVar

from numpy.typing import ArrayLike

from reanova.library.documenting import docstring
from reanova.library.observed import Result, apply
from reanova.procedures.catalogue import SEQUENTIAL, TESTS
from reanova.procedures.transformations import OFFSET

Function = TypeVar("Function", bound=Callable[..., Result])


class Plain(Protocol):
    def __call__(self, *groups: ArrayLike) -> Result: ...


class Transforming(Protocol):
    def __call__(self, *groups: ArrayLike, offset: float = OFFSET) -> Result: ...


class Subsampling(Protocol):
    def __call__(self, *groups: ArrayLike, subsample_size: int | None = None) -> Result: ...


class Pretested(Protocol):
    def __call__(self, *groups: ArrayLike, alpha: float = 0.05) -> Result: ...


def _named(function: Function, key: str, option: str, example_pvalue: float) -> Function:
    function.__name__ = function.__qualname__ = key
    function.__doc__ = docstring(key, option, example_pvalue)
    return function


def _plain(key: str, example_pvalue: float) -> Plain:
    def function(*groups: ArrayLike) -> Result:
        return apply(key, TESTS[key], groups)

    return _named(function, key, "", example_pvalue)


def _transforming(key: str, example_pvalue: float) -> Transforming:
    def function(*groups: ArrayLike, offset: float = OFFSET) -> Result:
        if not isinstance(offset, numbers.Real) or not math.isfinite(offset):
            raise ValueError(f"{key}: offset must be a finite number, but is {offset!r}")
        return apply(key, TESTS[key], groups, offset=float(offset))

    return _named(function, key, "offset", example_pvalue)


def _subsampling(key: str, example_pvalue: float) -> Subsampling:
    def function(*groups: ArrayLike, subsample_size: int | None = None) -> Result:
        if subsample_size is not None and not (isinstance(subsample_size, numbers.Integral) and subsample_size >= 2):
            raise ValueError(f"{key}: subsample_size must be a whole number of at least 2, but is {subsample_size!r}")
        return apply(key, TESTS[key], groups, subsample_size=subsample_size)

    return _named(function, key, "subsample_size", example_pvalue)


def _pretested(key: str, example_pvalue: float) -> Pretested:
    procedure = SEQUENTIAL[key]

    def function(*groups: ArrayLike, alpha: float = 0.05) -> Result:
        if not isinstance(alpha, numbers.Real) or not 0 < float(alpha) < 1:
            raise ValueError(f"{key}: alpha must lie between 0 and 1, but is {alpha!r}")
        is_unequal = apply(key, procedure.pretest, groups).pvalue < alpha
        return apply(key, procedure.if_unequal if is_unequal else procedure.if_equal, groups)

    return _named(function, key, "alpha", example_pvalue)


anova_f = _plain("anova_f", 0.0454)
welch = _plain("welch", 0.0086)
welch_adjusted = _plain("welch_adjusted", 0.0122)
cochran = _plain("cochran", 0.0003)
brown_forsythe_means = _plain("brown_forsythe_means", 0.0496)
mehrotra = _plain("mehrotra", 0.0581)
asiribo_gurland = _plain("asiribo_gurland", 0.057)
james_first_order = _plain("james_first_order", 0.0054)
james_second_order = _plain("james_second_order", 0.0085)
alexander_govern = _plain("alexander_govern", 0.0082)
anova_f_log = _transforming("anova_f_log", 0.0462)
anova_f_root = _transforming("anova_f_root", 0.0456)
anova_f_reciprocal = _transforming("anova_f_reciprocal", 0.0488)
anova_f_best_transformation = _transforming("anova_f_best_transformation", 0.0488)
bartlett = _plain("bartlett", 0.0671)
bartlett_kurtosis = _plain("bartlett_kurtosis", 0.0456)
box_andersen = _plain("box_andersen", 0.0006)
combined_m = _plain("combined_m", 0.0671)
box_scheffe = _subsampling("box_scheffe", 0.0054)
jackknife = _plain("jackknife", 0.0392)
levene_mean = _plain("levene_mean", 0.086)
levene_squared = _plain("levene_squared", 0.0731)
levene_log = _plain("levene_log", 0.1126)
levene_root = _plain("levene_root", 0.0982)
levene_median = _plain("levene_median", 0.1095)
mp = _plain("mp", 0.0)
levene_keyes_levy = _plain("levene_keyes_levy", 0.1117)
welch_keyes_levy = _plain("welch_keyes_levy", 0.0642)
james_first_order_keyes_levy = _plain("james_first_order_keyes_levy", 0.0572)
james_second_order_keyes_levy = _plain("james_second_order_keyes_levy", 0.064)
alexander_govern_keyes_levy = _plain("alexander_govern_keyes_levy", 0.0558)
brown_forsythe_keyes_levy = _plain("brown_forsythe_keyes_levy", 0.1188)
mehrotra_keyes_levy = _plain("mehrotra_keyes_levy", 0.1273)
levene_noguchi_gel = _plain("levene_noguchi_gel", 0.0557)
welch_noguchi_gel = _plain("welch_noguchi_gel", 0.0306)
james_first_order_noguchi_gel = _plain("james_first_order_noguchi_gel", 0.0228)
james_second_order_noguchi_gel = _plain("james_second_order_noguchi_gel", 0.03)
alexander_govern_noguchi_gel = _plain("alexander_govern_noguchi_gel", 0.0229)
brown_forsythe_noguchi_gel = _plain("brown_forsythe_noguchi_gel", 0.0656)
mehrotra_noguchi_gel = _plain("mehrotra_noguchi_gel", 0.0748)
welch_after_box_scheffe = _pretested("welch_after_box_scheffe", 0.0086)
welch_after_jackknife = _pretested("welch_after_jackknife", 0.0086)
welch_after_levene_median = _pretested("welch_after_levene_median", 0.0454)
welch_after_box_andersen = _pretested("welch_after_box_andersen", 0.0086)
welch_after_bartlett = _pretested("welch_after_bartlett", 0.0454)
welch_after_combined_m = _pretested("welch_after_combined_m", 0.0454)
brown_forsythe_after_box_scheffe = _pretested("brown_forsythe_after_box_scheffe", 0.0496)
brown_forsythe_after_jackknife = _pretested("brown_forsythe_after_jackknife", 0.0496)
brown_forsythe_after_levene_median = _pretested("brown_forsythe_after_levene_median", 0.0454)
brown_forsythe_after_box_andersen = _pretested("brown_forsythe_after_box_andersen", 0.0496)
brown_forsythe_after_bartlett = _pretested("brown_forsythe_after_bartlett", 0.0454)
brown_forsythe_after_combined_m = _pretested("brown_forsythe_after_combined_m", 0.0454)
