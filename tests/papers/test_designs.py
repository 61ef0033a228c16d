"""Each paper's design, which is written without the published files, against the labels in those files."""

import math
import re
from collections import Counter
from functools import cache

import pytest

from reanova import papers
from reanova.audit.published import paired, read_published
from reanova.audit.register import read_register, register_path
from reanova.papers.clinch import design as clinch
from reanova.papers.delacre import design as delacre
from reanova.papers.delacre.consistency import expected_power
from reanova.papers.parra_frutos import design as parra_frutos
from reanova.papers.terms.figures import Chart

CELLS = {"hartung": 2153, "clinch": 4164, "mendes": 2046, "delacre": 496, "parra_frutos": 1900}
FAMILIES = {"chi2": "chi_square", "nonnormal": "chi_square", "mixed_normal": ("normal", "contaminated")}
every_paper = pytest.mark.parametrize("key", CELLS)


@cache
def cells_of(key):
    return [pair for table in papers.load(key).tables for pair in paired(key, table, read_published(key, table.name))]


def test_inventory():
    assert {key: len(cells_of(key)) for key in CELLS} == CELLS
    assert sum(not printed.text for key in CELLS for _, printed in cells_of(key)) == 98
    assert sum(table.name.startswith("table_") for key in CELLS for table in papers.load(key).tables) == 47
    assert sum(len(papers.load(key).figures) for key in CELLS) == 39 + 1  # and our own figure of MP
    assert (len(clinch.SCENARIOS), len(delacre.SETTINGS)) == (632, 3840)
    assert Counter(condition.letter for condition in delacre.CONDITIONS) == dict(
        zip("abcdefghi", (5, 10, 5, 10, 20, 10, 5, 10, 5))
    )


@pytest.mark.parametrize("key", ["hartung", "clinch", "mendes", "parra_frutos"])
def test_each_cell_simulates_the_scenario_that_its_line_names(key):
    checked = 0
    for cell, printed in cells_of(key):
        fields = printed.fields
        if not (cell.quantity and len(cell.quantity.outcomes) == 1 and "variances" in fields):
            continue
        scenario, _, threshold, _ = cell.quantity.outcomes[0]
        named = [
            [float(x) for x in (fields.get(column) or "0").split(":")] for column in ("sizes", "variances", "means")
        ]
        means = named[2] if len(named[2]) > 1 else [0] * len(named[0])
        variances = named[1]
        name = fields.get("distribution", "normal")
        if name == "mixed_normal" and set(variances) == {1}:
            variances = [1.4] * 4
        # The order of the groups is immaterial.
        ours = sorted(zip(scenario.sizes, scenario.variances, scenario.means))
        assert sum(ours, ()) == pytest.approx(sum(sorted(zip(named[0], variances, means)), ()), abs=6e-5), fields
        family = re.sub(r"\(.*|4$", "", name)
        assert scenario.distributions[0].startswith(FAMILIES.get(family, family))
        assert (threshold == "size_adjusted") == (fields.get("measure") == "power_adjusted")
        checked += 1
    assert checked > 1500


def test_delacre_points_average_the_cells_that_their_lines_name():
    for cell, printed in cells_of("delacre"):
        if "cells" in printed.fields:
            letters = "".join(re.findall("[a-i]", printed.fields["cells"]))
            settings = delacre.in_cells(
                letters, printed.fields["distribution"], int(printed.fields["quantity"] != "type_i_error")
            )
            assert set(cell.quantity.outcomes) == {setting.outcome(cell.procedure) for setting in settings}


def test_expected_power():
    """The values of the authors' Power.xlsx, sheet Normal, G4, H4 and Q4."""
    two, three = (delacre.Setting("normal", k, delacre.CONDITIONS[0], 1).nominal for k in (2, 3))
    assert expected_power(two, "anova_f") == pytest.approx(0.298852266873086, abs=1e-8)
    assert expected_power(two, "welch") == pytest.approx(0.422045752519983, abs=1e-8)
    assert expected_power(two, "brown_forsythe_means") == pytest.approx(0.422045752519983, abs=1e-8)
    assert expected_power(three, "anova_f") == pytest.approx(0.243870868804918, abs=1e-8)


def test_parra_frutos_figures_have_their_points():
    figures = [figure for figure in papers.load("parra_frutos").figures if isinstance(figure, Chart)]
    assert [len(list(figure.outcomes)) for figure in figures] == [
        108,
        216,
        216,
        162,
        162,
        162,
        162,
        108,
        108,
        810,
        168,
        252,
        672,
        336,
    ]
    assert parra_frutos.outlier_sd(16) == pytest.approx(math.sqrt((16 - 0.95) / 0.05))


@every_paper
def test_register_matches_the_code(key):
    register, cells = read_register(register_path(key)), cells_of(key)
    for entry in register:
        covered = [cell for cell, printed in cells if entry.covers(printed.fields)]
        if entry.in_supplement:
            continue
        assert covered or not entry.cells, entry.id
        assert all(any(rival in cell.rivals for cell in covered) for rival in entry.rivals), entry.id
        if entry.kind == "reading" and not entry.implied_replications:
            assert covered == [cell for cell, _ in cells if cell.reading and cell.reading.id == entry.id], entry.id
    assert {cell.reading.id for cell, _ in cells if cell.reading} <= {entry.id for entry in register}
    assert {rival for cell, _ in cells for rival in cell.rivals} <= {x for entry in register for x in entry.rivals}
