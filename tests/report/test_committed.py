"""What a visitor reads without a run. CI checks against a default run that its numbers are current."""

import re

import pytest
import yaml
from driving import ROOT

import reanova
from reanova import papers
from reanova.report.descriptions import DESCRIPTIONS
from reanova.report.text import anchor

REFERENCE = ROOT / "reports/reference"
PAGES = [ROOT / name for name in ("README.md", "reports/README.md", "config/README.md")]
PAGES += [*sorted(ROOT.glob("docs/*.md")), *(REFERENCE / f"{key}.md" for key in papers.KEYS)]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_no_link_is_dead(page):
    for target in re.findall(r"(?<!\\)\]\((?!https?:)([^)\s]+)\)", prose(page)):
        file, _, heading = target.partition("#")
        linked = (page.parent / file).resolve() if file else page
        assert linked.exists(), target
        assert "reports" not in linked.parts[len(ROOT.parts) :] or linked.suffix != ".html", "only a run makes it"
        if heading:
            assert [anchor(x) for x in re.findall(r"^#+ (.*)", prose(linked), re.MULTILINE)].count(heading) == 1, target


@pytest.mark.parametrize("key", papers.KEYS)
def test_a_papers_page_has_every_table_figure_and_conclusion(key):
    paper, text = papers.load(key), prose(REFERENCE / f"{key}.md").replace("\\", "")
    assert all(f"### {item.title}\n" in text for item in (*paper.tables, *paper.figures))
    assert all(f"]({key}/{figure.name}.png)" in text for figure in paper.figures)
    assert all(f"**{claim.title}**" in text for claim in paper.claims)


def test_the_committed_results_take_under_four_megabytes():
    assert sum(path.stat().st_size for path in REFERENCE.rglob("*") if path.is_file()) < 4e6


def test_the_citation_has_this_version_and_names_no_person():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert (citation["version"], [list(author) for author in citation["authors"]]) == (reanova.__version__, [["name"]])


def test_every_source_of_a_test_has_a_reference():
    references = prose(ROOT / "docs/references.md")
    for source in {part for each in DESCRIPTIONS.values() for part in each.source.split("; ")}:
        for year in re.findall(r"\b(?:19|20)\d\d\b", source):
            assert re.search(rf"^- {source.split()[0].rstrip(',')},.*\({year}\)", references, re.MULTILINE), source
