"""What each key of a study asks for."""

import pickle
import re

import pytest
from reading import study_of

from reanova.errors import InputError
from reanova.toolkit.studies.as_paper import as_paper

WELCH = "procedures: [welch]\n"
TABLE = "distribution,sizes,sds,welch\nnormal,5:10,1:2,5.3\n"


@pytest.fixture
def read(tmp_path):
    return lambda lists, *table: study_of(tmp_path, *table, lists=lists)


def scenarios_of(study):
    return [" ".join(setting.labels().values()) for setting in study.scenarios]


@pytest.mark.parametrize(
    ("lists", "scenarios"),
    [
        ("sizes: 5:10", ["normal 5:10 1:1 0:0"]),
        ("sizes: 5:10\nsds: [3:0.1, 1/2:1]", ["normal 5:10 9:0.01 0:0", "normal 5:10 0.25:1 0:0"]),
        ("sizes:\n- 5, 10\n- 8, 8", ["normal 5:10 1:1 0:0", "normal 8:8 1:1 0:0"]),
        ("sizes: 5:10:15\nmeans: 1:00:00", ["normal 5:10:15 1:1:1 1:0:0"]),
        (
            "distributions: [normal:beta(6, 1.5), [t(5), normal, normal], t(5), t(5):t(5)]\nsizes: [4:4, 4:4:4]",
            [
                "normal:beta(6, 1.5) 4:4 1:1 0:0",
                "t(5):normal:normal 4:4:4 1:1:1 0:0:0",
                "t(5) 4:4 1:1 0:0",
                "t(5) 4:4:4 1:1:1 0:0:0",
            ],
        ),
        (
            "scenarios:\n- {distribution: beta(6, 1.5), sizes: 5:10, sds: [1, 2]}\n- Sizes: [4, 4, 4]\n  means: 0:0:1",
            ["beta(6, 1.5) 5:10 1:4 0:0", "normal 4:4:4 1:1:1 0:0:1"],
        ),
    ],
)
def test_scenarios(read, lists, scenarios):
    study = read(WELCH + lists)
    assert (scenarios_of(study), study.remarks) == (scenarios, ())


def test_alphas_are_crossed_last(read):
    study = read("sizes: 5:10\nprocedures: [welch, mp]\nalpha: [0.05, 1%, .05]\nseed: 0\nreplications: 1e4")
    assert [triple[1:] for triple in study.wanted] == [("welch", 0.05), ("welch", 0.01), ("mp", 0.05), ("mp", 0.01)]
    assert (study.seed, study.replications) == (0, 10_000)


def test_size_adjusted_critical_values(read):
    study = read(WELCH + "sizes: 5:10\ncritical_values: size_adjusted")
    assert [outcome.threshold for outcome in as_paper("s", study).unprinted] == ["size_adjusted"]
    with pytest.raises(InputError, match="line 1: welch_after_bartlett cannot be size-adjusted"):
        read("critical_values: size_adjusted", TABLE.replace("welch", "welch_after_bartlett"))


def test_center_and_draws(read):
    study = read(WELCH + "sizes: 5:10\ncenter: Trimmed mean\ndraws: summaries")
    assert (study.center, study.draws) == ("trimmed_mean", "summaries")
    assert "trimmed means" in as_paper("s", study).reference


@pytest.mark.parametrize(
    ("lists", "advice"),
    [
        ("procedures: welch_trimmed\ndistributions: lognormal(1)\nsds: 1:4", ["trimmed_mean"]),
        ("procedures: [welch, kruskal_wallis]\ndistributions: normal:exponential", ["median"]),
        ("procedures: welch_trimmed\ndistributions: lognormal(1)\nsds: 1:4\ncenter: mean", []),
        ("procedures: welch_trimmed\ndistributions: lognormal(1)", []),
        ("procedures: welch_trimmed\ndistributions: [t(5), g_and_h(0, 0.2)]\nsds: 1:4", []),
    ],
)
def test_skewed_groups_that_a_test_does_not_compare_by_their_means(read, lists, advice):
    assert re.findall(r"usually have center: (\w+)", " ".join(read(f"sizes: 20:20\n{lists}").remarks)) == advice


def test_the_designs_of_papers(read):
    study = read(WELCH + "design: Hartung")
    assert (study.designs, study.scenarios, study.seed, study.replications) == (("hartung",), (), None, None)
    study = read("design: [mendes, Parra-Frutos]", TABLE)
    assert (study.designs, scenarios_of(study)) == (("mendes", "parra_frutos"), ["normal 5:10 1:4 0:0"])


