"""Published tables in workbooks."""

import io
import zipfile
from datetime import datetime, time, timedelta

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from reading import cells_of, study_of

from reanova.errors import InputError
from reanova.toolkit.studies.table_reader import table_columns, workbooks

HEADS = ["Distribution", "Sizes", "Variances", "Welch"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(*rows, heads=HEADS, merged=(), change=lambda book: None):
    """A cell is a value, or a value with its number format."""
    book = Workbook()
    for line, row in enumerate([heads, *rows], 1):
        for column, content in enumerate(row, 1):
            value, number_format = content if isinstance(content, tuple) else (content, None)
            cell = book.active.cell(line, column, value)
            cell.number_format = number_format or cell.number_format
    for area in merged:
        book.active.merge_cells(area)
    change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def with_value(value):
    return workbook(["normal", "5:5", "1:1", value])


def edited(content, old, new, method=zipfile.ZIP_DEFLATED, part=SHEET):
    """With a change to the XML of its sheet."""
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file := io.BytesIO(), "w", method) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()


@pytest.mark.parametrize(
    ("cell", "unit", "value", "note"),
    [
        ((5, "0.0"), "percent", "5.0", ""),
        ((5.25, "#,##0.0_);[Red](0.0)"), "percent", "5.3", ""),
        ((5, "0.0#"), "percent", "5.0", ""),
        ((0.053, "0.00%"), "percent", "5.30", ""),
        ((0.053, "0.0%"), "proportion", "0.053", ""),
        ((5.3, '0.0"%"'), "percent", "5.3", ""),
        ((5.3, '0.0"*"'), "percent", "5.3", "*"),
        ((0.05, ".000"), "proportion", "0.050", ""),
        ((0.05, "0.00E+00"), "proportion", "0.05", ""),
        (0.1 + 0.2, "proportion", "0.3", ""),
        ("5.0†", "percent", "5.0", "†"),
        (CellRichText("5.0", TextBlock(InlineFont(vertAlign="superscript"), "1")), "percent", "5.0", "¹"),
        (None, "percent", "", ""),
    ],
    ids=str,
)
def test_a_cell_gives_the_digits_that_it_shows(tmp_path, cell, unit, value, note):
    (read,) = study_of(tmp_path, with_value(cell), unit=unit).published.table.cells
    assert (read.value, read.note) == (value, note)


def test_zeros_that_a_spreadsheet_dropped_come_back(tmp_path):
    study = study_of(tmp_path, workbook(*(["normal", "5:5", f"1:{v}", v] for v in (5, 5.3, 4.9, 5.25))))
    assert [cell.value for cell in study.published.table.cells] == ["5.0", "5.3", "4.9", "5.25"]


def test_a_level_keeps_the_digits_that_its_format_hides(tmp_path):
    study = study_of(tmp_path, workbook(["normal", "5:5", "1:1", 2.4, (0.025, "0.00")], heads=[*HEADS, "alpha"]))
    assert study.alphas == (0.025,)


@pytest.mark.parametrize(
    ("sizes", "variances", "means", "patterns"),
    [
        ((time(10, 10), "h:mm"), (time(1, 4), "h:mm"), (time(1, 0), "h:mm"), "10:10 1:4 1:0"),
        (time(10, 10, 10), time(9, 4, 1), time(2, 0, 0), "10:10:10 9:4:1 2:0:0"),
        (timedelta(hours=30, minutes=30), (time(0, 1, 1, 500_000), "mm:ss.0"), time(0), "30:30 1:1.5 0:0"),
        ((30.5 / 24 + 30 / 86400, "h:mm:ss"), (time(1, 1, 1, 500_000), "mm:ss.0"), 0, "30:30:30 1:1:1.5 0:0:0"),
        ((time(15, 10, 5), "h:mm AM/PM"), "1:1:1", None, "15:10:5 1:1:1 0:0:0"),
    ],
)
def test_times_are_patterns(tmp_path, sizes, variances, means, patterns):
    study = study_of(tmp_path, workbook(["normal", sizes, variances, 5.3, means], heads=[*HEADS, "Means"]))
    assert cells_of(study) == [f"normal {patterns} 0.05 welch 5.3"]
    assert study.published.table.rows[0].labels[1:3] == tuple(patterns.split()[:2])


