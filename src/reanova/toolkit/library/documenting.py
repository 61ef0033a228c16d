"""Write the docstring of each procedure."""

import textwrap

from reanova.procedures.catalogue import CORRECTIONS, PROCEDURES, tests_in
from reanova.report.descriptions import DESCRIPTIONS
from reanova.toolkit.library.forms import takes_moments, takes_simulated_pvalue

OPTIONS = {
    "offset": (
        "float, default 10",
        "Added to every value before it is transformed. The default is Clinch's.",
    ),
    "subsample_size": ("int, optional", "By default the root of the smallest group's size, rounded up."),
    "alpha": ("float, default 0.05", "The level of the pretest."),
}
MOMENTS = """
sizes, means, sds, variances : lists, dicts or Series, optional
    Summaries in place of the observations, with either sds or variances (of divisor n − 1)."""

SIMULATED = """
critical_values : {"nominal", "simulated"}
    "simulated" takes the p-value from normal samples of the same sizes: (1 + the number of their statistics
    that are at least as large) / (replications + 1). `df` is then that of the nominal test, and is not used.
replications, seed : int, default 10,000 and 1
    The number of those samples, and their seed."""
NEEDS_SIMULATION = (
    "With small or unequal groups, the nominal p-value of this test can be far off. Pass "
    "`critical_values='simulated'`, as Parra-Frutos does in the procedures that she recommends."
)


def docstring(key: str, option: str) -> str:
    """Return the help text of a procedure. `option` names its own keyword, and is empty if it has none."""
    title, source, equation, undefined, depends_on, remark = DESCRIPTIONS[key]
    fewest = max(test.smallest_group for test in tests_in(PROCEDURES[key]))
    invariance = depends_on or "A common shift or scale, and the order of groups and of values, change nothing."

    def wrapped(text: str, indent: str = "") -> str:
        return textwrap.fill(text, 100, initial_indent=indent, subsequent_indent=indent)

    parameter = f"\n{option} : {OPTIONS[option][0]}\n    {OPTIONS[option][1]}" if option else ""
    moments = MOMENTS if takes_moments(key) else ""
    simulated = SIMULATED if takes_simulated_pvalue(key) else ""
    advice = f"\n\n{wrapped(NEEDS_SIMULATION)}" if key.endswith(tuple(CORRECTIONS)) else ""
    return f"""{title}.{advice}

Parameters
----------
*groups : lists, arrays or Series of numbers
    Two or more groups, each of {fewest} or more values. Or one argument that holds them all: a dict,
    a list of groups, a grouped Series, or a DataFrame with a column for each group.{parameter}
data, value, group : DataFrame, str, str, optional
    A table with a row for each observation, and the names of its columns of values and of labels.
    With a list of columns as `group`, each combination of their labels is a group.{moments}
nan_policy : {{"raise", "omit"}}
    What to do with a missing value or label. Masked values and unused categories are always left out.{simulated}

Returns
-------
Result
    A named tuple of `statistic`, `pvalue` and `df`. Printing it also shows the groups' labels and sizes.

Raises
------
ValueError
{wrapped(f"If a group is too small, a value is infinite or is missing and not omitted, or {undefined}.", "    ")}

Notes
-----
A group has size n, mean m and variance s². There are k groups and N values, with the mean m̄.

{wrapped(f"{equation}. {remark}")}

{wrapped(invariance)}

References
----------
{wrapped(f"{source}.")}

Examples
--------
>>> import reanova
>>> a = [4.1, 5.3, 4.8, 5.9, 5.0, 4.4]
>>> b = [6.2, 3.1, 7.9, 5.5, 8.8, 4.0, 6.6]
>>> c = [5.2, 7.4, 6.1, 9.3, 6.9, 7.7, 5.8, 8.3]
>>> statistic, pvalue, df = reanova.{key}(a, b, c)
"""
