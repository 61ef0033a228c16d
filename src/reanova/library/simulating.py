"""`reanova.simulate`."""

from collections.abc import Iterable

import pandas as pd
from tqdm import tqdm

from reanova.errors import InputError
from reanova.inputs import design_checks as checks
from reanova.inputs.user_files import whole_number
from reanova.rates import Rates
from reanova.simulation import distributions
from reanova.simulation.blocks import LARGEST_SEED, MOST_REPLICATIONS, Run, largest_block_for
from reanova.simulation.engine import count_rejections
from reanova.simulation.scenarios import Outcome, scenario

SECONDS_BEFORE_PROGRESS = 1.0


def simulate(
    sizes: Iterable[int],
    variances: Iterable[float] | None = None,
    means: Iterable[float] | None = None,
    distribution: str = "normal",
    procedures: str | Iterable[str] = ("anova_f", "welch"),
    alpha: float = 0.05,
    replications: int = 100_000,
    seed: int = 1,
    critical_values: str = "nominal",
) -> pd.DataFrame:
    """Estimate how often procedures reject in one design.

    Parameters
    ----------
    sizes, variances, means : lists with one number per group
        The variances default to 1 and the means to 0.
    distribution : str
        The shape of the errors, standardised: normal, uniform, exponential, laplace, t(5), chi_square(3),
        beta(6, 1.5), weibull(1.5), contaminated_normal(0.1, 4) or fernandez_steel(10). The prefix `mirrored_`
        negates it.
    procedures : list of str
        Keys of procedures. All of them see the same data sets.
    alpha : float
        The level, also that of the pretest in a sequential procedure.
    replications : int
        The number of data sets. In a terminal, a long run shows its progress.
    seed : int
        The same seed gives the same rates, whichever other procedures are listed.
    critical_values : {"nominal", "simulated"}
        Simulated ones come from normal data with the null hypothesis made true, and `se` includes their noise.

    Returns
    -------
    DataFrame
        By procedure: `rate` (a proportion), its `se`, the number of data sets in which the statistic was
        `undefined` and so did not reject, and `replications`.

    Examples
    --------
    >>> import reanova
    >>> rates = reanova.simulate(sizes=[5, 10, 15], variances=[9, 4, 1], procedures=["anova_f", "welch"])
    >>> level_of_welch = rates.loc["welch", "rate"]
    """
    design = scenario(
        distributions.distribution(str(distribution)).name,
        checks.checked_sizes(sizes),
        None if variances is None else checks.checked_variances(variances),
        None if means is None else checks.checked_means(means),
    )
    keys = list(
        dict.fromkeys(map(checks.checked_procedure, [procedures] if isinstance(procedures, str) else procedures))
    )
    if not keys:
        raise InputError("procedures is empty; name at least one, such as 'welch'.")
    checks.check_scenario(design, keys)
    threshold = checks.checked_threshold(critical_values)
    run = Run(
        whole_number("seed", seed, 0, LARGEST_SEED),
        whole_number("replications", replications, 1, MOST_REPLICATIONS),
        checks.checked_alpha(alpha, threshold),
        largest_block_for(sum(design.sizes)),
    )
    outcomes = [Outcome(design, key, threshold) for key in keys]
    blocks = tqdm(
        range(run.blocks),
        "Simulating",
        unit="block",
        delay=SECONDS_BEFORE_PROGRESS,
        disable=None,
        leave=False,
    )
    rates = Rates([(outcomes, count_rejections(outcomes, run, blocks))], run.alpha)
    return pd.DataFrame(map(rates.columns, outcomes), index=pd.Index(keys, name="procedure"))
