"""A table as LaTeX. It needs only booktabs, and uses longtable for a long table if the document loads it."""

import re
import unicodedata
from collections.abc import Sequence
from string import Template

from reanova.papers.terms.tables import Column, Table
from reanova.report.latex_layout import LEADING, Block, Entry, Layout, Line, head_lines, label_lines, lay_out, span
from reanova.report.tables import MEANINGS, Estimated, Shown, spans
from reanova.report.text import first_author, latex

MARKS = {"explained": r"$^\dagger$", "deviates": r"$^\times$"}
SIGNS = {"*": r"\ast", "†": r"\dagger"}


def _command_for(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")
    return f"\\{name.capitalize() if letter.isupper() else name.lower()}"


# pdfLaTeX stops at these in running text, and a label of a user's may well hold one.
GREEK = "αγδεζηθιλμνξπρτυφψΓΔΘΛΞΠΣΦΨΩ"
SYMBOLS = {
    **{x: _command_for(x) for x in GREEK},
    **{digit: f"{{}}_{number}" for number, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{"\N{PRIME}": "{}'", "≤": r"\le", "≥": r"\ge", "†": r"\dagger"},
}

# The skips centre a table, and let a wide one reach equally into both margins.
OPEN = Template(r"""$font\setlength{\leftskip}{0pt plus 1fil minus 80pt}\setlength{\rightskip}{\leftskip}
\setlength{\parfillskip}{0pt}\noindent\begin{tabular}{$alignment}""")
CLOSE = Template(r"""\bottomrule
\end{tabular}\par\smallskip
\noindent\parbox{\linewidth}{\centering $note}\par
\end{table}""")
SHORT = Template(r"""% Needs \usepackage{booktabs}.
\begin{table}[htbp]
\caption{$caption}\label{$label}\smallskip
$open
$head
$body
$close
""")
# A longtable loses a head if floats are still waiting when it begins, so the page is cleared first.
LONG = Template(r"""% Needs \usepackage{booktabs}. With \usepackage{longtable} too, it breaks where your pages end.
\begingroup
\def\TableCaption{\caption{$caption\label{$label}}}
\def\TableContinued{\tablename~\thetable{} (continued)}
\def\TableNote{$note}
\def\TableHead{$head}
\ifdefined\endfirsthead
\def\TableBegin{\clearpage$font\setlength{\LTcapwidth}{\linewidth}
\setlength{\LTleft}{0pt plus 1fill minus 80pt}\setlength{\LTright}{\LTleft}
\begin{longtable}{$alignment}
\TableCaption\\\TableHead\endfirsthead
\multicolumn{$count}{c}{\TableContinued}\\[3pt]\TableHead\endhead
\bottomrule\addlinespace\multicolumn{$count}{c}{\makebox[0pt]{\parbox[t]{\linewidth}{\centering\TableNote}}}\endfoot}
\def\TableTurn{$gap}
\def\TableEnd{\end{longtable}}
\else
\def\TableOpen{$open\TableHead}
\def\TableBegin{\begin{table}[htbp]\TableCaption\smallskip\TableOpen}
\def\TableTurn{\TableEnd\begin{table}[htbp]\centerline{\TableContinued}\smallskip\TableOpen}
\def\TableEnd{$close}
\fi
\TableBegin
$body
\TableEnd
\endgroup
""")


def as_latex(table: Table, grid: Sequence[Sequence[Shown | str]], paper_name: str, source: str) -> str:
    """Set our values in the paper's layout. `source` follows the paper's name in the note below them."""
    label = f"{first_author(paper_name)}:{table.name}"
    return typeset(
        lay_out(table, grid), table.caption, label, _note(f"After {paper_name}, {table.title}.{source}", grid)
    )


def typeset(layout: Layout, caption: str, label: str, note: str, totals: Sequence[str] = ()) -> str:
    """Set any table. `note` is already LaTeX, and `totals` is a last row, with its name and then its values."""
    pages = layout.pages()
    gap = r"\addlinespace" if any(len(block.lines) > 1 for block in layout.blocks) else ""
    size, padding = layout.font_size, layout.column_gap / 2
    fields = {
        "caption": escaped(caption),
        "label": f"tab:{_in_ascii(label)}",
        "font": rf"\fontsize{{{size}}}{{{LEADING * size:g}}}\selectfont\setlength{{\tabcolsep}}{{{padding:g}pt}}",
        "alignment": _alignment(layout),
        "count": len(layout.columns),
        "head": "\n".join([r"\toprule", *_heads(layout.columns), r"\midrule"]),
        "note": note,
        "gap": gap,
        "body": "\n\\TableTurn\n".join(f"{gap}\n".join(map(_block, page)).rstrip() for page in pages),
    }
    if totals:
        name, *values = map(escaped, totals)
        first = rf"\multicolumn{{{len(layout.columns) - len(values)}}}{{l}}{{{name}}}"
        fields["body"] = f"{fields['body']}\n\\midrule\n{' & '.join([first, *values])} \\\\"
    fields["open"] = OPEN.substitute(fields)
    if len(pages) == 1:
        return SHORT.substitute(fields, close=CLOSE.substitute(fields))
    return LONG.substitute(fields, close=CLOSE.substitute(note=r"\TableNote"))


def escaped(text: str) -> str:
    """Escape a text for LaTeX, with its Greek letters and subscripts as mathematics."""
    return "".join(f"${SYMBOLS[each]}$" if each in SYMBOLS else each for each in latex(text))


def _in_ascii(name: str) -> str:
    return re.sub("[^a-z0-9_:-]", "", unicodedata.normalize("NFKD", name.lower()))


def _note(origin: str, grid: Sequence[Sequence[Shown | str]]) -> str:
    verdicts = {entry.record.verdict for row in grid for entry in row if isinstance(entry, Shown)}
    marks = [
        f"{mark}The published value {MEANINGS[verdict]}." for verdict, mark in MARKS.items() if verdict in verdicts
    ]
    return " ".join([latex(origin), *marks])


def _alignment(layout: Layout) -> str:
    columns = zip(*(line.entries for block in layout.blocks for line in block.lines), strict=True)
    return "".join("l" if all(isinstance(entry, str) for entry in column) else "r" for column in columns)


def _block(block: Block) -> str:
    rows = [_row(line) for line in block.lines]
    if block.heading:
        rows.insert(0, rf"\multicolumn{{{len(block.lines[0].entries)}}}{{l}}{{\textit{{{escaped(block.heading)}}}}}")
    # The star forbids a page break after a row.
    return " \\\\*\n".join(rows) + " \\\\\n"


def _row(line: Line) -> str:
    texts, index = [], 0
    while index < len(line.entries):
        text, columns = _entry(line.entries[index], line.is_italic), span(line.entries, index)
        texts.append(rf"\multicolumn{{{columns}}}{{l}}{{{text}}}" if columns > 1 else text)
        index += columns
    return " & ".join(texts)


def _entry(shown: Entry, is_italic: bool) -> str:
    if isinstance(shown, str):
        return _stacked(label_lines(shown), "t", "l")
    if isinstance(shown, Estimated):
        marks = rf"\rlap{{$^{{{''.join(map(SIGNS.__getitem__, shown.marks))}}}$}}" if shown.marks else ""
        return rf"{shown.rate}{marks}\hspace{{{0.6 if len(shown.marks) < 2 else 1}em}}({shown.se})"
    text = shown.ours.replace("-", "$-$") or "--"
    if is_italic:
        text = rf"\textit{{{text}}}"
    # A mark takes no width, so that the digits stay aligned.
    return rf"{text}\rlap{{{MARKS[shown.record.verdict]}}}" if shown.record.verdict in MARKS else text


def _stacked(lines: Sequence[str], baseline: str, alignment: str) -> str:
    text = r"\\".join(map(escaped, lines))
    return rf"\begin{{tabular}}[{baseline}]{{@{{}}{alignment}@{{}}}}{text}\end{{tabular}}" if len(lines) > 1 else text


def _heads(columns: Sequence[Column]) -> list[str]:
    heads = " & ".join(_stacked(head_lines(column.head), "b", "c") for column in columns) + r" \\"
    if not any(column.group for column in columns):
        return [heads]
    groups, rules, last = [], "", 0
    for group, count in spans(columns):
        groups.append(rf"\multicolumn{{{count}}}{{c}}{{{latex(group)}}}")
        if group:
            rules += rf"\cmidrule(lr){{{last + 1}-{last + count}}}"
        last += count
    return [" & ".join(groups) + r" \\", rules, heads]
