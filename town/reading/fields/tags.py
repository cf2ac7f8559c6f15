"""From a layer's fields to OpenStreetMap's tags, with lengths in metres."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ....i18n.text import tr
from .choices import LENGTHS, MEANINGS, NONE
from .classes import read_classes
from .lengths import Lengths, as_texts, read_floors
from .overture import RULE_FIELDS, primary_name, segment_parts
from .status import absent
from .table import Table, each
from .values import first, plain, yes_or_no

NOT_ITS_NAME = (
    "type|class|code|suffix|prefix|dir$|owner|user|edit|creat|file|layer|source|data|city|town"
    "|county|state|country|munic|comm?un|district|ward|neigh|boro|zone|old|alt_|etym|^(from|to)"
)
OVERTURE_TAGS = {"building_material": "facade_material", "location": "is_underground"}
# What few features are, so a value that most of them share is a way of saying no.
RARE = ("tunnel", "bridge", "covered", "indoor", "motorroad", "historic", "heritage")
# Lost bytes, UTF-8 read as Latin-1, or another script read so.
GARBLED = re.compile("[\ufffd\x80-\x9f]|[ÃÄÅÎÐÑ][\xa1-\xbf]|[À-ÿ]{5}")
NUMBERED = re.compile(r"addr_|lanes|capacity|layer$|level|height|width|name$")  # 0 is no "no" here
ONE_WAY = {"ft": "yes", "tf": "-1", "b": "no", "both": "no"}
GEOFABRIK_ONE_WAY = {"f": "yes", "t": "-1", "b": "no"}


def read_tags(table: Table) -> Iterator[tuple[Any, dict[str, str]]]:
    """Each shape that is there today, with its tags."""
    meanings = MEANINGS[table.theme]
    columns: dict[str, Sequence[str]] = {}
    if "name" in meanings:
        columns["name"] = _names(table)
    floors = read_floors(table) if "floors" in meanings else None
    if floors is not None:
        texts = as_texts(floors)
        if table.is_standard:  # there, 0 is no unknown number but a building under the ground
            mapped = table.column("building_levels")
            texts = ["0" if given == "0" else text for given, text in zip(mapped, texts)]
        columns["building_levels"] = texts
    lengths = Lengths(table, floors)
    columns |= {meanings[m]: as_texts(lengths.read(m)) for m in LENGTHS if m in meanings}
    classes = read_classes(table)
    columns |= _other_tags(table)
    segments = _segment_fields(table)
    for index, (shape, is_absent) in enumerate(zip(table.shapes, absent(table))):
        if is_absent:
            continue
        tags = {tag: column[index] for tag, column in columns.items() if column[index]}
        tags.update(classes[index])
        if segments:
            yield from segment_parts(shape, tags, {f: col[index] for f, col in segments.items()})
        else:
            yield shape, tags


def _names(table: Table) -> Sequence[str]:
    fields = table.suggested("name", NOT_ITS_NAME, "name", "names_primary", "names")
    if table.is_standard and table.field("name") and not table.choice("name").field:
        fields = [field for field in fields if field == table.field("name")]
    for field in fields:
        names = each(primary_name, table.columns[field])
        distinct = set(names) - {""}
        is_sure = table.choice("name").field or table.is_standard and plain(field) == "name"
        if is_sure or 2 * sum(map(_is_a_name, distinct)) > len(distinct):
            table.taken(field, "name")
            garbled = min(filter(GARBLED.search, distinct), default="")
            if garbled:
                sentence = tr(
                    'The field {field} has names with broken letters, such as "{example}". Load '
                    "the layer in QGIS, and set its encoding under Properties, Source."
                )
                table.warn(sentence.format(field=field, example=garbled[:60]))
            return names
        table.passed_over(field, "name")
    if table.theme == "STREETS" and table.shapes and table.choice("name").field != NONE:
        sentence = tr("No field is read as {tag}. Name it in the row {row} of FIELDS.")
        table.info(sentence.format(tag="name", row=table.row("name")))
    return [""] * len(table.shapes)


def _is_a_name(text: str) -> bool:
    """Not a number, an id such as ST0012 or way/5, or a yes or no."""
    has_digits = any(map(str.isdigit, text))
    is_id = has_digits and " " not in text and not re.fullmatch(r"\d+[^\W\d_]+", text)
    is_id = is_id and text.isascii()  # some scripts have no spaces
    return any(map(str.isalpha, text)) and not is_id and not yes_or_no(text)


def _other_tags(table: Table) -> dict[str, Sequence[str]]:
    """Every field that is named as a tag, so the site rules can test a city's own attributes."""
    columns, listing = {}, []
    for tag in sorted(set(table.hints.tags) - set(MEANINGS[table.theme].values())):
        field = table.choice(plain(tag)).field or table.field(tag)
        if not field and tag in OVERTURE_TAGS:
            field = table.field(OVERTURE_TAGS[tag])
        if any(table.columns.get(field, ())):
            columns[tag] = _values(table, tag, field)
            listing.append(field if plain(field) == plain(tag) else f"{field} ({tag})")
    if listing:
        sentence = tr("These fields are read as OpenStreetMap's tags: {fields}.")
        table.info(sentence.format(fields=", ".join(listing)))
    return columns


def _values(table: Table, tag: str, field: str) -> Sequence[str]:
    column = each(first, table.columns[field])
    if tag == "oneway":
        # To Geofabrik, F is forwards. To others, it is false.
        is_geofabrik = table.field("fclass") or "B" in column
        words = ONE_WAY | GEOFABRIK_ONE_WAY if is_geofabrik else ONE_WAY
        return each(lambda text: words.get(plain(text)) or yes_or_no(text) or text, column)
    if tag == "location" and field == table.field(OVERTURE_TAGS[tag]):
        return each(lambda text: "underground" if yes_or_no(text) == "yes" else "", column)
    if NUMBERED.search(tag):
        return column

    def usual_form(text: str) -> str:
        if plain(text) in ("yes", "no"):
            return plain(text)
        return text if table.hints.is_named(tag, text) else yes_or_no(text) or text

    column = each(usual_form, column)
    ((commonest, count),) = Counter(column).most_common(1)
    is_clear = table.is_standard or commonest in ("", "yes", "no")
    is_clear = is_clear or table.hints.is_named(tag, commonest)
    if tag in RARE and 2 * count > len(column) and not is_clear:
        sentence = tr(
            'Most features have "{value}" in the field {field}, so that value is read as no.'
        )
        table.info(sentence.format(value=commonest[:40], field=field))
        return each(lambda text: "no" if text == commonest else text, column)
    return column


def _segment_fields(table: Table) -> dict[str, Sequence[str]]:
    """Empty unless these are Overture's segments."""
    names = ("subtype", "subclass", *RULE_FIELDS)
    if table.theme != "STREETS" or not table.field("class") or not any(map(table.field, names)):
        return {}
    columns = {name: table.column(name) for name in names}
    if table.choice("width").field:
        columns["width_rules"] = [""] * len(table.shapes)
    sentence = tr("These fields are read as Overture's: {fields}.")
    table.info(sentence.format(fields=", ".join(filter(None, map(table.field, names)))))
    return columns
