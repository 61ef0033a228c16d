"""Print docs/procedures.md. `make docs` runs this, and a test holds the committed page to it."""

from collections.abc import Mapping

from reanova import papers
from reanova.procedures.catalogue import PROCEDURES
from reanova.report.descriptions import DESCRIPTIONS
from reanova.report.text import first_author


def _heads_of(key: str, heads: Mapping[str, str]) -> str:
    return ", ".join(f"`{head}`" for head, its_key in heads.items() if its_key == key)


def procedures_page() -> str:
    """Return the text of the page, which lists every procedure with each paper's head for it."""
    heads_by_paper = {paper.name: paper.heads for paper in map(papers.load, papers.KEYS)}
    first_authors = [first_author(name) for name in heads_by_paper]
    lines = [
        "# Procedures",
        "",
        "Each key is a function, such as `reanova.welch(a, b, c)`, and a name for `reanova.simulate` and for studies.",
        "`help(reanova.welch)` gives the equation, the smallest group and when the statistic is undefined.",
        "The last columns give each paper's own head: the same head can mean different tests in different papers.",
        "Parra-Frutos adds `e` for an estimated critical value, and then writes `J` for both of James's tests.",
        "Original sources are given as the papers cite them; a test that none of them has gets author and year.",
        "",
        f"| Key | Procedure | Source | {' | '.join(first_authors)} |",
        "|---" * (3 + len(first_authors)) + "|",
    ]
    for key in PROCEDURES:
        heads = [_heads_of(key, its_heads) for its_heads in heads_by_paper.values()]
        lines.append(f"| `{key}` | {DESCRIPTIONS[key].title} | {DESCRIPTIONS[key].source} | {' | '.join(heads)} |")
    return "\n".join([*lines, "", "`make docs` writes this page from the code.", ""])


if __name__ == "__main__":
    print(procedures_page(), end="")
