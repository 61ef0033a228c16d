"""The rules show the pipeline, and a further paper needs only a rule file of its own."""

import json
import os
import re

import pytest
from driving import ROOT, SMALL, TABLE, copy_of_checkout, read_rows, rules_run, snakemake

from reanova import papers
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings

TOY_PAPER = """
from reanova.simulation.rates import RunSize
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.quantities import MeanAbsoluteDeviation, rate
from reanova.papers.terms.tables import Cell, Row, Table, columns
from reanova.simulation.scenarios import Outcome, scenario

F = Outcome(scenario("normal", (5, 5, 5)), "anova_f", alpha=0.01)
CELLS = [Cell("F", rate(F)), Cell("Distance", MeanAbsoluteDeviation((F,)))]
PAPER = Paper(
    key="toy",
    name="Toy (2020)",
    reference="Toy, A. (2020). An exact test keeps its level.",
    run=RunSize(10_000),
    in_percent=True,
    tables=[Table("table_01", "Table 1", "Type I error rate (%).", columns("F", "Distance"), [Row(CELLS)], 2)],
    batch_of=lambda outcome: f"alpha_{outcome.alpha}",
)
"""
SHOW_SIMULATIONS = f"""
include: "{ROOT / "Snakefile"}"
import json
print("JSON", json.dumps({{key: globals()[key.upper() + "_SIMULATIONS"] for key in PAPERS}}))
"""


def test_a_sixth_paper_is_a_package_its_published_values_and_a_rule_file(tmp_path):
    home, folder = copy_of_checkout(tmp_path / "checkout"), tmp_path / "run"
    for name in ("src/reanova/papers/toy", "config/published/toy"):
        (home / name).mkdir()
    (home / "src/reanova/papers/toy/__init__.py").write_text(TOY_PAPER)
    (home / "config/published/toy/table_01.csv").write_text(
        "row,column,procedure,value\n1,1,F,1.02\n1,2,Distance,0.02\n"
    )
    assert "toy.smk" in snakemake(folder, "--dry-run", home=home, fails=True)
    rules = (home / "workflow/rules/hartung.smk").read_text(encoding="utf-8")
    rules = re.sub(r"item=one_of.*", 'item="table_01",', rules).replace("hartung", "toy").replace("HARTUNG", "TOY")
    (home / "workflow/rules/toy.smk").write_text(rules, encoding="utf-8")

    output = snakemake(folder, "toy", "reports/index.html", "--config", "papers=toy", "replications=20000", home=home)
    assert "Toy (2020): reproduces. All 2 values agree" in output
    assert [cell["verdict"] for cell in read_rows(folder / "reports/toy/table_01.csv")] == ["agrees", "agrees"]
    assert "An exact test keeps its level" in (folder / "reports/toy/index.html").read_text(encoding="utf-8")


def test_a_dry_run_shows_what_a_table_and_a_figure_need_and_writes_nothing(tmp_path):
    output = snakemake(tmp_path, TABLE, "reports/clinch/figure_02.svg", "--dry-run")
    inputs = re.search(r"rule hartung_build_table:\s+input: (.*)", output)[1].split(", ")
    endings = ["hartung/plan.json", ".npz", "config/published/hartung/table_03.csv", "config/deviations/hartung.yaml"]
    assert all(name.endswith(ending) for name, ending in zip(inputs, endings, strict=True))
    assert sorted(rules_run(output)) == [
        "clinch_draw_chart",
        "clinch_simulate",
        "hartung_build_table",
        "hartung_simulate",
    ]
    assert "figure_03.svg" not in output
    assert [path.name for path in tmp_path.iterdir()] == [".snakemake"]


def test_each_rule_file_says_truly_what_its_simulations_fill_and_where_its_design_is(tmp_path):
    (tmp_path / "Snakefile").write_text(SHOW_SIMULATIONS)
    listed = json.loads(re.search("JSON (.*)", snakemake(tmp_path, "--list-rules", home=tmp_path))[1])
    for key in papers.KEYS:
        planned, fills = plan(key, Settings(1)), {}
        for item in (*planned.paper.tables, *planned.paper.figures):
            for name in planned.batches_behind([item.name]):
                fills.setdefault(name, set()).add(item.name)
        assert {x: set(items) for x, items in listed[key].items()} == {x: fills.get(x, set()) for x in planned.batches}
        modules = re.findall(r"^#   (\w+\.py)", (ROOT / f"workflow/rules/{key}.smk").read_text("utf-8"), re.MULTILINE)
        assert "design.py" in modules
        assert all((ROOT / "src/reanova/papers" / key / module).exists() for module in modules)


@pytest.mark.parametrize("hash_seed", ["1", "2"])
def test_a_forced_dry_run_in_an_empty_folder(tmp_path, hash_seed):
    arguments = ("clinch_draw_charts", "hartung", "-n", "--forcerun", "collect_audit", "--config", "papers=hartung")
    rules = rules_run(snakemake(tmp_path, *arguments, env=os.environ | {"PYTHONHASHSEED": hash_seed}))
    assert (rules.count("clinch_draw_chart"), rules.count("collect_audit")) == (9, 1)


def test_no_command_grows_with_the_number_of_jobs(tmp_path):
    output = snakemake(tmp_path, "reports/mendes/scenarios.csv", "-n", "-p", "--config", "replications=1e8")
    assert rules_run(output).count("mendes_simulate") == 250
    assert max(map(len, re.findall("^Shell command: .*", output, re.MULTILINE))) < 1000


def test_a_damaged_plan_is_written_again_and_nothing_of_ours_is_hidden(tmp_path):
    snakemake(tmp_path, TABLE, "--config", SMALL)
    plan = tmp_path / "results/hartung/plan.json"
    plan.write_bytes(plan.read_bytes()[:20])
    assert "hartung_simulate" in rules_run(snakemake(tmp_path, TABLE, "--forceall", "--config", SMALL))
    assert json.loads(plan.read_bytes())["replications"] == 1000
    assert not (tmp_path / ".snakemake/reanova").exists()


def test_no_counts_are_saved_if_their_code_is_edited_while_it_runs(tmp_path):
    studies = tmp_path / "config/studies"
    studies.mkdir(parents=True)
    (studies / "mine.yaml").write_text("sizes: [5:5]\nprocedures: [own.py:mine]\nreplications: 20\n")
    (studies / "helper.py").write_text("P = 0.5\n")
    edits_its_import = "def mine(*groups):\n    open(helper.__file__, 'a').write('#')\n    return helper.P\n"
    (studies / "own.py").write_text(f"import helper\n{edits_its_import}")
    assert "changed during this run" in snakemake(tmp_path, "reports/studies/mine/rates.csv", fails=True)
    assert not list(tmp_path.glob("results/studies/mine/counts/*"))
