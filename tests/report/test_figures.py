"""What the figures show, drawn from made-up values so that nothing is simulated."""

import math
from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.colors import to_hex

from reanova import papers
from reanova.audit.paper_audit import PrintedPoint, printed_points
from reanova.audit.published import Printed
from reanova.papers.mendes.figures import FIGURES as MENDES
from reanova.papers.terms.figures import TYPE_I_ERROR, Axis, Chart, Panel, Series
from reanova.papers.terms.quantities import rate
from reanova.papers.terms.tables import Cell
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.report import agreement, charts, style
from reanova.simulation.scenarios import Outcome, scenario
from reanova.toolkit.cross_design import picture
from reanova.toolkit.cross_design.designs import all_designs
from reanova.toolkit.studies import plots
from reanova.toolkit.studies.measures import Topic


def figure(key, number):
    return papers.load(key).figure(f"figure_{number:02}")


def drawn(chart, value=0.05, unit=1.0, printed=lambda quantity: PrintedPoint()):
    return charts.draw(chart, charts.Scale(lambda quantity: unit * value, unit), printed)


def printed_in(key):
    its_plan = plan(key, Settings(seed=1))
    return printed_points(its_plan.pairs(its_plan.paper.tables), its_plan.register())


def legend(canvas):
    return dict(zip((text.get_text() for text in canvas.legends[0].get_texts()), canvas.legends[0].legend_handles))


@pytest.mark.parametrize(
    ("key", "numbers"),
    [
        ("clinch", (4, 5, 9)),
        ("clinch", (6, 10)),
        ("parra_frutos", (2, 9)),
        ("parra_frutos", (11, 12)),
        ("delacre", (2, 6)),
    ],
)
def test_compared_figures_share_their_axis_whatever_their_values(key, numbers):
    canvases = [drawn(figure(key, number), value) for number, value in zip(numbers, (0.03, 0.09, 0.6))]
    assert len({axes.get_ylim() for canvas in canvases for axes in canvas.axes}) == 1


def test_delacre_has_the_authors_axes_and_zero_line():
    power, consistency = drawn(figure("delacre", 14), 0.6).axes
    assert power.get_ylim() == pytest.approx((0.45, 0.75))
    assert consistency.get_ylim() == (-0.4, 0.8)
    assert [0, 0] in [list(line.get_ydata()) for line in consistency.lines]
    assert power.get_ylabel() == "Averaged power"


def test_an_axis_widens_to_hold_our_points_and_the_published_ones():
    (axes,) = drawn(figure("delacre", 2), 0.3, printed=lambda quantity: PrintedPoint(0.01)).axes
    low, high = axes.get_ylim()
    assert low < 0.01
    assert high > 0.3


@pytest.mark.parametrize(("number", "panel", "c"), [(2, "F*", 0.4), (8, "W", 1.0)])  # within a mean, and alone
def test_a_plotted_misprint_is_flagged(number, panel, c):
    canvas = drawn(figure("clinch", number), unit=100, printed=printed_in("clinch"))
    crosses = [(axes, line) for axes in canvas.axes for line in axes.lines if line.get_color() == style.DEVIATES]
    assert [(axes.get_title(), *line.get_xdata()) for axes, line in crosses] == [(panel, c)]
    assert charts.MISPRINT in legend(canvas)


def test_the_legend_shows_the_marker_of_published_values():
    canvas = drawn(figure("clinch", 4), printed=lambda quantity: PrintedPoint(0.2))
    hollow = {line.get_marker() for line in canvas.axes[0].lines if line.get_markerfacecolor() == "none"}
    assert hollow == {legend(canvas)[charts.PUBLISHED].get_marker()}


@pytest.mark.parametrize(("text", "value"), [("0.001", 0.001), ("<0.001", math.nan), (">0.999", math.nan)])
def test_a_printed_bound_is_not_plotted(text, value):
    quantity = rate(Outcome(scenario("normal", (5, 5), (1, 1)), "welch"))
    point = printed_points([(Cell("W", quantity), Printed({"value": text}))])(quantity)
    assert point.value == pytest.approx(value, nan_ok=True)


def test_the_mp_figure_shows_table_2_and_not_the_misprint_in_the_prose():
    (chart,) = MENDES
    canvas = drawn(chart, unit=100, printed=printed_in("mendes"))
    rings = [line for axes in canvas.axes for line in axes.lines if line.get_markerfacecolor() == "none"]
    table = [x for x in plan("mendes", Settings(seed=1)).published("table_02") if x.fields["procedure"] == "MP"]
    assert sorted(np.concatenate([line.get_ydata() for line in rings])) == sorted(float(x.number) for x in table)
    assert list(legend(canvas))[:4] == ["As printed", "As described", "By the method that we infer", "Nominal 5%"]


def test_a_test_keeps_its_colour_which_is_not_that_of_a_verdict():
    first, second = (legend(drawn(figure("parra_frutos", number))) for number in (9, 13))
    assert first["BF(NG)e"].get_color() == second["BF(NG)e"].get_color()
    colours = {to_hex(style.look(number)["color"]) for number in range(9)}
    assert len(colours) == 9
    assert colours.isdisjoint(map(to_hex, (style.AGREES, style.EXPLAINED, style.DEVIATES)))


def test_the_charts_of_a_study_share_their_colours_and_fit_their_rates():
    tests = {2: ("anova_f", "welch"), 3: ("welch",)}
    outcomes = [Outcome(scenario("normal", (5,) * groups), key) for groups, keys in tests.items() for key in keys]
    topics = {Topic("Type I error rate", "means", 0.05, "nominal"): outcomes}
    laid_out = plots.charts(topics, {key: key for key in tests[2]})
    first, second = (drawn(chart, value) for chart, value in zip(laid_out, (0.05, 0.3), strict=True))
    assert (first.axes[0].get_ylim(), second.axes[0].get_ylim()) == ((0, 0.2), (0, 0.5))
    assert legend(first)["welch"].get_color() == legend(second)["welch"].get_color()


