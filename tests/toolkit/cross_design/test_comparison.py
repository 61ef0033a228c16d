"""The comparison as the workflow builds it."""

import html
import re

import naive
import numpy as np
import pytest
from driving import ROOT, SMALL, read_rows, rules_run, snakemake
from scipy import stats

import reanova
from reanova import papers
from reanova.simulation.blocks import Run
from reanova.simulation.sampling import Sampler
from reanova.toolkit.advice import rule
from reanova.toolkit.cross_design.designs import scenarios_of
from reanova.toolkit.cross_design.entrants import ENTRANTS

LABELS = ("distribution", "sizes", "variances", "means", "procedure", "critical_values")
RUN = Run(20260101, 1000)


@pytest.fixture(scope="module")
def rates(small_run):
    rows = read_rows(small_run / "reports/cross_design/rates.csv")
    assert list(rows[0]) == ["design", *read_rows(small_run / "reports/hartung/scenarios.csv")[0]]
    assert sum(x["critical_values"] != "size_adjusted" for x in rows) == len(ENTRANTS) * sum(
        len(scenarios_of(key)) for key in papers.KEYS
    )
    return {(row["design"], *map(row.get, LABELS)): float(row["rate"]) for row in rows}


def rate_of(rates, design, setting, key):
    return rates[design, *setting.labels().values(), key, "nominal"]


def data_sets(setting):
    """The run's own data sets: for each group, one in each row."""
    (data,) = Sampler([setting]).data_sets(RUN.seed, range(RUN.blocks), RUN.block_size(0), "data")
    return [member.values.T for member in data.members]


@pytest.mark.parametrize("design", ["clinch", "hartung", "mendes", "parra_frutos"])
def test_a_home_design_has_the_papers_own_rates(small_run, rates, design):
    own = {(design, *map(x.get, LABELS)): x for x in read_rows(small_run / f"reports/{design}/scenarios.csv")}
    shared = own.keys() & rates.keys()
    assert {key[:5] for key in shared} == {key[:5] for key in rates if key[0] == design}
    assert all(rates[key] == pytest.approx(float(own[key]["rate"]), abs=0.0011) for key in shared)


def test_delacres_design_has_the_papers_own_rates(small_run, rates):
    own = read_rows(small_run / "reports/delacre/scenarios.csv")
    # That file names a configuration in place of the distributions, and has three lines for each scenario.
    ours = [rate_of(rates, "delacre", scenarios_of("delacre")[i // 3], x["procedure"]) for i, x in enumerate(own)]
    assert ours == pytest.approx([float(row["rate"]) for row in own], abs=0.0011)


@pytest.mark.parametrize("design", papers.KEYS)
def test_rates_are_those_of_scipy(rates, design):
    setting = scenarios_of(design)[-7]
    groups = data_sets(setting)
    results = {
        "anova_f": stats.f_oneway(*groups, axis=1),
        "alexander_govern": stats.alexandergovern(*groups, axis=1),
        "bartlett": stats.bartlett(*groups, axis=1),
        "levene_median": stats.levene(*groups, axis=1),
    }
    for key, result in results.items():
        assert rate_of(rates, design, setting, key) == np.mean(result.pvalue < 0.05)


@pytest.mark.parametrize("key", ["mehrotra", "welch_trimmed", "obrien", "mp", "brown_forsythe_noguchi_gel"])
def test_rates_are_those_of_the_slow_twins(rates, key):
    setting = next(x for x in scenarios_of("hartung") if x.variances == (10, 6, 2) and any(x.means))
    pvalues = [naive.TWINS[key]([list(group) for group in groups])[1] for groups in zip(*data_sets(setting))]
    assert rate_of(rates, "hartung", setting, key) == np.mean(np.array(pvalues) < 0.05)


def test_size_adjusted_power_is_that_of_simulate(rates):
    adjusted = {key: rate for key, rate in rates.items() if key[-1] == "size_adjusted"}
    assert {key[0] for key in adjusted if key[-2] == "welch"} == {"clinch", "delacre", "hartung"}
    setting = next(x for x in scenarios_of("hartung") if x.variances == (10, 6, 2) and any(x.means))
    names, *design = setting
    own = reanova.simulate(*design, list(names), ["welch", "mehrotra"], 0.05, 1000, RUN.seed, "size_adjusted")
    for key, rate in own["rate"].items():
        assert adjusted["hartung", *setting.labels().values(), key, "size_adjusted"] == rate


def test_the_page_and_the_index_give_the_rule_with_calls_that_run(small_run):
    page, index = (
        html.unescape((small_run / name).read_text(encoding="utf-8"))
        for name in ("reports/cross_design/index.html", "reports/index.html")
    )
    assert rule.FOR_MEANS in page
    assert rule.FOR_MEANS in index
    calls = re.search('<pre id="calls">(.*?)</pre>', page, re.DOTALL)[1].splitlines()
    groups = np.random.default_rng(0).normal(size=(3, 8))
    assert len(calls) == 3
    assert all(0 < eval(call, {"reanova": reanova, "groups": groups}).pvalue < 1 for call in calls)
    assert len(read_rows(small_run / "reports/cross_design/fresh.csv")) > 2 * 600


def test_a_run_of_some_papers_leaves_it_out(tmp_path):
    rules = rules_run(snakemake(tmp_path, "--dry-run", "--config", SMALL, "papers=hartung"))
    assert "write_index" in rules
    assert not any(rule.startswith("cross_design") for rule in rules)


def test_the_manuals_study_gets_the_measures_and_the_picture(tmp_path):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/cross_design.md").read_text("utf-8"), re.DOTALL))
    (tmp_path / "config/studies").mkdir(parents=True)
    (tmp_path / "config/studies/own.py").write_text(blocks["python"])
    (tmp_path / "config/studies/mine.yaml").write_text(blocks["yaml"])
    target = blocks["sh"].split()[-1]
    folder, settings = (tmp_path / target).parent, ("--config", "replications=200")
    snakemake(tmp_path, target.replace("index.html", "designs.svg"), *settings)
    for number in range(2, 24):  # each chart is a job, so only the first and the last are really drawn
        for suffix in ("svg", "png", "pdf"):
            (folder / f"rates_{number:02}.{suffix}").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    assert rules_run(snakemake(tmp_path, target, *settings)).count("study_draw_chart") == 2
    page = (tmp_path / target).read_text(encoding="utf-8")
    assert "we judge mine as testing equal means" in page
    assert "60 null scenarios" in page
    assert "It is not size-adjusted" in page
    assert "Tests of variances" not in page
    assert "mine" in (folder / "designs.svg").read_text(encoding="utf-8")