def test_merged_titles_heads_and_labels(tmp_path):
    content = workbook(
        [None, "Sizes", "SDs", "Means", "Normal", None, "t(5)"],
        [None, None, None, None, "F", "W", "F", "W"],
        [None, "5:5", "1:1", "0:1", 1.1, 1.2, 1.3, 1.4],
        [None, None, "1:2", None, 2.1, 2.2, 2.3, 2.4],
        [None, "Note. From a scan."],
        heads=[None, "Table 2"],
        merged=["B1:H1", "B2:B3", "C2:C3", "D2:D3", "E2:F2", "G2:H2", "B4:B5", "D4:D5", "B6:H7"],
    )
    study = study_of(tmp_path, content, published="heads: {F: anova_f, W: welch}")
    table = study.published.table
    assert cells_of(study)[6] == "t(5) 5:5 1:4 0:1 0.05 anova_f 2.3"
    assert (table.title, table.footnotes, study.remarks) == ("Table 2", ("Note. From a scan.",), ())
    assert table.value_heads == ("Normal F", "Normal W", "t(5) F", "t(5) W")
    assert table.rows[1].labels == ("", "1:2", "")


def test_merged_means_hold_in_a_long_table(tmp_path):
    rows = [["5:5", "1:1", "0:1", "welch", 20], [None, None, None, "cochran", 30]]
    content = workbook(*rows, heads=["sizes", "sds", "means", "procedure", "value"], merged=["C2:C3"])
    assert cells_of(study_of(tmp_path, content))[1] == "normal 5:5 1:1 0:1 0.05 cochran 30"


def test_several_sheets(tmp_path):
    def add_readme(book):
        book.create_sheet("Read me", 0).append(["Typed from", "the paper"])

    def add_table(book):
        book.copy_worksheet(book.active)["D2"] = 6.1

    row = ["normal", "5:5", "1:1", 5.3]
    assert cells_of(study_of(tmp_path, workbook(row, change=add_readme)))[0].endswith("5.3")
    two = workbook(row, change=add_table)
    assert cells_of(study_of(tmp_path, two, published="sheet: Sheet Copy"))[0].endswith("6.1")
    with pytest.raises(InputError, match="tables on the sheets Sheet, Sheet Copy"):
        study_of(tmp_path, two)
    with pytest.raises(InputError, match="no sheet 'Other'"):
        study_of(tmp_path, two, published="sheet: Other")


def test_a_formula_gives_its_stored_result(tmp_path):
    content = edited(with_value("=53/10"), b"</f><v />", b"</f><v>5.3</v>")
    assert cells_of(study_of(tmp_path, content))[0].endswith("5.3")


def add_far_cell(book):
    book.active["XFD1048576"] = 1


ROW = ["normal", "5:5", "1:1", 5.3]
FAULTS = {
    "line 2: the formula in D2 has no stored": lambda: with_value("=53/10"),
    "the formula in D2": lambda: edited(with_value("=53/10"), b"</f><v />", b"</f><v>0</v>"),
    "line 2: .*looks like a date. Type": lambda: with_value((datetime(2024, 3, 5), "d-mmm")),
    "line 2: .*looks like a date. Write": lambda: workbook(["normal", datetime(2015, 5, 10), "1:1", 5.3]),
    "line 2: sizes '0.465' is one number": lambda: workbook(["normal", 0.465, "1:1", 5.3]),
    "line 2: sizes must be whole": lambda: workbook(["normal", time(0, 10, 10), "1:1:1", 5.3]),
    "line 2: variances 1:1:1 has 3 groups": lambda: workbook(["normal", time(10, 10), time(1, 1, 1), 5.3]),
    "line 3: a value is a merged cell": lambda: workbook(ROW, [None, None, "1:2"], merged=["D2:D3"]),
    "reaches XFD1048576": lambda: workbook(ROW, change=add_far_cell),
    "merged or linked cells": lambda: edited(workbook(ROW, merged=["F1:G1"]), b"F1:G1", b"F1:XFD1048576"),
    "30 MB when unpacked": lambda: edited(workbook(ROW), b"<sheetData>", b"<sheetData>" + b" " * 30_000_000),
    "limit of 10 MB": lambda: b"PK\x03\x04" + bytes(workbooks.LARGEST_WORKBOOK),
    "damaged": lambda: workbook(ROW)[:-30],
    "damaged,": lambda: edited(workbook(ROW), b"<worksheet", b'<!DOCTYPE a [<!ENTITY a "a">]><worksheet'),
    "no xlsx": lambda: edited(workbook(ROW), b"<v>", b"<v>", zipfile.ZIP_BZIP2),
    "locked or no xlsx": lambda: b"\xd0\xcf\x11\xe0" + bytes(600),
}


@pytest.mark.parametrize("message", FAULTS)
def test_refusals(tmp_path, message):
    with pytest.raises(InputError, match=rf"t\.csv.*{message}"):
        study_of(tmp_path, FAULTS[message]())


def test_a_workbook_that_understates_its_size(tmp_path):
    content = edited(workbook(ROW), b"<sheetData>", b"<sheetData>" + b" " * 100_000)
    size = zipfile.ZipFile(io.BytesIO(content)).getinfo(SHEET).file_size
    with pytest.raises(InputError, match="damaged"):
        study_of(tmp_path, content.replace(size.to_bytes(4, "little"), (900).to_bytes(4, "little")))


