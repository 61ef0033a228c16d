"""A table as LaTeX. It needs only booktabs, and is cut into parts that fit the article class's page."""

import math
from collections.abc import Sequence
from itertools import groupby, product

from reanova.replication.tables import Column, Table
from reanova.report.tables import Shown, spans
from reanova.report.text import latex

# In points: the text's width, and for each size the width of a digit and the padding beside a cell.
PAGE_WIDTH = 345
SIZES = {r"\small": (4.7, 4.0), r"\scriptsize": (4.0, 2.0)}
ROWS_PER_PAGE = 42
LONGEST_LINE = 40  # characters; a longer label is wrapped


def as_latex(table: Table, grid: Sequence[Sequence[Shown | str]], paper_name: str, source: str) -> str:
    """Our values in the printed layout. `source` ends the caption."""
    kept = [index for index, column in enumerate(table.columns) if not column.is_guide]
    labels = [index for index in kept if all(isinstance(row[index], str) for row in grid)]
    texts = {index: [x if isinstance(x := row[index], str) else x.ours for row in grid] for index in kept}
    wrapped = {index for index in labels if max(map(len, texts[index])) > LONGEST_LINE}
    widths = {i: LONGEST_LINE if i in wrapped else max(map(_width, [table.columns[i].head, *texts[i]])) for i in kept}
    size, parts = _parts(table.columns, widths, labels)
    digit, padding = SIZES[size]

    lines = [r"% Needs \usepackage{booktabs}."]
    for number, (part, start) in enumerate(product(parts, range(0, len(grid), ROWS_PER_PAGE))):
        caption = f"{paper_name}, {table.title}" + (", continued." if number else f". {table.caption}{source}")
        rows = list(zip(table.rows, grid, strict=True))[start : start + ROWS_PER_PAGE]
        paragraph = f"p{{{LONGEST_LINE * digit:.0f}pt}}"
        alignment = "".join(paragraph if i in wrapped else "l" if i in labels else "r" for i in part)
        lines += [
            r"\begin{table}[htbp]",
            *([r"\addtocounter{table}{-1}"] if number else []),
            rf"\caption{{{latex(caption)}}}",
            rf"\centering{size}\setlength{{\tabcolsep}}{{{padding:g}pt}}",
            rf"\begin{{tabular}}{{{alignment}}}",
            r"\toprule",
            *_heads([table.columns[index] for index in part]),
            r"\midrule",
            *(
                " & ".join(_entry(row[i], layout.is_italic, i in wrapped) for i in part) + r" \\"
                for layout, row in rows
            ),
            r"\bottomrule",
            r"\end{tabular}",
            r"\end{table}",
        ]
    return "\n".join([*lines, ""])


def _width(text: str) -> float:
    """In digits, and a little too much."""
    return sum(
        0.6 if x in " .,:;()il" else 2 if x in "MWm" else 1.55 if x.isupper() or x in "=-%" else 1.05 for x in text
    )


def _parts(columns: Sequence[Column], widths: dict[int, float], labels: list[int]) -> tuple[str, list[list[int]]]:
    """The size, and the columns of each part: all at once, or by their upper heads, or else in equal shares."""

    def fits(part: Sequence[int], size: str) -> bool:
        digit, padding = SIZES[size]
        return sum(widths[index] * digit + 2 * padding for index in part) <= PAGE_WIDTH

    repeated = [index for index in labels if not columns[index].group] if len(labels) < len(widths) else labels[:1]
    rest = [index for index in widths if index not in repeated]
    cuts = [[rest], [list(group) for _, group in groupby(rest, key=lambda index: columns[index].group)]]
    for share in (math.ceil(len(rest) / count) for count in range(2, len(rest) + 1)):
        cuts.append([rest[start : start + share] for start in range(0, len(rest), share)])
    for cut, size in product(cuts, SIZES):
        parts = [sorted(repeated + piece) for piece in cut]
        if all(fits(part, size) for part in parts):
            break
    return size, parts


def _entry(shown: Shown | str, is_italic: bool, is_wrapped: bool) -> str:
    if isinstance(shown, str):
        return r"\raggedright " * is_wrapped + latex(shown)
    text = shown.ours.replace("-", "$-$") or "--"
    return rf"\textit{{{text}}}" if is_italic else text


def _heads(columns: Sequence[Column]) -> list[str]:
    heads = " & ".join(latex(column.head) for column in columns) + r" \\"
    if not any(column.group for column in columns):
        return [heads]
    groups, rules, last = [], "", 0
    for group, span in spans(columns):
        groups.append(rf"\multicolumn{{{span}}}{{c}}{{{latex(group)}}}")
        rules += rf"\cmidrule(lr){{{last + 1}-{last + span}}}" if group else ""
        last += span
    return [" & ".join(groups) + r" \\", rules, heads]
