"""Names and numbers in a table or a field, however a person or a spreadsheet wrote them."""

from __future__ import annotations

import codecs
import locale
import math
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...i18n.text import tr
from ..base.notes import Log, refusal

FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # as East Asian keyboards type
PLAIN = re.compile(r"(?! *')[ -~À-ſ]*")  # Latin letters and signs, which need no mending
AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")  # a thousand and more, or one and a bit
WITHHELD = re.compile(r"\D+|[<≤]=? ?\d+|\d ?[-–] ?\d")  # words and signs, or a small range
STRAY_BYTES = re.compile("[\udc80-\udcff]+")  # those that are not UTF-8
CODE_PAGES = {"874", "932", "936", "949", "950", *map(str, range(1250, 1259))}


def as_text(value: Any) -> str:
    """A cell as trimmed text, without invisible characters. 11.0 is "11"."""
    if isinstance(value, str) and PLAIN.fullmatch(value):
        return " ".join(value.split())  # most cells, and large layers have millions
    if value is None:
        return ""
    if isinstance(value, float) and (value.is_integer() or math.isnan(value)):
        return str(int(value)) if value.is_integer() else ""
    text = unicodedata.normalize("NFC", str(value))
    text = re.sub("[\x00-\x08\x0e-\x1b\u200b\u200e\u200f\ufeff]", "", text.translate(FULL_WIDTH))
    text = " ".join(text.split())
    return re.sub(r"^'(?=[-=+@\d])", "", text)  # a spreadsheet's mark for "this is text"


def key(value: Any) -> str:
    """The form in which names are compared: "Green Wall" and "green_wall" are the same."""
    return re.sub(r"[\s_-]+", "_", as_text(value).casefold())


def parse_number(value: Any, decimal: str = "") -> float | None:
    """A finite number, or None. `decimal` settles only what the text itself leaves open."""
    if isinstance(value, (int, float)):
        return float(value) if math.isfinite(value) else None
    text = re.sub(r"(?<=\d)[\s'’](?=\d{3}(\D|$))", "", as_text(value).replace("−", "-"))
    for group, mark in (",.", ".,"):
        if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}([{group}]\d{{3}})+([{mark}]\d*)?", text):
            if not AMBIGUOUS.fullmatch(text) or decimal == mark:
                text = text.replace(group, "")
            break
    text = text.replace(",", ".")
    if not re.fullmatch(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", text):
        return None
    return float(text) if math.isfinite(float(text)) else None


def field_number(value: Any, layer: str, field: str) -> float | None:
    """The number in a feature's field, or None where it is empty. "1.200" is not guessed."""
    text, number = as_text(value), parse_number(value)
    if text and (number is None or (isinstance(value, str) and AMBIGUOUS.fullmatch(text))):
        sentence = tr('The field {field} holds "{value}". Choose a field of plain numbers.')
        raise refusal(layer, sentence.format(field=field, value=text[:40]))
    return number


def field_numbers(values: Sequence[Any], layer: str, field: str, log: Log) -> list[float | None]:
    """A field of statistics. None where a number is absent or withheld, as "NA" or "<5"."""
    numbers = [parse_number(value) for value in values]
    if all(number is None for number in numbers):
        return [field_number(value, layer, field) for value in values]
    withheld = [
        number is None and bool(WITHHELD.fullmatch(as_text(value)))
        for value, number in zip(values, numbers)
    ]
    if any(withheld):
        marks = list(
            dict.fromkeys(as_text(v)[:20] for v, hidden in zip(values, withheld) if hidden)
        )
        sentence = tr(
            "The field {field} holds {marks} in place of a number, which is read as missing. "
            "Features: {count:,}."
        )
        shown = ", ".join(f'"{mark}"' for mark in marks[:5])
        log.warn(layer, sentence.format(field=field, marks=shown, count=sum(withheld)))
    return [
        None if hidden else field_number(v, layer, field) for v, hidden in zip(values, withheld)
    ]


def code_page(locale_name: str = "") -> str:
    """The one in which Excel saves a plain CSV file here. Only a Windows locale names it."""
    number = (locale_name or locale.setlocale(locale.LC_CTYPE)).rpartition(".")[2]
    return f"cp{number}" if number in CODE_PAGES else "cp1252"


def decode(data: bytes, name: str = "", log: Log | None = None, page: str = "") -> str:
    """Text in UTF-8, UTF-16 or UTF-32, or else in a code page, which no file states."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 4:
        return data.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    text = data.decode("utf-8-sig", "surrogateescape")
    first = STRAY_BYTES.search(text)
    if not first:
        return text
    page = page or code_page()
    if page == "cp1252":  # byte by byte, since text pasted from two programs can hold both
        text = STRAY_BYTES.sub(
            lambda stray: stray[0].encode("utf-8", "surrogateescape").decode(page, "replace"), text
        )
    else:  # in other pages, two letters often look like one of UTF-8
        text = data.decode(page, "replace")
    if log:
        sentence = tr(
            'The file is not in UTF-8, so its letters are a guess, as in "{example}". If that is '
            "wrong, save it again as CSV UTF-8."
        )
        cells = re.split(r'[,;\t|"\r\n]', text[max(first.start() - 200, 0) :][:400])
        example = next((cell for cell in cells if not cell.isascii()), "")
        log.warn(name, sentence.format(example=example.strip()[:60]))
    return text


def read_bytes(name: str, path: str | Path, most: int) -> bytes | None:
    """A file's content, or None where it has more than `most` bytes. `name` is for messages."""
    try:
        return Path(path).read_bytes() if Path(path).stat().st_size <= most else None
    except OSError as error:
        sentence = tr("The file cannot be read ({reason}). Check its path.")
        raise refusal(name, sentence.format(reason=error.strerror)) from error
