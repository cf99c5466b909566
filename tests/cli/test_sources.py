from pathlib import Path

import pytest

LINES = ["sep=,", "```", "2413", "", "π = 3 1 2", "  ", "# a comment", ",,,", "2,1,,", '"1 2"']
READ = ["2413", "312", "21", "12"]


def explained(outcome):
    return [line.split("\t")[0] for line in outcome.out.splitlines()]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *(("\ufeff", f"utf-{form}") for form in ("8", "16-le", "16-be", "32-le", "32-be")),
        *(("", f"utf-{form}") for form in ("8", "16-le", "16-be")),
    ],
)
def test_files_as_people_save_them(sigmastack, mark, encoding, ending):
    content = (mark + ending.join(LINES)).encode(encoding)
    Path("list").write_bytes(content)
    for outcome in (
        sigmastack("explain", "--brief", "list"),
        sigmastack("explain", "--brief", stdin=content),
        sigmastack("explain", "--brief", "-", stdin=content),
    ):
        assert (outcome.code, explained(outcome), outcome.err) == (0, READ, "")


def test_bad_lines_are_numbered_and_the_rest_are_kept(sigmastack):
    Path("list.txt").write_bytes(b"21\r\n\r\n1224\r\n2\xa01\r\n312\r\n")
    outcome = sigmastack("explain", "--brief", "list.txt")
    assert (outcome.code, explained(outcome)) == (2, ["21", "312"])
    assert outcome.err.splitlines() == [
        "sigmastack: list.txt, line 3: 2 is repeated and 3 is missing.",
        "sigmastack: list.txt, line 4: This line is not valid UTF-8. Save the file as UTF-8.",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "no permutations"),
        (b"\n\n", "no permutations"),
        (b"PK\x03\x04\n1\n", "not plain text"),
    ],
)
def test_a_file_with_nothing_to_read(sigmastack, content, message):
    code, out, err = sigmastack("explain", stdin=content)
    assert (code, out) == (2, "")
    assert message in err


@pytest.mark.parametrize("name", ["missing.txt", "data/missing", "."])
def test_a_file_that_cannot_be_opened_does_not_lose_the_rest(sigmastack, name):
    outcome = sigmastack("explain", "--brief", name, "21")
    assert (outcome.code, explained(outcome)) == (2, ["21"])
    assert outcome.err.startswith(f"sigmastack: {name}: ")


@pytest.mark.parametrize(
    ("arguments", "permutations"),
    [
        ("2 4 1 3", ["2413"]),
        ("[2, 4, 1, 3]", ["2413"]),
        ("1 21 132", ["1", "21", "132"]),
        ("2,1 1,2", ["21", "12"]),
        ("1 2 2", []),
        ("1 -2 3", []),
    ],
)
def test_unquoted_arguments(sigmastack, arguments, permutations):
    assert explained(sigmastack("explain", "--brief", *arguments.split())) == permutations


@pytest.mark.parametrize("cell", [b"#N/A", b"#DIV/0!", b"#VALUE!"])
def test_a_spreadsheet_error_is_not_taken_for_a_comment(sigmastack, cell):
    outcome = sigmastack("explain", "--brief", stdin=cell + b",1,2\n21\n")
    assert (outcome.code, explained(outcome)) == (2, ["21"])
    assert "line 1" in outcome.err


def test_a_permutation_wins_over_a_file_of_the_same_name(sigmastack):
    Path("21").write_text("123")
    assert explained(sigmastack("explain", "--brief", "21", "./21")) == ["21", "123"]
