"""A study's finding says what went unchecked, which values deviate, and how weak the evidence is."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from driving import ROOT

from reanova.audit.findings import gather
from reanova.audit.paper_audit import PaperAudit
from reanova.errors import InputError
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.report import pages, terminal
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates

ORDINARY = Path(__file__).with_name("ordinary")


def findings_of(name):
    """Plan, simulate and judge a study of the working folder, at the default seed and replications."""
    plan.cache_clear()
    own = plan(f"studies/{name}", Settings(seed=20260101))
    rates = Rates((x.outcomes, count_rejections(x.outcomes, x.run, range(x.run.blocks))) for x in own.batches.values())
    found = gather(PaperAudit(own.paper, own.pairs(own.paper.tables), rates, ()), own.run, [])
    return own, replace(found, folder=own.name)


@pytest.mark.parametrize(
    ("name", "message", "remedy", "agrees", "deviates"),
    [
        ("alpha_head", "", "", 2, 0),
        ("cochran", "Cochran's C", ", heads: {Cochran: ignore}}", 2, 0),
        ("column_per_group", "design: ", ', design: {sizes: "{n1}:{n2}", sds: "{SD1}:{SD2}"}}', 2, 0),
        ("dropped_zeros", "last zeros", "", 11, 3),
        ("equal_variances", "taken to be equal", "", 1, 0),
        ("hidden", "row 3", "", 2, 0),
        ("ignore_row", "1 value was left out", "", 1, 0),
        ("partial", "4 values were left out", "", 2, 0),
        ("sigma", "design: ", ', design: {sds: "{σ1}:{σ2}"}}', 2, 0),
        ("sizes_in_yaml", "", "", 2, 0),
        ("trimmed", "center: trimmed_mean", "}\ncenter: trimmed_mean", 2, 0),
    ],
)
def test_ordinary_studies(tmp_path, monkeypatch, name, message, remedy, agrees, deviates):
    """Every value in these tables is right, but for three in dropped_zeros. A remedy replaces the file's last brace."""
    study = shutil.copytree(ORDINARY, tmp_path / "config/studies") / f"{name}.yaml"
    monkeypatch.chdir(tmp_path)
    try:
        own, found = findings_of(name)
        said = " ".join([*own.remarks, found.summary.numbers])
    except InputError as error:
        said = str(error)
    assert message in said
    if remedy:
        study.write_text(study.read_text().strip()[:-1] + remedy, encoding="utf-8")
        _, found = findings_of(name)
    assert (found.counts.agrees, found.counts.deviates) == (agrees, deviates)


@pytest.fixture
def audit(tmp_path, monkeypatch):
    def audit(table, published="", keys=""):
        """Return the finding, and the three texts that list its deviations: terminal, page and Markdown."""
        folder = tmp_path / "config/studies"
        folder.mkdir(parents=True)
        (folder / "t.csv").write_text(table, encoding="utf-8")
        study = f"{keys}\npublished:\n  file: t.csv\n  replications: 10000\n  unit: percent\n  {published}"
        (folder / "s.yaml").write_text(study, encoding="utf-8")
        monkeypatch.chdir(tmp_path)
        own, found = findings_of("s")
        texts = terminal.audit([found]), pages.page(own.paper, found), pages.deviations([found])
        return found, [" ".join(text.split()) for text in texts]

    return audit


def test_the_finding_counts_what_was_left_out(audit):
    table = "Distribution,Sizes,anova_f,Box\nNormal,10:10,5.0,5.1\n,8:8,5.0,5.2\n,6:6,,\nCauchy,8:8,2.0,2.1"
    for text in audit(table, "heads: {Box: ignore, Cauchy: ignore}")[1]:
        assert "All 2 values agree with ours. 5 values were left out and not checked: 2 in the column" in text


def test_a_deviation_is_listed_with_its_head_and_level(audit):
    for text in audit("Sizes,alpha,Fisher\n10:10,.05,25.0\n,.01,25.0", "heads: {Fisher: anova_f}")[1]:
        assert "Fisher, α = 0.05" in text
        assert "Fisher, α = 0.01" in text
        assert "weak evidence" not in text


def test_a_small_deviation_is_called_weak_evidence(audit):
    found, texts = audit("Sizes,anova_f\n10:10,5.7")
    assert found.counts.deviates == 1
    assert all("weak evidence" in text for text in texts)


def test_the_layout_in_the_docs(audit):
    section = (ROOT / "docs/studies.md").read_text(encoding="utf-8").partition("## Spelling out")[2]
    found, _ = audit(re.search(r"(?s)```csv\n(.*?)```", section)[1], re.search("design: .*", section)[0])
    assert (found.counts.agrees, found.counts.judged) == (6, 6)
