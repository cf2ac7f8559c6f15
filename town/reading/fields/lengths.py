"""Heights, widths and crowns in metres, and floors, from the fields whose values can be those."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....i18n.text import tr
from ....layers.base.crs import move_points, reference
from ....layers.reading.plain_text import parse_number
from .choices import MEANINGS, METRES
from .table import Table, each
from .values import items, plain


class Sizes(NamedTuple):
    """In metres, all assumed. They judge the median of a field, never one feature.

    A median outside `least` to `most` is something else. One above `high` is in doubt. Feet are
    thought of only where they would give `low` or more.
    """

    least: float
    low: float
    high: float
    most: float
    unless: str  # in the name of a field that holds another length


NOT_A_SIZE = "err|acc|std|src|source|date|year|area|unit|(^|_)min(_|$)|(_|^)id$|code"
GROUND = "(?<!above)(?<!above_)(?<!under)ground"
ELEVATION = f"elev|altit|sea|abs|{GROUND}|base|(^|_)(a?[ms]sl|asl|slm|nap|ngf|nh?n|a?od|z)(_|$)"
TRUNK = "trunk|stem|breast|dbh|tronc|stamm?|fusto|pecho|circ|girth|umfang|(^|_)fut(_|$)"
CROWN = "crown|canopy|kron|kroon|chiom|couronne|houppier|copa"
SIZES = {
    ("BUILDINGS", "height"): Sizes(2, 2.7, 25, 60, f"{ELEVATION}|floor|stor[eyi]|door|flood"),
    ("STREETS", "width"): Sizes(
        2, 4, 14, 30, "side|walk|foot|lane|shoulder|median|verge|bike|cycle|park|max|row|right|left"
    ),
    ("TREES", "height"): Sizes(1, 4, 22, 40, f"{ELEVATION}|{TRUNK}|{CROWN}|branch|clear|wire"),
    ("TREES", "crown"): Sizes(
        0.5, 3, 14, 25,
        f"{TRUNK}|height|ho?ehe|hohe|haut|alt|hoog|base|ansatz|cover|cond|die|dens|vol|ratio|light"
        "|perc|pct|%|shape|form|m2|sq|flache|sup",
    ),
}  # fmt: skip
RADIUS = re.compile(r"radi|_rad(_|$)|rayon|raggio|straal|raio|(^|_)r(_|$)")
CLASSES = re.compile(r"clas|klas|range|categ")
UNIT_NAMES = {
    "cm": r"cm$|_cm_|centim",
    "ft": r"(?<!le)ft$|(^|_)ft_|feet|piedi",
    "m": r"_m(t|_.*)?$|_met(re|er|r[io])",
}
NUMBER = r"\d+(?:[.,]\d+)?"
UNIT = r"(?:cm|m(?:t|etres?|eters?|etri|etros?)?|ft|feet|')(?![a-z])"
# 12 m, 40'6", 10-15 ft, or a class such as "2: from 6 m to 12 m".
WORDED = re.compile(
    rf"(?:.*:)?[a-z<>=~≤≥\s]*?({NUMBER})\s*({UNIT})?"
    rf"(?:\s*(?:-|–|to|a|à|bis|tot)\s*({NUMBER})\s*({UNIT})?|\s*(\d+)\")?[\s.+]*"
)
NO_VALUE = (99, 999, 9999, 99999)  # as are 0 and less
USUAL_STOREY = (2.2, 5.5)  # metres of height for each floor
UNITED_STATES = ((-125, 24, -66, 49.4), (-170, 51, -130, 72), (-161, 18, -154, 23))  # roughly


def read_floors(table: Table) -> np.ndarray:
    """NaN where they are not known."""
    unless = f"{NOT_A_SIZE}|un[dt]er|below|base|interr|roof|height|elev|space|fla?e?che|m2|sq"
    for field in table.suggested("floors", unless, "building_levels", "num_floors"):
        floors = _numbers(table, field)[0]
        known = floors[floors > 0]
        if table.choice("floors").field or (known.size and 1 <= np.median(known) <= 60):
            table.taken(field, "floors")
            return floors
        table.passed_over(field, "floors")
    return np.full(len(table.shapes), np.nan)


class Lengths:
    """Reads the lengths of one layer. Where one of them is in feet, the next is expected to be."""

    def __init__(self, table: Table, floors: np.ndarray | None = None) -> None:
        self.table, self.floors = table, floors
        crs = reference(table.source.crs_wkt or table.crs_wkt)
        in_feet = crs.IsProjected() and abs(crs.GetLinearUnits() - METRES["ft"]) < 1e-3
        self.expected = "ft" if in_feet else "m"

    def read(self, meaning: str) -> np.ndarray:
        """Metres, and NaN where they are not known."""
        table, sizes = self.table, SIZES[self.table.theme, meaning]
        unless = f"{NOT_A_SIZE}|{sizes.unless}"
        if table.is_standard:  # there, these are of the roof alone, or limits for vehicles
            unless += "|roof|max"
        fields = table.suggested(meaning, unless, MEANINGS[table.theme][meaning])
        ground, tops = "", []
        if table.theme == "BUILDINGS" and not (table.is_standard or table.choice(meaning).field):
            ground = next(iter(table.suggested("ground", "floor|area|above|under")), "")
            tops = table.suggested("top", f"{NOT_A_SIZE}|ground|floor") if ground else []
        for field in dict.fromkeys([*fields, *tops]):
            numbers, factors = _numbers(table, field)
            shown = field
            if ground and field != ground:
                above = _numbers(table, field, signed=True)[0] - _numbers(table, ground, True)[0]
                if field not in fields or self._is_elevation(numbers, above, sizes):
                    numbers, shown = np.where(above > 0, above, np.nan), f"{field} − {ground}"
            if meaning == "crown" and RADIUS.search(plain(field)):
                numbers, shown = 2 * numbers, f"{field} × 2"
            if not table.choice(meaning).field and _are_codes(field, numbers, factors):
                table.passed_over(field, meaning)
                continue
            metres = self._in_metres(meaning, field, shown, numbers, factors)
            if metres is not None:
                return metres
        if table.choice(meaning).unit and not fields:
            sentence = tr("No field is read as {tag}. Name it in the row {row} of FIELDS.")
            table.warn(sentence.format(tag=meaning, row=table.row(meaning)))
        return np.full(len(table.shapes), np.nan)

    def _in_metres(
        self, meaning: str, field: str, shown: str, numbers: np.ndarray, factors: np.ndarray
    ) -> np.ndarray | None:
        """None where the values cannot be this length. `factors` are NaN for a bare number."""
        table, sizes, choice = (
            self.table,
            SIZES[self.table.theme, meaning],
            self.table.choice(meaning),
        )
        facts = {"field": shown, "tag": meaning, "row": table.row(meaning)}
        if not (numbers > 0).any():
            sentence = tr("The field {field} holds no numbers above 0, so it is not read as {tag}.")
            (table.warn if choice.field else table.info)(sentence.format(**facts))
            return None
        bare = np.where(np.isnan(factors), numbers, np.nan)
        is_tag = table.is_standard and field == table.field(MEANINGS[table.theme][meaning])
        proven = choice.unit or ("m" if is_tag else self._unit_by_floors(bare))
        named = next((u for u, words in UNIT_NAMES.items() if re.search(words, plain(field))), "")
        unit, in_doubt = proven or named, False
        if not (bare > 0).any():
            unit = "m"
        elif not unit:
            likely = self._likely_units(float(np.nanmedian(bare)), sizes)
            unit = likely[0] if likely else self.expected
            in_doubt = likely != [self.expected]
        metres = numbers * np.where(np.isnan(factors), METRES[unit], factors)
        usual = float(np.nanmedian(metres))
        if not (proven or choice.field) and self._is_absurd(metres, sizes):
            sentence = tr(
                "The field {field} is not read as {tag}, since its usual value of {value:,.1f} is "
                "not likely. It may be another measure, such as a height above the sea. To use it, "
                "name it with its unit in the row {row} of FIELDS."
            )
            table.warn(sentence.format(value=np.nanmedian(numbers), **facts))
            return None
        sentence = tr(
            "The field {field} is read as {tag}, in {unit}. Its median is {value:,.1f} m."
        )
        sentence = sentence.format(unit=unit, value=usual, **facts)
        if in_doubt:
            doubt = tr(
                "The unit is a guess. To correct it, add the row {row} to FIELDS, with the unit m "
                "or ft. If the field holds something else, write none as that row's field."
            )
            table.warn(f"{sentence} {doubt.format(**facts)}")
        else:
            table.info(sentence)
        self.expected = "ft" if unit == "ft" else self.expected
        unusable = np.count_nonzero(np.isnan(metres)) - table.columns[field].count("")
        if unusable:
            sentence = tr(
                "Values of {field} such as 0 or -9999 are taken as unknown. Features: {count:,}."
            )
            table.info(sentence.format(field=field, count=unusable))
        return np.asarray(metres)

    def _likely_units(self, median: float, sizes: Sizes) -> list[str]:
        """The expected one first."""
        units = ["m"] if median <= sizes.high else []
        if sizes.low <= median * METRES["ft"] <= sizes.high:
            if self.expected == "ft":
                return ["ft", *units]
            if self._in_united_states():
                return [*units, "ft"]
        return units

    def _unit_by_floors(self, heights: np.ndarray) -> str:
        storeys = self._storeys(heights)
        for unit in ("m", "ft") if storeys.size else ():
            metres = storeys * METRES[unit]
            if np.mean((metres >= USUAL_STOREY[0]) & (metres <= USUAL_STOREY[1])) >= 0.8:
                return unit
        return ""

    def _storeys(self, heights: np.ndarray) -> np.ndarray:
        storeys = np.zeros(0) if self.floors is None else heights / self.floors
        return np.asarray(storeys[storeys > 0])

    def _is_absurd(self, metres: np.ndarray, sizes: Sizes) -> bool:
        usual, storeys = np.nanmedian(metres), self._storeys(metres)
        if usual > sizes.high and storeys.size and np.median(storeys) > USUAL_STOREY[1]:
            return True
        return not sizes.least <= usual <= sizes.most

    def _is_elevation(self, numbers: np.ndarray, above: np.ndarray, sizes: Sizes) -> bool:
        """Too large for heights, and all above the ground's elevation."""
        both = (numbers > 0) & ~np.isnan(above)
        if not both.any() or self._likely_units(float(np.median(numbers[both])), sizes):
            return False
        return bool(np.mean(above[both] > 0) > 0.95) and not self._unit_by_floors(numbers)

    def _in_united_states(self) -> bool:
        left, _, bottom, _ = self.table.shapes[len(self.table.shapes) // 2].GetEnvelope()
        if not reference(self.table.crs_wkt).IsProjected():
            return False
        x, y = move_points([(left, bottom)], self.table.crs_wkt, "EPSG:4326")[0]
        return any(w <= x <= e and s <= y <= n for w, s, e, n in UNITED_STATES)


def as_texts(numbers: np.ndarray) -> Sequence[str]:
    return [f"{number:g}" if number > 0 else "" for number in numbers.round(2).tolist()]


def _are_codes(field: str, numbers: np.ndarray, factors: np.ndarray) -> bool:
    """Classes of size that are numbered 1, 2, 3."""
    known = numbers[np.isnan(factors) & (numbers > 0)]
    return bool(CLASSES.search(plain(field)) and known.size and np.isin(known, range(11)).all())


def _numbers(table: Table, field: str, signed: bool = False) -> tuple[np.ndarray, np.ndarray]:
    """Each value, and the metres in the unit that it states. Both are NaN where there is none."""
    numbers, factors = np.array(each(_largest, table.columns[field]), float).reshape(-1, 2).T
    sound = (np.abs(numbers) < 30_000) & ~np.isin(np.abs(numbers), NO_VALUE)
    return np.where(sound & (signed | (numbers > 0)), numbers, np.nan), factors


def _largest(text: str) -> tuple[float, float]:
    """Of a list, since the widest part of a street is what a tree must keep clear of."""
    parsed = filter(None, (_length(item.split(";")[0]) for item in items(text)))
    return max(parsed, key=lambda pair: pair[0], default=(np.nan, np.nan))


def _length(text: str) -> tuple[float, float] | None:
    number = parse_number(text)
    if number is not None:
        return number, np.nan
    match = WORDED.fullmatch(text.lower().replace("′", "'").replace("’", "'"))
    if not match:
        return None
    low, first_unit, high, last_unit, inches = match.groups()
    ends = [float(end.replace(",", ".")) for end in (low, high) if end]
    word = last_unit or first_unit
    if not word:
        return float(np.mean(ends)), np.nan
    unit = "cm" if word == "cm" else "m" if word.startswith("m") else "ft"
    return float(np.mean(ends)) + int(inches or 0) / 12, METRES[unit]
