"""``mechlib assign`` and ``mechlib mark``, on the samples that the docs use."""

import csv
import datetime
import json
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from mechlib import ModelError
from mechlib.cli import assign, mark
from mechlib.homework.classwork.roster import Student, file_stems, read_roster

SAMPLES = Path(__file__).parents[2] / "docs" / "samples"
RELEASED = Path(__file__).parent / "assignment_format_1"
ANSWERS = list(csv.reader((SAMPLES / "answers.csv").read_text(encoding="utf-8").splitlines()))
TOTALS = {"0041": "5", "0042": "3", "0043": "3", "0044": "", "0045": "4", "0046": ""}


def deal(out, *options, roster=SAMPLES / "roster.csv", exercises=SAMPLES / "week1.py"):
    assert assign.main([str(exercises), "--roster", str(roster), "--out", str(out), *options]) == 0
    return out


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def as_csv(path, rows, encoding="utf-8", delimiter=","):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def as_xlsx(path, *sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    return deal(tmp_path_factory.mktemp("week"))


@pytest.fixture
def marked(week, tmp_path):
    """Marks a file or rows into tmp_path/out, and gives the totals by id."""

    def run(answers, *options, assignment=week):
        path = answers if isinstance(answers, Path) else as_csv(tmp_path / "given.csv", answers)
        assert mark.main([str(path), "--assignment", str(assignment), "--out", str(tmp_path / "out"), *options]) == 0
        return {row["id"]: row["total"] for row in rows_of(tmp_path / "out" / "marks.csv")}

    return run


def listed(tmp_path):
    return [(row["what"], row["id"] or row["part"]) for row in rows_of(tmp_path / "out" / "to_check.csv")]


def test_sheets_are_self_contained_and_hold_no_answers(week):
    sheet = (week / "sheets" / "0042_Etudiante_B.html").read_text(encoding="utf-8")
    assert "Étudiante B" in sheet and "<math" in sheet and "<mn>110</mn>" in sheet
    assert re.findall(r'(?:src|href)="(\w+)', sheet) == ["data"]
    assert not re.search(r"65\.19|120\.2|diameter", sheet)
    assert (week / "all_sheets.html").read_text(encoding="utf-8").count("<article>") == 6


def test_the_key_gets_full_marks_and_the_blank_table_none(week, marked):
    assert set(marked(week / "key.csv").values()) == {"5"}
    assert set(marked(week / "answers.xlsx", "--overwrite").values()) == {""}


def test_the_sample(marked, tmp_path):
    assert marked(SAMPLES / "answers.csv", "--solutions") == TOTALS
    assert listed(tmp_path) == [("unknown student", "0064"), ("missing student", "0046"), ("unreadable answer", "0044")]
    feedback = (tmp_path / "out" / "feedback" / "0042_Etudiante_B.html").read_text(encoding="utf-8")
    assert all(words in feedback for words in ("3 out of 5", "This is the diameter", "Follows", "Worked solution"))
    summary = (tmp_path / "out" / "summary.html").read_text(encoding="utf-8")
    assert summary.count("<svg") == 5 and "<td>2</td><td><b>1a</b></td><td>This is the diameter" in summary


def test_a_folder_of_format_1_still_marks(marked):
    assert marked(SAMPLES / "answers.csv", assignment=RELEASED) == TOTALS


def test_credit_options(marked):
    totals = marked(ANSWERS, "--follow-through", "0.5", "--unreadable", "zero")
    assert totals == TOTALS | {"0042": "2.5", "0044": "3"}


def decimal_commas(rows):
    return [[re.sub(r"(\d)\.(\d)", r"\1,\2", cell.replace("62.65", "62.650")) for cell in row] for row in rows]


def as_a_form(rows):
    header = ["ID", "Timestamp", "Your student number", "Q1(a) Radius", "Q1(b) Stress", "1c.", "2A", "2b", "2b [Score]"]
    return [
        header,
        *([count, "3/4/2031 9:00", row[0].lstrip("0"), *row[2:], "0"] for count, row in enumerate(rows[1:])),
    ]


def as_moodle(rows):
    header = ["Surname", "First name", "ID number", "Grade/5.00", *(f"Response {count}" for count in range(1, 6))]
    return [header, *([*row[1].split()[::-1], row[0], "-", *(it or "-" for it in row[2:])] for row in rows[1:])]


def as_numbers(rows):
    return [[float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell for cell in row] for row in rows]


FORMS = {
    "utf-16 tabs": lambda path: as_csv(path, ANSWERS, "utf-16", "\t"),
    "utf-16 unmarked": lambda path: as_csv(path, ANSWERS, "utf-16-le"),
    "code page, semicolons": lambda path: as_csv(path, decimal_commas(ANSWERS), "cp1252", ";"),
    "title": lambda path: as_csv(path, [["Name", "Week 1"], [], *(row for it in ANSWERS for row in (it, [""] * 7))]),
    "capitals": lambda path: as_csv(path, [[it.upper() for it in ANSWERS[0]], *ANSWERS[1:]], "utf-8-sig"),
    "form": lambda path: as_csv(path, as_a_form(ANSWERS)),
    "moodle": lambda path: as_csv(path, as_moodle(ANSWERS)),
    "workbook": lambda path: as_xlsx(path, [["Notes"]], [["Week 1"], [], *as_numbers(ANSWERS)]),
}


@pytest.mark.parametrize("form", FORMS)
def test_files_as_they_are_really_saved(form, marked, tmp_path):
    assert marked(FORMS[form](tmp_path / "given")) == TOTALS


def test_cells_that_a_spreadsheet_has_changed(marked, tmp_path):
    rows = [ANSWERS[0], [41, "", "=125.3/2", datetime.datetime(2031, 6, 17), *ANSWERS[1][4:]]]
    marked(as_xlsx(tmp_path / "given.xlsx", rows))
    first = rows_of(tmp_path / "out" / "marks.csv")[0]
    assert (first["1a"], first["1b"]) == ("1", "")
    assert "date" in rows_of(tmp_path / "out" / "to_check.csv")[-1]["detail"]


def test_students_without_ids_are_found_by_name(marked):
    assert marked([row[1:] for row in ANSWERS]) == TOTALS | {"0046": "5"}


def test_duplicates_are_listed_and_marked_only_when_settled(marked, tmp_path):
    rows = [*ANSWERS[:3], ANSWERS[2], [*ANSWERS[1][:2], "1", *ANSWERS[1][3:]]]
    totals = marked(rows)
    assert (totals["0041"], totals["0042"]) == ("", "3")
    assert listed(tmp_path)[:2] == [("duplicate student", "0041"), ("duplicate student", "0042")]
    assert marked(rows, "--overwrite", "--duplicates", "last")["0041"] == "4"


def test_an_id_with_another_students_name_is_not_marked(marked, tmp_path):
    assert marked([ANSWERS[0], ["0041", *ANSWERS[2][1:]]])["0041"] == ""
    assert ("unknown student", "0041") in listed(tmp_path)


def test_a_lost_column_is_not_scored_zero(marked, tmp_path):
    assert set(marked([row[:-1] for row in ANSWERS]).values()) == {""}
    assert listed(tmp_path)[0] == ("no column", "2b")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"a,b\n1,2\n", "header"),
        (b"id,1a,1b\n0041,62,65,117\n", "line 2 has more cells"),
        (b'id,1a\n0041,"62\n0042,65\n', "line 2 has a stray"),
        (b"id,1a,1a again\n", "both head"),
        (b"id,1a [kPa]\n", "another unit"),
        (b"\xd0\xcf\x11\xe0", ".xls"),
        (b"PK\3\4 cut short", "not a readable"),
        (b"id,1a\n" + b"1,1\n" * 50_001, "50000 rows"),
        (b"1" * (20 * 2**20 + 1), "20 MB"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_a_bad_table_is_refused_with_the_cause(content, words, marked, tmp_path):
    (tmp_path / "given.csv").write_bytes(content)
    with pytest.raises(ModelError, match=words):
        marked(tmp_path / "given.csv")
    assert not (tmp_path / "out").exists()


def test_nothing_is_overwritten_unasked(week, marked, tmp_path):
    with pytest.raises(ModelError, match="never replaced"):
        deal(week)
    marked(ANSWERS)
    with pytest.raises(ModelError, match="--overwrite"):
        marked(ANSWERS)
    with pytest.raises(ModelError, match="itself"):
        marked(tmp_path / "out" / "marks.csv", "--overwrite")


def test_students_text_stays_text(marked, tmp_path):
    nasty = [["../../x", "<script>alert(1)</script>"], ["=1+1", "@SUM(A1);=2+2"]]
    folder = deal(tmp_path / "week", roster=as_csv(tmp_path / "roster.csv", [["id", "name"], *nasty]))
    blank = list(csv.reader((folder / "answers.csv").read_text(encoding="utf-8-sig").splitlines()))
    marked(
        [blank[0], *([*row[:2], "<img src=x>", "=cmd()", "$x$", "<b>", "-A1"] for row in blank[1:])], assignment=folder
    )
    assert {kind for kind, _ in listed(tmp_path)} == {"unreadable answer"}
    for path in (*folder.rglob("*"), *(tmp_path / "out").rglob("*")):
        if path.suffix == ".html":
            assert not re.search("<script|<img src=x", path.read_text(encoding="utf-8"))
        if path.suffix == ".csv":
            assert not re.search(r'(?m)(^|[,;])"?[=+@-]', path.read_text(encoding="utf-8-sig"))
        if path.suffix == ".xlsx":
            assert all(cell.data_type != "f" for row in openpyxl.load_workbook(path).active for cell in row)
    assert len(list((folder / "sheets").iterdir())) == 2


def test_file_names_are_safe_and_distinct():
    students = [Student(it) for it in ("a/b", "A\\b", "CON", "..", "李雷")]
    assert file_stems(students) == ["a_b", "A_b-2", "CON_", "student", "李雷"]


def test_marks_come_from_the_folder_even_if_the_exercise_has_changed(week, marked, tmp_path):
    folder = shutil.copytree(week, tmp_path / "copy")
    source = folder / "exercises" / "1_week1.py"
    source.write_text(
        source.read_text(encoding="utf-8").replace("(sigma, 0, tau)", "(sigma, 9, tau)"), encoding="utf-8"
    )
    assert marked(ANSWERS, assignment=folder) == TOTALS | {"0042": "2"}
    assert listed(tmp_path)[0][0] == "exercise unavailable"


@pytest.mark.parametrize(("record", "words"), [({"format": 2}, "later mechlib"), ({"format": 1}, "damaged")])
def test_a_folder_that_cannot_be_read(record, words, marked, tmp_path):
    (tmp_path / "assignment.json").write_text(json.dumps(record))
    with pytest.raises(ModelError, match=words):
        marked(ANSWERS, assignment=tmp_path)


def test_a_late_student_moves_nobodys_numbers_but_a_seed_does(week, tmp_path):
    roster = as_csv(tmp_path / "roster.csv", [["Student ID"], ["7"], ["42"]])
    before = list(rows_of(week / "key.csv")[1].values())[2:]
    assert list(rows_of(deal(tmp_path / "late", roster=roster) / "key.csv")[1].values())[2:] == before
    assert list(rows_of(deal(tmp_path / "next", "--seed=x", roster=roster) / "key.csv")[1].values())[2:] != before


def test_a_chapter_and_an_exercise_id(marked, tmp_path):
    from mechlib.exercises import catalogue

    roster, last = as_csv(tmp_path / "roster.csv", [["name"], ["Student A"]]), catalogue("a01")[-1].id
    assign.main([last, "A01", "--roster", str(roster), "--out", str(tmp_path / "a01")])
    questions = json.loads((tmp_path / "a01" / "assignment.json").read_text(encoding="utf-8"))["questions"]
    assert questions[0]["id"] == last and len(questions) == len(catalogue("a01"))
    marked(tmp_path / "a01" / "key.csv", assignment=tmp_path / "a01")
    assert rows_of(tmp_path / "out" / "marks.csv")[0]["percent"] == "100"


def test_an_error_in_a_lecturers_file_names_its_line_and_leaves_nothing(tmp_path):
    source = "from mechlib.homework import exercise\n@exercise('e', 't')\ndef broken():\n    return 1 / 0\n"
    (tmp_path / "own.py").write_text(source)
    with pytest.raises(ModelError, match=r"own\.py, line 4.*ZeroDivisionError"):
        deal(tmp_path / "week", exercises=tmp_path / "own.py")
    assert not (tmp_path / "week").exists()


@pytest.mark.parametrize(
    ("content", "student"),
    [
        ("Vorname;Name;Matrikelnummer\nZoë;B;007\n".encode("cp1252"), ("007", "Zoë B", "")),
        (b'Student,ID,SIS User ID\n  Points Possible,,\n"B, A",5,s07\n', ("s07", "B, A", "")),
        (b"sep=;\nE-mail;Full name\na@example.org;A\n", ("a@example.org", "A", "a@example.org")),
        ('id,name,x\n="007",Zoë B,'.encode() + b"\xe9\n", ("007", "Zoë B", "")),
    ],
)
def test_rosters(content, student, tmp_path):
    (tmp_path / "roster.csv").write_bytes(content)
    assert read_roster(tmp_path / "roster.csv")[0] == [student]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("id\n7\n7\n", "line 3.*line 2"),
        ("id,name\n7,A\n,B\n", "B has no id"),
        ("id\n1.23E+11\n", "cut"),
        ("id\n", "no st"),
    ],
)
def test_bad_rosters(content, words, tmp_path):
    (tmp_path / "roster.csv").write_text(content)
    with pytest.raises(ModelError, match=words):
        read_roster(tmp_path / "roster.csv")
