"""The text of a file, in whichever encoding its editor or spreadsheet saved it."""

import codecs

from sigmastack.errors import InputError

# The UTF-32 marks come first because one of them begins with a UTF-16 mark.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF", b"\x93NUMPY", b"{\\rtf")


def encoding_of(start: bytes) -> str:
    """Return the encoding that a file's first bytes show, or refuse a file that is not text."""
    if start.startswith(_NOT_TEXT):
        raise InputError("This is not plain text. Save it as text or CSV.")
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte that goes with each digit.
    if 4 * start.count(0) > len(start):
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    return "utf-8"


def decoded(data: bytes) -> str:
    r"""Return a file's text. What is not Unicode is taken as Windows-1252, as Excel writes CSV.

    >>> decoded("1 2".encode("utf-16")), decoded(b"Gr\xf6\xdfe")
    ('1 2', 'Größe')
    """
    encoding = encoding_of(data[:200])
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return data.decode("cp1252" if encoding == "utf-8" else encoding, "replace")
