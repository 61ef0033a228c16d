"""A study's table and functions may have names that Snakemake would expand."""

from driving import read_rows, snakemake

OWN = "from scipy import stats\n\ndef mine(*groups, axis):\n    return stats.f_oneway(*groups, axis=axis)\n"


def test_such_files_are_read_and_an_edit_is_noticed(tmp_path):
    (studies := tmp_path / "config/studies").mkdir(parents=True)
    (studies / "own<b>.py").write_text(OWN)
    (studies / "s.yaml").write_text(
        'procedures: [welch, "own<b>.py:mine"]\nreplications: 200\n'
        'published: {file: "<i>t{1}.csv", replications: 1000, unit: percent}\n'
    )
    for value in ("5.0", "4.9"):
        (studies / "<i>t{1}.csv").write_text(f"sizes,sds,welch\n5:5,1:1,{value}\n")
        snakemake(tmp_path, "reports/studies/s/cells.csv")
        assert [cell["published"] for cell in read_rows(tmp_path / "reports/studies/s/cells.csv")] == [value]