@pytest.mark.parametrize(("sizes", "per_row"), [(range(5, 8), 3), (range(5, 17), 2)])
def test_three_small_panels_of_a_study_stand_in_one_row(sizes, per_row):
    scenarios = [scenario(name, (n, n)) for name in ("normal", "t(5)", "uniform") for n in sizes]
    outcomes = [Outcome(each, key) for each in scenarios for key in ("anova_f", "welch")]
    topics = {Topic("Type I error rate", "means", 0.05, "nominal"): outcomes}
    (chart,) = plots.charts(topics, {"anova_f": "F", "welch": "W"})
    assert chart.panels_per_row == per_row


def test_the_titles_of_the_design_picture_clear_its_column_heads():
    entrants = [SimpleNamespace(name=f"Test {number}", competes=True) for number in range(5)]
    shares = {"share": lambda _: SimpleNamespace(value=0.8), "share_too_high": lambda _: SimpleNamespace(value=0.1)}
    contest = SimpleNamespace(
        hypothesis="means",
        alpha=0.05,
        entrants=entrants,
        standings=[SimpleNamespace(entrant=entrant) for entrant in entrants],
        trials=[SimpleNamespace(design=design, **shares) for design in all_designs()],
    )
    canvas = picture.draw([contest, contest])
    canvas.draw_without_rendering()
    titles = canvas.findobj(lambda artist: hasattr(artist, "get_text") and artist.get_text().startswith("Tests of"))
    heads = [label for axes in canvas.axes for label in axes.get_xticklabels()]
    assert len(titles) == 2
    assert not any(a.get_window_extent().overlaps(b.get_window_extent()) for a, b in combinations(titles + heads, 2))


def test_the_caption_of_clinchs_design_counts_the_cells_that_are_drawn():
    design = figure("clinch", 1)
    cells = [text.get_text() for text in drawn(design).axes[0].texts if "means" not in text.get_text()]
    distinct = sum(cell.isdecimal() for cell in cells)
    assert f"{len(cells)} cells, {len(cells) - distinct} repeat another, which leaves {distinct} " in design.caption


def test_a_chart_marks_the_level_of_its_own_rates():
    point = rate(Outcome(scenario("normal", [5, 5]), "welch", alpha=0.01))
    chart = Chart("figure_01", "", "", Axis("n", ["5"]), [Panel("", TYPE_I_ERROR, [Series("W", [point])])], 1)
    canvas = charts.draw(chart, charts.Scale(lambda quantity: 1.0, 100), lambda quantity: PrintedPoint())
    assert "Nominal 1%" in [text.get_text() for text in canvas.legends[0].texts]


def findings_with(key, rates, is_paper=True):
    """Findings in percent, whose values at these places all agree."""
    cells = [
        SimpleNamespace(item=item, row=row, column=column, z=0.0, reproduced=value, difference=0.0, verdict="agrees")
        for (item, row, column), value in rates.items()
    ]
    return SimpleNamespace(key=key, name=key, is_paper=is_paper, unit=100.0, cells=cells)


def plotted(axes):
    return [x for line in axes.lines if line.get_marker() for x in line.get_xdata()]


def share_of_axis(axes, low, high):
    (left, _), (right, _) = axes.transData.transform([(low, low), (high, high)])
    return (right - left) / axes.bbox.width


def test_the_overview_sets_type_i_error_rates_apart_from_powers_and_spreads_them():
    hartung = findings_with("hartung", {("table_03", 1, 1): 1.5, ("table_08", 1, 1): 34, ("table_09", 1, 1): 8})
    mendes = findings_with("mendes", {("table_02", 1, 1): 9, ("table_03", 1, 1): 6})
    panels = agreement.overview([hartung, mendes]).axes
    assert list(map(plotted, panels)) == [[1.5, 34], [9], [8], [6]]
    assert share_of_axis(panels[0], 2.5, 7.5) > 0.2
    assert 5 in panels[0].get_xticks()
    assert [axes.get_title() for axes in agreement.overview([hartung]).axes] == ["Type I error rate", "Power"]


def test_the_overview_plots_only_rejection_rates():
    clinch = papers.load("clinch").table("table_05")
    kurtosis = findings_with("clinch", {(clinch.name, row, column): 1.0 for row, column, _ in clinch.cells()})
    assert list(map(plotted, agreement.overview([kurtosis]).axes)) == [[], []]


@pytest.mark.parametrize("rates", [(4.6, 5.4), (0, 0.3), (62, 71), (3, 100), (5, 5), (100, 100), (0, 0)])
def test_the_overview_of_a_study_fits_its_own_rates(rates):
    study = findings_with("mine", {("t", row, 1): value for row, value in enumerate(rates)}, is_paper=False)
    (axes,) = agreement.overview([study]).axes
    low, high = axes.get_xlim()
    assert low < min(rates) <= max(rates) < high
    assert rates[0] == rates[1] or share_of_axis(axes, *rates) > 0.45
    assert len(axes.get_xticks()) >= (1 if rates[0] == rates[1] else 2)


def test_a_studys_type_i_error_rates_have_a_panel_apart_from_its_powers():
    cells = [SimpleNamespace(item="t.csv", row=row, column=1, z=0.0) for row in (1, 2, 3)]
    kinds = agreement.rates_by_kind(SimpleNamespace(cells=cells, is_paper=False), nulls={(2, 1)})
    assert [[cell.row for cell in each] for each in kinds.values()] == [[2], [1, 3]]
