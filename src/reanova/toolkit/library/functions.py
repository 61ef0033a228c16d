"""Offer every procedure as a function of a user's groups."""

import inspect
import math
import numbers
from collections.abc import Callable
from typing import Any, Protocol, TypeVar, Unpack

from reanova.procedures.catalogue import SEQUENTIAL, TESTS
from reanova.procedures.transformations import OFFSET
from reanova.toolkit.library.documenting import docstring
from reanova.toolkit.library.forms import SIMULATION, Form, takes_simulated_pvalue, tester
from reanova.toolkit.library.observed import Result, with_notes

Function = TypeVar("Function", bound=Callable[..., Result])


class Plain(Protocol):
    def __call__(self, *groups: Any, **form: Unpack[Form]) -> Result: ...


class Transforming(Protocol):
    def __call__(self, *groups: Any, offset: float = OFFSET, **form: Unpack[Form]) -> Result: ...


class Subsampling(Protocol):
    def __call__(self, *groups: Any, subsample_size: int | None = None, **form: Unpack[Form]) -> Result: ...


class Pretested(Protocol):
    def __call__(self, *groups: Any, alpha: float = 0.05, **form: Unpack[Form]) -> Result: ...


def _named(function: Function, key: str, option: str) -> Function:
    function.__name__ = function.__qualname__ = key
    function.__doc__ = docstring(key, option)
    # With the keywords of the form spelt out, help() shows them and a notebook completes them.
    signature = inspect.signature(function)
    *own, _ = signature.parameters.values()
    defaults = {**dict.fromkeys(Form.__annotations__), "nan_policy": "raise", **SIMULATION}
    if not takes_simulated_pvalue(key):
        defaults = {name: default for name, default in defaults.items() if name not in SIMULATION}
    keywords = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=defaults[name]) for name in defaults]
    function.__signature__ = signature.replace(parameters=[*own, *keywords])  # type: ignore[attr-defined]
    return function


def _plain(key: str) -> Plain:
    def function(*groups: Any, **form: Unpack[Form]) -> Result:
        return tester(key, groups, form)(TESTS[key])

    return _named(function, key, "")


def _transforming(key: str) -> Transforming:
    def function(*groups: Any, offset: float = OFFSET, **form: Unpack[Form]) -> Result:
        if not isinstance(offset, numbers.Real) or not math.isfinite(offset):
            raise ValueError(f"{key}: offset must be a finite number, but is {offset!r}")
        return tester(key, groups, form)(TESTS[key], offset=float(offset))

    return _named(function, key, "offset")


def _subsampling(key: str) -> Subsampling:
    def function(*groups: Any, subsample_size: int | None = None, **form: Unpack[Form]) -> Result:
        if subsample_size is not None and not (isinstance(subsample_size, numbers.Integral) and subsample_size >= 2):
            raise ValueError(f"{key}: subsample_size must be a whole number of at least 2, but is {subsample_size!r}")
        return tester(key, groups, form)(TESTS[key], subsample_size=subsample_size)

    return _named(function, key, "subsample_size")


def _pretested(key: str) -> Pretested:
    procedure = SEQUENTIAL[key]
    keys = {test: name for name, test in TESTS.items()}

    def function(*groups: Any, alpha: float = 0.05, **form: Unpack[Form]) -> Result:
        if not isinstance(alpha, numbers.Real) or not 0 < float(alpha) < 1:
            raise ValueError(f"{key}: alpha must lie between 0 and 1, but is {alpha!r}")
        apply = tester(key, groups, form)
        pvalue = apply(procedure.pretest).pvalue
        test, side = (procedure.if_unequal, "below") if pvalue < alpha else (procedure.if_equal, "not below")
        reason = f"{keys[procedure.pretest]} gave p = {pvalue:.3g}, which is {side} alpha = {float(alpha):g}"
        return with_notes(apply(test), f"The test is {keys[test]}, since {reason}.")

    return _named(function, key, "alpha")


anova_f = _plain("anova_f")
welch = _plain("welch")
welch_adjusted = _plain("welch_adjusted")
cochran = _plain("cochran")
brown_forsythe_means = _plain("brown_forsythe_means")
mehrotra = _plain("mehrotra")
asiribo_gurland = _plain("asiribo_gurland")
james_first_order = _plain("james_first_order")
james_second_order = _plain("james_second_order")
alexander_govern = _plain("alexander_govern")
welch_trimmed = _plain("welch_trimmed")
kruskal_wallis = _plain("kruskal_wallis")
anova_f_log = _transforming("anova_f_log")
anova_f_root = _transforming("anova_f_root")
anova_f_reciprocal = _transforming("anova_f_reciprocal")
anova_f_best_transformation = _transforming("anova_f_best_transformation")
bartlett = _plain("bartlett")
bartlett_kurtosis = _plain("bartlett_kurtosis")
box_andersen = _plain("box_andersen")
combined_m = _plain("combined_m")
box_scheffe = _subsampling("box_scheffe")
jackknife = _plain("jackknife")
levene_mean = _plain("levene_mean")
levene_squared = _plain("levene_squared")
levene_log = _plain("levene_log")
levene_root = _plain("levene_root")
levene_median = _plain("levene_median")
obrien = _plain("obrien")
fligner_killeen = _plain("fligner_killeen")
mp = _plain("mp")
levene_keyes_levy = _plain("levene_keyes_levy")
welch_keyes_levy = _plain("welch_keyes_levy")
james_first_order_keyes_levy = _plain("james_first_order_keyes_levy")
james_second_order_keyes_levy = _plain("james_second_order_keyes_levy")
alexander_govern_keyes_levy = _plain("alexander_govern_keyes_levy")
brown_forsythe_keyes_levy = _plain("brown_forsythe_keyes_levy")
mehrotra_keyes_levy = _plain("mehrotra_keyes_levy")
levene_noguchi_gel = _plain("levene_noguchi_gel")
welch_noguchi_gel = _plain("welch_noguchi_gel")
james_first_order_noguchi_gel = _plain("james_first_order_noguchi_gel")
james_second_order_noguchi_gel = _plain("james_second_order_noguchi_gel")
alexander_govern_noguchi_gel = _plain("alexander_govern_noguchi_gel")
brown_forsythe_noguchi_gel = _plain("brown_forsythe_noguchi_gel")
mehrotra_noguchi_gel = _plain("mehrotra_noguchi_gel")
welch_after_box_scheffe = _pretested("welch_after_box_scheffe")
welch_after_jackknife = _pretested("welch_after_jackknife")
welch_after_levene_median = _pretested("welch_after_levene_median")
welch_after_box_andersen = _pretested("welch_after_box_andersen")
welch_after_bartlett = _pretested("welch_after_bartlett")
welch_after_combined_m = _pretested("welch_after_combined_m")
brown_forsythe_after_box_scheffe = _pretested("brown_forsythe_after_box_scheffe")
brown_forsythe_after_jackknife = _pretested("brown_forsythe_after_jackknife")
brown_forsythe_after_levene_median = _pretested("brown_forsythe_after_levene_median")
brown_forsythe_after_box_andersen = _pretested("brown_forsythe_after_box_andersen")
brown_forsythe_after_bartlett = _pretested("brown_forsythe_after_bartlett")
brown_forsythe_after_combined_m = _pretested("brown_forsythe_after_combined_m")
