from itertools import permutations, product

import pytest

from sigmastack.errors import InputError
from sigmastack.objects.base import read
from sigmastack.objects.permutation import Permutation

LONG = (3, 11, 1, 10, 2, 4, 5, 6, 7, 9, 8)
SEPARATORS = [" ", ",", ", ", " ;", "\t", "\r\n", "\xa0", "\u2009", "\u3000", "，", "、", "·", "|"]
SEPARATORS += ["-", "–", " - ", r"\,", r" \; ", r"\ ", "~", r"\quad ", " & ", r"\hspace{1pt}"]
SURROUNDS = ["#", "[#]", "(#)", "{#}", "<#>", "⟨#⟩", "（#）", "[[#]]", '"#"', "'[#]'", "“#”", "`#`"]
SURROUNDS += ["$#$", r"\(#\)", r"\left[#\right]", r"\{#\}", "σ = #.", "p := [#];", "\ufeff #\n"]


@pytest.mark.parametrize("values", [(3, 1, 4, 2), LONG])
def test_any_separator_inside_any_surround(values):
    for separator, surround in product(SEPARATORS, SURROUNDS):
        text = surround.replace("#", separator.join(map(str, values)))
        assert Permutation.parse(text) == values, text


def test_a_bare_row_is_read_as_the_same_row_in_brackets_is():
    def outcome(text):
        try:
            return read(Permutation, text)
        except InputError as error:
            return str(error)

    numerals = ["0", "1", "2", "3", "4", "01", "12"]
    for row in (row for length in range(1, 5) for row in product(numerals, repeat=length)):
        assert outcome(" ".join(row)) == outcome(f"[{' '.join(row)}]")


@pytest.mark.parametrize(
    "text",
    [
        "3142",
        "[3142]",
        "3142.0",
        "3.142E+03",
        "３１４２",
        "𝟑𝟏𝟒𝟐",
        "٣١٤٢",
        "31\u200b42",
        "03 01 04 02",
        "3,1,4,2,,,",
        "**3**1**4**2",
        r"\mathbf{3}1\underline{\mathbf{4}}2",
        r"{\bf 3}\,1\,\textbf{4}\,2",
        r"\textcolor{red}{3}142",
        r"\[ \pi_{1} = 3\!1\!4\!2 \]",
        r"\langle 3, 1, 4, 2 \rangle",
        "s(π) = 3142,",
        "['3', '1', '4', '2']",
        "Permutation([3, 1, 4, 2])",
        'ss.Permutation("3142")',
        "sage: Permutation([3,1,4,2])",
        "[ 3, 1, 4, 2 ]",
        "gap> PermList( [ 3, 1, 4, 2 ] );",
        "Out[12]= {3, 1, 4, 2}",
        "[3 1 4 2]",
        "[3. 1. 4. 2.]",
        "array([3, 1, 4, 2], dtype=int32)",
        "np.array([3., 1.,\n       4., 2.], shape=(4,))",
        "[np.int64(3), np.int64(1), np.int64(4), np.int64(2)]",
        "3.000000000000000000e+00 1.0e+00 4.0e+00 2.0e+00",
        "c(3, 1, 4, 2)",
    ],
)
def test_plain_readings_need_no_note(text):
    assert read(Permutation, text) == ((3, 1, 4, 2), "")


@pytest.mark.parametrize(
    ("text", "values", "note"),
    [
        ("2031", (3, 1, 4, 2), "start at 0"),
        ("0", (1,), "start at 0"),
        ("Perm((0,))", (1,), "start at 0"),
        ("array([2, 0, 1])", (3, 1, 2), "start at 0"),
        ("9876543210", range(10, 0, -1), "start at 0"),
        ("(2)(10)(0)(9)(1)(3)(4)(5)(6)(8)(7)", LONG, "start at 0"),
        ("(3, 1, 2)", (3, 1, 2), "not as a cycle"),
        ("(1,3,2)", (1, 3, 2), "not as a cycle"),
        ("(3 1 2)", (3, 1, 2), "not as a cycle"),
        ("Permutation((3, 1, 2))", (3, 1, 2), "not as a cycle"),
        ("(1 2 3)(4 5)", (2, 3, 1, 5, 4), "cycles"),
        ("(123)(45)", (2, 3, 1, 5, 4), "cycles"),
        ("(1,2,3)()", (2, 3, 1), "cycle"),
        ("(1,2,4)", (2, 4, 3, 1), "a cycle"),
        ("(2 4)", (1, 4, 3, 2), "a cycle"),
        ("(13)", (3, 2, 1), "a cycle"),
        ("( 1,10)( 2, 3)", (10, 3, 2, 4, 5, 6, 7, 8, 9, 1), "cycles"),
        ("(1 2)(10)", (2, 1, *range(3, 11)), "cycles"),
        (r"$(1\,2\,3)(4)$", (2, 3, 1, 4), "cycles"),
        ("[(1, 2, 3), (4,)]", (2, 3, 1, 4), "cycles"),
        ("[(1, 2, 3)]", (2, 3, 1), "a cycle"),
        ("Permutation('(1,2,3)')", (2, 3, 1), "cycle"),
        ("Cycles[{{1, 2, 3}, {4, 5}}]", (2, 3, 1, 5, 4), "cycles"),
        ("Cycles[{{1, 2, 3}}]", (2, 3, 1), "a cycle"),
        ("( 3 1 ) ( 5 4 2 0 )", (6, 4, 1, 2, 3, 5), "cycles. The entries start at 0"),
        ("1 2 3\n2 3 1", (2, 3, 1), "two-line"),
        (r"\begin{pmatrix} 2 & 1 & 3 \\ 3 & 2 & 1 \end{pmatrix}", (2, 3, 1), "two-line"),
    ],
)
def test_inferred_readings_say_so(text, values, note):
    reading = read(Permutation, text)
    assert reading.value == tuple(values)
    assert note in reading.note


