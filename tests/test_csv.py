"""The reader of the papers' published files, whose rows a study's table shares."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reanova.errors import InputError
from reanova.spreadsheets import SheetRow, check_alignment, csv_sheet, read_records

HEADS = ["row", "column", "procedure", "value", "note"]
ROWS = [[str(row), "1", "W", f"5.{row}", ""] for row in range(1, 5)]


def rows_of(text):
    sheet = csv_sheet(text, "t.csv", lambda fields: len(set(fields) & set(HEADS)) / 5)
    return [row.fields for row in sheet.below]


@pytest.fixture
def read(tmp_path):
    def read(*lines):
        (tmp_path / "t.csv").write_text("\n".join([",".join(HEADS), *lines, ""]))
        return list(read_records(tmp_path / "t.csv", HEADS[:4]))

    return read


@pytest.mark.parametrize(
    "lines",
    [
        ['1,1,W,5.0,"sic', "2,1,W,56.3,"],
        ['1,1,W,5.0,"', '2,1,W,56.3,"'],
        ['1,1,W,5.0,"sic', "2,1,W,56.3,", '3,1,W,5.1,"a note"'],
        ['1,1,W,5.0,"sic', '2,1,W,56.3,cut at 5"'],
        ['1, 1, W, 5.0, "', '2, 1, W, 56.3, "'],
        ['1,1,",5.0,', '2,1,",56.3,'],
        ['1,",",5.0,'],
        ['1,1,",5.0,'],
        ['# checked,"twice', '"2",1,W,56.3,'],
        ['1,1,W,5.0,"sic', *["2,1,W,56.3,"] * 20_000],
    ],
    ids=lambda lines: lines[0],
)
def test_a_stray_quotation_mark_names_its_line(read, lines):
    with pytest.raises(InputError, match=r"t\.csv, line 2: a quotation mark"):
        read(*lines)


@pytest.mark.parametrize("note", ["two\nlines", "as in rows 1, 2, 3, 4, 5,\nand 6", 'a "quoted"\n\nword'])
def test_a_note_over_several_lines(read, note):
    quoted = note.replace('"', '""')
    first, second = read(f'1,1,W,5.0,"{quoted}"', "2,1,W,5.3,")
    assert (first[0], first[1]["note"], second[1]["value"]) == (2, note, "5.3")


def test_a_note_with_commas_over_two_lines_amid_the_columns():
    (row,) = rows_of('row,note,column,procedure,value\n1,"rows 1, 2, 3\nand 4",1,W,5.0')
    assert row[1] == "rows 1, 2, 3\nand 4"


def test_quotation_marks_that_hide_nothing(read):
    records = read('1,1,W,5.0,"sic" as printed', '2,1,W,5.1,a 5" disk', '3,1,W,5.2,"open, at the end')
    assert [fields["note"] for _, fields in records] == ["sic as printed", 'a 5" disk', "open, at the end"]


def test_a_decimal_comma_that_only_moves_empty_fields(read):
    with pytest.raises(InputError, match=r"line 2.*comma marks decimals"):
        read("1,1,W,5,3,")


@settings(max_examples=150)
@given(
    st.sampled_from([",", ";", "\t", ", "]),
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4), st.sampled_from(['"', '"x', '"x"'])), max_size=4),
)
def test_quotation_marks_anywhere_lose_no_row(separator, strays):
    rows = [list(row) for row in ROWS]
    for row, column, text in strays:
        rows[row][column] = text
    try:
        read = rows_of("\n".join(separator.join(row) for row in [HEADS, *rows]))
        for fields in read:
            check_alignment(SheetRow(0, fields), HEADS, 3, ())
    except InputError:
        return
    assert len(read) == len(rows)


@settings(max_examples=60)
@given(st.sampled_from(",;\t|"), st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), st.text('ab1 ",;', min_size=2))
def test_what_a_spreadsheet_writes_comes_back(separator, quoting, note):
    rows = [[*row[:4], note.strip() + "."] for row in ROWS]
    file = io.StringIO()
    csv.writer(file, delimiter=separator, quoting=quoting, lineterminator="\n").writerows([HEADS, *rows])
    assert rows_of(file.getvalue()) == rows
