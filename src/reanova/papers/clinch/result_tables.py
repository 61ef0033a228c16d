"""Tables 6 to 18."""

from collections.abc import Iterable, Sequence
from itertools import product

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EQUAL,
    EXTREME_SIZE_SETTINGS,
    FROM_THE_BARE_M,
    HEADS,
    MEAN_SPACINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    SIZE_SETTINGS,
    TOTALS,
    TRANSFORMED,
    U_VALUES,
    VARIANCE_TESTS,
    WITH_F_STAR,
    WITH_WELCH,
    Condition,
    averaged,
)
from reanova.papers.terms.quantities import Quantity
from reanova.papers.terms.tables import Cell, Column, Reading, Row, Table, columns

WELCH_BLOCK, F_STAR_BLOCK = ("ANOVA", "WELCH", *WITH_WELCH), ("ANOVA", "F*", *WITH_F_STAR)
SEQUENTIAL_HEADS = (*WELCH_BLOCK, *F_STAR_BLOCK)
SEQUENTIAL_COLUMNS = [
    *columns(*WELCH_BLOCK, group="ANOVA combined with Welch"),
    *columns(*F_STAR_BLOCK, group="ANOVA combined with F*"),
]
RIVAL_PROCEDURES = {"Bartlett": "bartlett_uncorrected", "T4": "anova_f_always_transformed"}
# Where sizes and variances are paired negatively, c = 0 repeats a condition, and Tables 6 and 7 leave it out.
DISTINCT_NULLS = [(u, pairing, c) for u, pairing in SIZE_SETTINGS for c in C_VALUES if c or pairing == POSITIVE]


def _table(number: int, caption: str, heads: Sequence[Column], rows: Sequence[Row], decimals: int = 2) -> Table:
    return Table(f"table_{number:02}", f"Table {number}", caption, heads, rows, decimals)


def _reading(conditions: list[Condition], head: str) -> Reading | None:
    return Reading("box_andersen_form", averaged(conditions, HEADS[head])) if head in FROM_THE_BARE_M else None


def _cell(conditions: list[Condition], head: str) -> Cell:
    first = conditions[0]
    rivals: dict[str, Quantity] = {}
    if head in RIVAL_PROCEDURES:
        rivals[RIVAL_PROCEDURES[head]] = averaged(conditions, RIVAL_PROCEDURES[head])
    if head == "Box-Scheffe":
        rivals["subsamples_3_and_5"] = averaged(conditions, f"box_scheffe_by_{3 if first.total == 48 else 5}")
    if head in MEAN_TESTS and first.c == 0 and first.u > 1 and first.mean_pattern != EQUAL:
        opposite = NEGATIVE if first.mean_pairing == POSITIVE else POSITIVE
        rivals["means_reversed"] = first._replace(mean_pairing=opposite).rate(head)
    return Cell(head, averaged(conditions, head), _reading(conditions, head), rivals)


def _cells(condition: Condition, heads: Iterable[str]) -> list[Cell]:
    return [_cell([condition], head) for head in heads]


def _by_distribution(number: int, caption: str, heads: Sequence[str], conditions: list[Condition]) -> Table:
    """Make a table with normal data on the left and chi-square data on the right."""
    has_means = conditions[0].mean_pattern != EQUAL
    labels = columns("Group sizes", *(("Means", "Pairing with variances") if has_means else ()), "c")
    rows = [
        Row(
            [
                condition.size_label,
                *((condition.mean_pattern, condition.mean_pairing) if has_means else ()),
                f"{condition.c:.1f}",
                *_cells(condition, heads),
                *_cells(condition._replace(distribution=CHI_SQUARE), heads),
            ]
        )
        for condition in conditions
    ]
    results = [Column(head, f"{label} distribution") for label in DISTRIBUTIONS.values() for head in heads]
    return _table(number, f"{caption}, N = {conditions[0].total}.", labels + results, rows)


def _mean_test_levels(number: int, total: int) -> Table:
    conditions = [Condition(NORMAL, total, *setting) for setting in DISTINCT_NULLS]
    return _by_distribution(number, "Type I error (%) of the tests of means", list(MEAN_TESTS), conditions)


def _mean_test_powers(number: int, total: int) -> Table:
    conditions = [
        Condition(NORMAL, total, *sizes, c, mean_pattern, pairing)
        for sizes, mean_pattern, pairing, c in product(EXTREME_SIZE_SETTINGS, MEAN_SPACINGS, PAIRINGS, C_VALUES)
    ]
    return _by_distribution(number, "Power (%) of the tests of means", list(MEAN_TESTS), conditions)