@pytest.mark.parametrize(
    "text", ["3(11)1(10)2456798", "3 (11) 1 (10) 2 4 5 6 7 9 8", "[3(11)1(10)2456798]"]
)
def test_long_entries_in_brackets(text):
    assert Permutation.parse(text) == LONG


@pytest.mark.parametrize("text", ["", "  ", "ε", "ϵ", r"$\epsilon$", "[]", "()", "Perm(())", "∅"])
def test_the_empty_permutation(text):
    assert Permutation.parse(text) == ()


def test_cycles_agree_with_following_the_permutation():
    for values in permutations(range(1, 6)):
        text, unvisited = "()", set(values)
        while unvisited:
            cycle = [min(unvisited)]
            while values[cycle[-1] - 1] != cycle[0]:
                cycle.append(values[cycle[-1] - 1])
            unvisited -= set(cycle)
            text += f"({' '.join(map(str, cycle))})"
        assert Permutation.parse(text) == values


@pytest.mark.parametrize(
    ("text", "message", "suggestion"),
    [
        ("3134", "3 is repeated and 2 is missing", None),
        ("0113", "1 is repeated and 2 is missing", None),
        ("1 2 3 4 5 6 7 8 9 4", "4 is repeated (entries 4 and 10) and 10 is missing", None),
        ("30 10 20", "Entry 1, 30, is not between 1 and 3", "312"),
        ("(2, 4, 1, 5)", "Entry 4, 5, is not between 1 and 4", "2314"),
        ("7 7", "Entry 1, 7, is not between 1 and 2", None),
        ("10987654321", "need separators", None),
        ("(1 3 2)", "could be 132 in one-line notation or a cycle, which is 312", "132"),
        ("(123)", "or a cycle, which is 231", "123"),
        ("( 2 0 1 )", "or a cycle, which is 231", "312"),
        ("(1 2)(2 3)", "2 is repeated", None),
        ("(1 2)(3 x)", "“x”, is not a whole number", None),
        ("2 1.5", "Entry 2, “1.5”, is not a whole number", None),
        ("2 −1", "Entry 2, “-1”, is negative", None),
        ("4 1-3", "Entry 2, “1-3”", None),
        ("1²", "“1²”, is not a whole number", None),
        ("1 ½", "“½”, is not a whole number", None),
        ("1 " + "9" * 5000, "Entry 2, “999999999999999999999999…”, is too large", None),
        ("[2, 1", "Entry 1, “[2”, has a bracket that is unmatched", None),
        ("[2, 1)", "unmatched", None),
        ("'2 1", "unmatched quotation mark", None),
        ("[1, 2, ..., 9]", "left out", None),
        ("π =", "“π =” has no entries", None),
        ("2,,1,3", "Entry 2 is empty", None),
        ("1.23E+03", "Entry 1, 1230, is not between", "1"),
        ("2 1 …", "left out", None),
        ("inverse(231)", "“inverse(231)”, is not a whole number", None),
        ("DyckWord([1, 0])", "is not a whole number", None),
        ("2 1\x1b[0m", r"“1\x1b[0m”", None),
        ("<i>21</i>", "“<i>21</i>”", None),
    ],
    ids=lambda value: str(value)[:20],
)
def test_errors_name_the_entry_and_the_cause(text, message, suggestion):
    with pytest.raises(InputError) as caught:
        Permutation.parse(text)
    assert message in str(caught.value)
    assert caught.value.suggestion == suggestion
