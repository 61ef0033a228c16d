"""A formula compiles to what NumPy computes, or is refused."""

import numpy as np
import pytest

from reanova.procedures.compiler.formulas import formula, total
from reanova.procedures.summaries import Summary, side_by_side

SIZES = np.array([[5.0], [6.0], [9.0]])
MEANS, VARIANCES = np.random.default_rng(1).uniform(0.5, 3, (2, 3, 50))
MEANS[0, :5] = 0.0, -1.0, np.inf, -2.0, np.nan


def groups(means=MEANS):
    return side_by_side([Summary(n, n - 1, mean, variance) for (n,), mean, variance in zip(SIZES, means, VARIANCES)])


@pytest.mark.parametrize(
    "terms",
    [
        lambda n, x, v: (n * v**-1, v**-3, v**0, v ** np.int64(2), v**40),
        lambda n, x, v: (v**0.5, v**-1.5, v**2.0, v**n, 2**v, np.sqrt(x), abs(x), np.square(x), np.reciprocal(v)),
        lambda n, x, v: (np.log(x), np.log1p(x), 1 / np.log(x), 1 / -x),
    ],
    ids=["whole powers", "other powers", "at zero and infinity"],
)
def test_compiled_as_numpy_computes(terms):
    compiled = formula(lambda n, df, mean, variance: tuple(map(total, terms(n, mean, variance))))
    with np.errstate(all="ignore"):
        expected = [*map(total, terms(SIZES, MEANS, VARIANCES))]
    np.testing.assert_allclose(compiled(groups()), expected, rtol=1e-12)


@pytest.mark.parametrize(
    "terms",
    [
        lambda n, v: np.where(n == 5, v, 0 * v),
        lambda n, v: np.where(n - 5, v, 0 * v),
        lambda n, v: v * (n != 5),
        lambda n, v: v * (v > 1),
        lambda n, v: v if total(n) else -v,
        lambda n, v: v * len(set(n.ravel())),
        lambda n, v: np.maximum(v, 1),
        lambda n, v: np.exp(v),
        lambda n, v: v % 2,
        lambda n, v: v / v.sum(),
        lambda n, v: v - np.mean(v),
        lambda n, v: np.nan_to_num(v),
    ],
)
def test_refused(terms):
    @formula
    def mine(n, df, mean, variance):
        return (total(terms(n, variance)),)

    with pytest.raises(TypeError, match=r"The formula mine .* Use only"):
        mine(groups())


@formula
def sum_of_means(n, df, mean, variance):
    return (total(mean),)


@pytest.mark.parametrize(
    "means",
    [np.asfortranarray(MEANS), MEANS.astype(np.float32), np.ones((3, 50), int), [*MEANS[:2], MEANS[2, ::-1]]],
    ids=["strided", "float32", "integers", "one reversed"],
)
def test_vectors_of_another_layout_are_refused(means):
    with pytest.raises(TypeError, match="contiguous float64"):
        sum_of_means(groups(means))


def test_vectors_of_unequal_length_are_refused():
    with pytest.raises(TypeError, match="differ in length"):
        sum_of_means(groups([*MEANS[:2], MEANS[2, :40]]))
