"""A study's rates as tables for a paper."""

import shutil
import subprocess

import pytest
from small_studies import OWN, RUN, simulated

from reanova.toolkit.studies import rate_tables

LABEL = r"W₂ α & $x_1% \input{y} | <b>#"
STUDY = f"""
sizes: [5:10:15]
variances: [1:1:1, 9:4:1]
means: [0:0:0, 0:0:2]
procedures: {{'{LABEL}': own.py:plain_f, F: anova_f, W: welch}}
critical_values: size_adjusted
"""
LONG = f"""
sizes: [5:5]
variances: [{", ".join(f"1:{ratio}" for ratio in range(1, 80))}]
procedures: [anova_f, welch, cochran, mehrotra, james_first_order, alexander_govern, bartlett]
"""


@pytest.fixture
def results(tmp_path):
    def results(keys):
        (tmp_path / "own.py").write_text(OWN)
        study, paper, rates = simulated(tmp_path, keys)
        return paper, study, rates, RUN

    return results


def test_levels_and_powers_stand_apart_with_their_errors_and_marks(results):
    found = results(STUDY)
    levels, powers = rate_tables.rate_tables(*found)
    assert levels.caption.startswith("Type I error rate of the tests of means at α = 0.05, in percent")
    assert powers.caption.startswith("Size-adjusted power")
    assert (levels.totals, powers.totals) == (["Outside limits", "1 of 2", "1 of 2", "0 of 2"], [])
    row = next(x for x in found[0].rate_rows(found[2]) if (x["variances"], x["means"]) == ("9:4:1", "0:0:0"))
    cell = rf"{100 * row['nominal_rate']:.1f}\* ({100 * row['nominal_se']:.2f})"
    text = rate_tables.as_markdown(*found)
    assert f"| 5:10:15 | 9:4:1 | {cell} | {cell} |" in text
    assert r"\\input{y} \| \<b\># | F | W |" in text
    assert rate_tables.on_undefined(*found[:3]) == []


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize(
    ("keys", "packages"),
    [(STUDY, "booktabs"), (LONG, "booktabs"), (LONG, "booktabs,longtable")],
    ids=["labels", "floats", "longtable"],
)
def test_the_latex_compiles_and_fits_its_pages(results, tmp_path, keys, packages):
    (tmp_path / "rates.tex").write_text(rate_tables.as_latex(*results(keys)), encoding="utf-8")
    document = rf"\documentclass{{article}}\usepackage{{{packages}}}\begin{{document}}\input{{rates}}\end{{document}}"
    (tmp_path / "paper.tex").write_text(document)
    log = subprocess.check_output(["pdflatex", "-halt-on-error", "paper"], cwd=tmp_path, text=True, errors="replace")
    assert [fault for fault in ("Overfull", "too large", "multiply defined") if fault in log] == []


def test_many_undefined_statistics_get_a_warning_and_a_mark(results):
    found = results("distributions: ['discrete(0.9, 0.1)']\nsizes: [5:5:5]\nprocedures: {W: welch}")
    (warning,) = rate_tables.on_undefined(*found[:3])
    assert "% for W, in 1 scenario" in warning
    assert "† The statistic was often undefined" in rate_tables.as_markdown(*found)