def test_a_title_merged_across_a_whole_row_adds_no_cells(tmp_path):
    rows = [["normal", "5:5", f"1:{variance}", 5.3] for variance in range(1, 151)]
    study = study_of(tmp_path, workbook(HEADS, *rows, heads=["Table 1"], merged=["A1:XFD1"]))
    assert (study.published.table.title, len(cells_of(study))) == ("Table 1", 150)


def test_empty_columns_are_not_searched_for_slips(tmp_path, monkeypatch):
    searched = []
    monkeypatch.setattr(table_columns, "hint", lambda head, known: searched.append(head) or "")
    study = study_of(tmp_path, f"Sizes,SDs,welch{',' * 500}\n5:5,1:1,5.3{',' * 500}")
    assert (len(cells_of(study)), searched) == (1, [])


@pytest.mark.parametrize("flag", [b'"true"', b"'1'", b' "1"'])
def test_a_placeholder_is_refused_however_the_flag_is_spelt(tmp_path, flag):
    content = edited(with_value("=53/10"), b"</f><v />", b"</f><v>0</v>")
    content = edited(content, b'fullCalcOnLoad="1"', b"fullCalcOnLoad=" + flag, part="xl/workbook.xml")
    with pytest.raises(InputError, match="D2 has no stored result"):
        study_of(tmp_path, content)


@pytest.mark.parametrize(
    ("number_format", "value"),
    [
        *[(f"0.0;-0.0;{zero}", "") for zero in ('"n.a."', "-", "\\-", "–", "", ";@", '""', '[Color10]"—"')],
        ('_(* #,##0.0_);_(* \\(#,##0.0\\);_(* "-"??_);_(@_)', ""),
        ("0.0;;", ""),
        ('[=0]"n.a.";0.0', ""),
        ('0.0;-0.0;"<0.1"', "<0.1"),
        *[(number_format, "0.0") for number_format in ("0.0;-0.0;0", "0.0;-0.0;@", "0.0;-0.0")],
    ],
)
def test_a_stored_zero_is_what_its_format_shows(tmp_path, number_format, value):
    rows = [["normal", "5:5", "1:1", (0, number_format)], ["normal", "5:5", "1:2", (5.3, number_format)]]
    assert [x.bound + x.value for x in study_of(tmp_path, workbook(*rows)).published.table.cells] == [value, "5.3"]


def test_question_marks_in_a_format_show_digits(tmp_path):
    assert study_of(tmp_path, workbook(["normal", "5:5", "1:1", (12, "???")])).published.table.cells[0].value == "12"


def test_a_label_keeps_the_zero_that_its_format_hides(tmp_path):
    rows = [["normal", "5:5", "1:1", 5.3, (shift, "0.0;;")] for shift in (1, 0)]
    study = study_of(tmp_path, workbook(*rows, heads=[*HEADS, "d"]), published='design: {means: "0:{d}"}')
    assert [x.means for x in study.scenarios] == [(0, 1), (0, 0)]


@pytest.mark.parametrize(("head", "heads"), [("Welch_x000D_\ntest", ""), ("W_x000D_", "heads: {W_x000D_: welch}")])
def test_an_escaped_line_break_is_a_space(tmp_path, head, heads):
    content = workbook(ROW, heads=["Distribution", "Sample_x000D_\nsizes", "Variances", head])
    table = study_of(tmp_path, content, published=heads).published.table
    assert (table.label_heads[1], table.cells[0].procedure) == ("Sample sizes", "welch")


def test_struck_out_text_gets_a_remark(tmp_path):
    def strike(book):
        for cell in book.active[3]:
            cell.font = Font(strike=True)

    corrected = CellRichText("5.", TextBlock(InlineFont(strike=True), "0"), "3")
    (remark,) = study_of(tmp_path, workbook([*ROW[:3], corrected], [None, None, "1:2", 9.99], change=strike)).remarks
    assert "struck-out text is read like any other, here in D2, C3, D3." in remark


@pytest.mark.parametrize(
    ("table", "patterns", "times"),
    [
        (workbook(["normal", time(20, 41, 20), "1:1:1", 5.3]), "20:41:20 1:1:1", "20:41:20 (line 2)."),
        (f"{','.join(HEADS)}\nnormal,11:10:00,1:02 AM,5.3", "11:10 1:2", "11:10:00 (line 2), 1:02 AM (line 2)."),
    ],
    ids=["xlsx", "csv"],
)
def test_a_pattern_from_a_time_gets_a_remark(tmp_path, table, patterns, times):
    study = study_of(tmp_path, table)
    assert cells_of(study)[0].startswith(f"normal {patterns} ")
    assert [times in remark for remark in study.remarks] == [True]