@pytest.mark.parametrize(
    ("lists", "comma"),
    [
        ("sizes: [5:5, 5:5:5]\nvariances: [1:1,5:2, 1:1:1]", "1:1,5:2"),
        ("sizes: [5:5, 5:5:5]\nsds: [[1,5, 2], [1, 1]]", "1,5"),
        ("sizes: [5:5]\nvariances: [1:1,5:2]", None),
        ("sizes: [5:5, 5:5:5]\nvariances: [1:1, 5:2, [1,5,2]]", None),
    ],
)
def test_a_comma_that_could_mark_decimals(read, lists, comma):
    remarks = read(WELCH + lists).remarks
    assert [f"s.yaml, line 3: the comma in '{comma}'" in remark for remark in remarks] == [True] * bool(comma)


@pytest.mark.parametrize(
    ("lists", "message"),
    [
        ("sizes: [5: 10: 15]", "line 2: .*Remove the spaces"),
        ("sizes: [5: 10]", "line 2: .*Remove any spaces"),
        ("sizes: 5:5:5\nvariances: [1:1,5:2]", "line 3: the comma in '1:1,5:2'"),
        ("sizes: 5:5\nvariances: 1:1\nsds: 1:1", "line 4: .*not both"),
        ("sizes: 5:5\nsds: [1:1, 1:2:3]", "line 3: sds 1:2:3 has 3 groups"),
        ("sizes: 5:5\ndistributions: normal:t(5):t(5)", "line 2: .*no entry of distributions"),
        ("sizes: 5:5\ndesign: hartung", "line 2: give design or sizes"),
        ("design: hartnug", "line 2: .*Did you mean 'hartung'"),
        ("scenarios:\n- {sizes: 5:5}\n- {sizes: 5:5, sds: 1:1:1}", "line 4: .*one entry per group"),
        ("scenarios:\n- {sizes: [5:5, 8:8]}", "line 3: .*one entry"),
        ("scenarios:\n- {sizes: 5:5, maens: 0:1}", "line 3: .*Did you mean 'means'"),
        ("scenarios:\n- {sds: 1:1}", "line 3: .*needs sizes"),
        ("scenarios: [5:5]", "line 2: a scenario is written"),
        ("sizes: 5:5\nalpha: [0.05, 5]", "line 3: alpha must"),
        ("sizes: 5:5\ncenter: mode", "line 3: Unknown center"),
        ("design: hartung\ndraws: summaries", "line 3: .*only for normal data"),
        ("sizes: 5:5\nseed: -1", "line 3: seed must"),
        ("sizes: 5:5\nreplications: 5", "line 3: replications must"),
        ("published: {file: t.csv, replications: 9, unit: percent, heads: {W: welsh}}", "line 2: .*mean 'welch'"),
    ],
)
def test_refusals(read, lists, message):
    with pytest.raises(InputError, match=rf"s\.yaml, {message}"):
        read(WELCH + lists)


def test_an_own_function_is_found_without_running_it(read, tmp_path):
    def digest_of(source):
        (tmp_path / "own.py").write_text(source)
        study = read("procedures: [welch, own.py:mine]\nsizes: 5:5")
        assert study.procedures == ("welch", "own.py:mine")
        assert study.own["own.py:mine"][:2] == (tmp_path / "own.py", "mine")
        return study.own["own.py:mine"].digest

    sources = ["1 / 0\ndef mine(*groups): ...", "mine = print", "from a import b as mine", "from a import *"]
    assert len({digest_of(source) for source in sources}) == 4


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("own.py:mien", "defines no 'mien'. Did you mean 'mine'"),
        ("own.py", "must name a file and a function"),
        ("own.py:mine()", "must name a file and a function"),
        ("absent.py:mine", "Cannot read"),
        ("../own.py:mine", "beside the study"),
        ("/own.py:mine", "beside the study"),
        ("broken.py:mine", "broken.py, line 2: this is not valid Python"),
    ],
)
def test_faulty_own_functions(read, tmp_path, name, message):
    (tmp_path / "own.py").write_text("def mine(*groups): ...")
    (tmp_path / "broken.py").write_text("\ndef mine(:")
    with pytest.raises(InputError, match=rf"s\.yaml, line 1: .*{re.escape(message)}"):
        read(f"procedures: [{name}]\nsizes: 5:5")


def test_a_study_is_plain_data(read, tmp_path):
    (tmp_path / "own.py").write_text("def mine(*groups): ...")
    study = read("procedures: [welch, own.py:mine]\ndesign: hartung", TABLE.replace("welch", "own.py:mine"))
    stored = pickle.dumps(study)
    assert (pickle.loads(stored), b"Text" in stored, " at 0x" in repr(study)) == (study, False, False)


def test_too_many_rows(read):
    with pytest.raises(InputError, match="10,001 scenarios, past the limit"):
        read("", TABLE + "".join(f",,1:{sd},5\n" for sd in range(3, 10_003)))
