"""Where the name of each way may stand on a run's map, as two fields of its streets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...town.geometry.nearby import gaps_to
from ...town.geometry.shapes import dotted, paths_of
from ...town.town_file.contents import STREET, Layer
from ..styles.town_views import CROWDED, TWIN

VERGE, CROWNS = 4.0, 7.0  # metres beyond a street's edge: to its new trees, and past them
PIECE = 20.0  # metres of a way that are judged at a time
ALONGSIDE, TIGHT = 35.0, 25.0  # metres to a second carriageway, and to a street that is too near
UPWARDS = 0.31, 0.95  # nearly north, so that streets that run due north have a side too


def name_places(streets: Layer, proposed: Sequence[Any]) -> tuple[list[float], list[int]]:
    """For each way: the metres by which its name stands aside, and TWIN or CROWDED if it has none.

    Of two carriageways, the one towards UPWARDS bears the name. A name that must stand aside is
    left out where it would be taken for that of the next street.
    """
    names, kinds = streets.fields["name"], streets.fields["kind"]
    aside, hidden = np.zeros(len(names)), np.zeros(len(names), int)
    ways = np.flatnonzero([bool(name) and kind == STREET for name, kind in zip(names, kinds)])
    owner, starts, steps = paths_of(streets.shapes[way] for way in ways).pieces(PIECE)
    if not len(owner):
        return aside.tolist(), hidden.tolist()
    street_of_way = np.unique([names[way] for way in ways], return_inverse=True)[1]
    street, middles, lengths = street_of_way[owner], starts + steps / 2, np.hypot(*steps.T)

    def metres(of: np.ndarray, pieces: Any = slice(None)) -> np.ndarray:
        return np.bincount(of[pieces], lengths[pieces], of.max() + 1)

    halves = np.nan_to_num(streets.numbers("width"))[ways[owner]] / 2
    planted = gaps_to(dotted(proposed, 3.0), middles, 30) < halves + VERGE
    # A street that only crosses a row of trees has one such piece on each side.
    planted &= (metres(street, planted) > np.minimum(2 * PIECE, metres(street) / 2))[street]
    offsets = np.zeros(street_of_way.max() + 1)
    np.maximum.at(offsets, street[planted], halves[planted] + CROWNS)
    aside[ways] = offsets[street_of_way]

    one, other, gaps = _side_by_side(middles, steps / lengths[:, None])
    is_same = street[one] == street[other]
    tight = np.unique(one[~is_same & planted[one] & (np.abs(gaps) < TIGHT)])
    crowded = 2 * metres(street, tight) > metres(street, planted)
    hidden[ways[owner[crowded[street]]]] = CROWDED
    twins = 2 * metres(owner, np.unique(one[is_same & (gaps > 0)])) > metres(owner)
    hidden[ways[np.flatnonzero(twins)]] = TWIN
    return aside.tolist(), hidden.tolist()


def _side_by_side(middles: np.ndarray, forward: np.ndarray) -> tuple[np.ndarray, ...]:
    """Each pair of parallel pieces, both ways round, and how far UPWARDS the second one lies."""
    across = forward[:, ::-1] * (1, -1)
    across *= np.where(across @ UPWARDS < 0, -1, 1)[:, None]
    pairs = cKDTree(middles).query_pairs(ALONGSIDE, output_type="ndarray")
    one, other = np.vstack([pairs, pairs[:, ::-1]]).T
    steps = middles[other] - middles[one]
    gaps = (steps * across[one]).sum(axis=1)
    is_level = np.abs((steps * forward[one]).sum(axis=1)) <= PIECE / 2
    kept = is_level & (np.abs(gaps) > 3) & ((across[one] * across[other]).sum(axis=1) > 0.9)
    return one[kept], other[kept], gaps[kept]
