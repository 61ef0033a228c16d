"""Writing a study with its table, and reading it back."""

from reanova.toolkit.studies.study import read_study


def study_of(folder, table=None, lists="", published="", unit="percent"):
    """`table` is the text or the bytes of the published file."""
    if table is not None:
        (folder / "t.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
        lists += f"\npublished: {{file: t.csv, replications: 10000, unit: {unit}, {published}}}\n"
    (folder / "s.yaml").write_text(lists, encoding="utf-8")
    return read_study(folder / "s.yaml")


def cells_of(study):
    """Each cell as a line of text: its distribution, sizes, variances, means, alpha, procedure and value."""
    return [
        " ".join([*cell.scenario.labels().values(), str(cell.alpha), cell.procedure, cell.bound + cell.value]).strip()
        for cell in study.published.table.cells
    ]
