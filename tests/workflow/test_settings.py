import json
from contextlib import chdir

import pytest
import yaml
from driving import TABLE, rules_run, snakemake

from reanova.errors import InputError
from reanova.pipeline.settings import from_config, read_config


@pytest.mark.parametrize("text", ["1e6", "1_000_000", "1000000", "1.0e+6", "'1,000,000'"])
def test_ways_to_write_a_million(text):
    assert from_config(yaml.safe_load(f"seed: 1\nreplications: {text}")).replications == 1_000_000


@pytest.mark.parametrize("value", [0, -5, 1000.5, "1e10", "many", True, float("inf"), float("nan"), [1000]])
def test_impossible_counts(value):
    with pytest.raises(InputError, match="replications must be a whole number from 20 to 1,000,000,000"):
        from_config({"seed": 1, "replications": value})


def test_papers_as_a_list_or_as_names():
    for value in ("mendes, Parra-Frutos", ["parra_frutos", "mendes"]):
        assert from_config({"seed": 1, "papers": value}).papers == ("mendes", "parra_frutos")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--config", "replications=2.5"], "whole number from 20"),
        (["--config", "replications=100.000"], "without a point"),
        (["reports/hartung/table_3.md"], "Did you mean 'table_03'"),
        (["--config", "replication=1000"], "Did you mean 'replications'"),
        (["--config", "papers=hartung,smith"], "'smith'"),
        (["hartnug"], "Did you mean 'hartung'"),
        (["reports/hartung/table_33.md"], "'table_33'"),
        (["reports/smith/table_01.md"], "Unknown paper 'smith'"),
        (["reports/studies/absent/index.html"], "config/studies/absent.yaml"),
    ],
)
def test_refused_at_once_in_a_few_lines(tmp_path, arguments, message):
    output = snakemake(tmp_path, *arguments, fails=True)
    assert message in output
    assert len(output.splitlines()) <= 3
    assert not (tmp_path / "results").exists()


@pytest.mark.parametrize("text", ["1e7", "10_000_000"])
def test_a_large_count_splits_into_jobs(tmp_path, text):
    output = snakemake(tmp_path, TABLE, "--dry-run", "--config", f"replications={text}")
    assert rules_run(output).count("hartung_simulate") == 5


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_config_is_read_as_it_was_typed(tmp_path, encoding):
    path = tmp_path / "config/config.yaml"
    path.parent.mkdir()

    def settings(text, overrides=(), files=(), arguments=()):
        path.write_text(f"# Zoë's\n{text}\n", encoding=encoding)
        with chdir(tmp_path):
            return from_config(read_config(dict(overrides), files, arguments, is_module=False))

    assert (settings("seed: 010").seed, settings("replications: 1e2").replications) == (10, 100)
    assert settings("seed: 010", {"seed": 8}, [path]).seed == 10  # as --configfile
    assert settings("seed: 010", {"seed": 8}, [path], ["--config", "seed=8"]).seed == 8
    for arguments in ((), ({"replications": 100.0}, [path])):
        with pytest.raises(InputError, match="without a point"):
            settings("replications: 100.000", *arguments)


def test_the_working_folders_config_is_read_and_the_command_line_wins(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("seed: 7\nreplications: 500\n")
    snakemake(tmp_path, "reports/hartung/table_01.md", "--config", "seed=8")
    plan = json.loads((tmp_path / "results/hartung/plan.json").read_text())
    assert (plan["seed"], plan["replications"]) == (8, 500)