def _transformation_levels(number: int, total: int) -> Table:
    conditions = [Condition(NORMAL, total, *sizes, c) for sizes in SIZE_SETTINGS for c in C_VALUES]
    caption = "Type I error (%) of F on raw, log (T1), root (T2), reciprocal (T3) and chosen (T4) scales"
    return _by_distribution(number, caption, ["F", *TRANSFORMED], conditions)


def equal_variances(distribution: str, total: int) -> list[Condition]:
    """List the twelve conditions that a row of Table 10 averages."""
    return [Condition(distribution, total, u, mean_pattern=name) for u in U_VALUES for name in (EQUAL, *MEAN_SPACINGS)]


def _variance_test_levels() -> Table:
    rows = [
        Row([label, str(total), *(_cell(equal_variances(name, total), head) for head in VARIANCE_TESTS)])
        for name, label in DISTRIBUTIONS.items()
        for total in TOTALS
    ]
    caption = "Type I error (%) of the tests of variances, each the mean of twelve conditions."
    return _table(10, caption, columns("Distribution", "N", *VARIANCE_TESTS), rows, decimals=3)


def _variance_test_powers(number: int, total: int) -> Table:
    settings = product(DISTRIBUTIONS, EXTREME_SIZE_SETTINGS, C_VALUES[1:])
    rows = [
        Row([DISTRIBUTIONS[x.distribution], x.size_label, f"{x.c:.1f}", *_cells(x, VARIANCE_TESTS)])
        for x in (Condition(name, total, u, pairing, c) for name, (u, pairing), c in settings)
    ]
    caption = f"Power (%) of the tests of variances with equal means, N = {total}."
    return _table(number, caption, columns("Distribution", "Group sizes", "c", *VARIANCE_TESTS), rows)


def _sequential_levels(number: int, sizes_caption: str, size_settings: Sequence[tuple[float, str]]) -> Table:
    settings = product(size_settings, DISTRIBUTIONS, TOTALS, C_VALUES)
    rows = [
        Row(
            [
                x.size_label,
                DISTRIBUTIONS[x.distribution],
                str(x.total),
                f"{x.c:.1f}",
                *_cells(x, SEQUENTIAL_HEADS),
            ]
        )
        for x in (Condition(name, total, *sizes, c) for sizes, name, total, c in settings)
    ]
    caption = f"Type I error (%) of the single and the sequential procedures, with {sizes_caption} sizes."
    return _table(number, caption, columns("Group sizes", "Distribution", "N", "c") + SEQUENTIAL_COLUMNS, rows)


def _sequential_powers(number: int, sizes_caption: str, size_settings: Sequence[tuple[float, str]]) -> Table:
    rows = []
    for sizes, pairing, total, c in product(size_settings, PAIRINGS, TOTALS, C_VALUES):
        condition = Condition(CHI_SQUARE, total, *sizes, c, mean_pairing=pairing)
        both_patterns = [condition._replace(mean_pattern=name) for name in MEAN_SPACINGS]
        cells = [Cell(head, averaged(both_patterns, head), _reading(both_patterns, head)) for head in SEQUENTIAL_HEADS]
        rows.append(Row([condition.size_label, pairing, str(total), f"{c:.1f}", *cells]))
    caption = (
        f"Power (%) of the single and the sequential procedures, with chi-square data and {sizes_caption} sizes. "
        "Each is the mean over the two patterns of means."
    )
    return _table(number, caption, columns("Group sizes", "Means and variances", "N", "c") + SEQUENTIAL_COLUMNS, rows)


TABLES = [
    _mean_test_levels(6, total=48),
    _mean_test_levels(7, total=144),
    _mean_test_powers(8, total=48),
    _mean_test_powers(9, total=144),
    _variance_test_levels(),
    _variance_test_powers(11, total=48),
    _variance_test_powers(12, total=144),
    _sequential_levels(13, "equal", EXTREME_SIZE_SETTINGS[:1]),
    _sequential_levels(14, "unequal", EXTREME_SIZE_SETTINGS[1:]),
    _sequential_powers(15, "unequal", EXTREME_SIZE_SETTINGS[1:]),
    _sequential_powers(16, "equal", EXTREME_SIZE_SETTINGS[:1]),
    _transformation_levels(17, total=48),
    _transformation_levels(18, total=144),
]
