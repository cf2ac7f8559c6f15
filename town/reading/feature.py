"""One thing on the map, whichever source it came from."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

# The tags that are read for their values, beside those that the rules test.
VALUE_TAGS = frozenset(
    ("name", "height", "building_levels", "width", "width_carriageway", "lanes", "oneway",
     "addr_street", "addr_housenumber", "addr_city", "diameter_crown", "highway", "railway",
     "capacity")
)  # fmt: skip
MAPPERS_NOTE = re.compile(r"[(\[]?\b(FIXME|fixme)\b[)\]]?")
LENGTH = re.compile(r"[~\s]*(\d+(?:[.,]\d+)?)\s*(m|metres?|meters?|ft|feet|'.*)?\s*", re.IGNORECASE)


@dataclass
class Feature:
    """`key` is an OpenStreetMap id such as w123, or empty. `rules` are the site rules it meets.

    `cut` marks an outline that the extract's edge left open, and that was closed by a chord.
    """

    __slots__ = ("key", "shape", "tags", "rules", "cut")
    key: str
    shape: Any
    tags: Mapping[str, str]
    rules: Mapping[str, float]
    cut: bool

    @property
    def name(self) -> str:
        if "name" not in self.tags:
            return ""
        return " ".join(MAPPERS_NOTE.sub("", self.tags["name"]).split())[:120]

    def number(self, tag: str, most: float) -> float | None:
        """A count, or metres from such as 12, "12,5 m" or 40'. None unless in (0, most]."""
        match = tag in self.tags and LENGTH.fullmatch(self.tags[tag].split(";")[0])
        if not match:
            return None
        feet = (match.group(2) or "m")[0].lower() != "m"
        value = float(match.group(1).replace(",", ".")) * (0.3048 if feet else 1)
        return value if 0 < value <= most else None
