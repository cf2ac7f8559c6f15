"""The pages of a choice of projects, and the sheet of each project."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...i18n.numbers import about, money, rounded
from ...i18n.text import tr
from ...town.candidates.schema import ROOF, TREES, WALL, Candidate
from ...town.geometry.shapes import inner_points, parts
from ...town.map.owners import PRIVATE, PUBLIC
from ..plan import people
from ..projects import words
from ..projects.choice import TOP, Choice, Listed
from ..projects.shade import while_growing
from ..results.spreadsheet import positions
from ..run_folder.sheets import MOST_SHEETS, Sheet
from .listing import listing_sheets
from .options import options_sheets
from .overview import credits, numbered, overview, place
from .text import bullets, cut, paragraphs, street_and_stretch

COLUMN, ROWS, REASON = 70, 7, (92, 3)  # letters and lines that a sheet's texts have room for
TITLE, HEADING, LISTED = 100, 50, 76  # letters of a name: in all, in one line, and in the list
WHAT = 37  # letters for the size in that list
DEAR, MOST_DEAR = 0.1, 3  # the share of the money that earns a place on the overview
DETAIL = 45.0  # metres around the middle of the close view of the shade


def choice_sheets(choice: Choice) -> list[Sheet]:
    lines = _in_order_of_printing(choice)
    heading = tr("The first projects on the list") if lines else ""
    if any(line.rank > TOP for line in lines[:TOP]):
        heading = tr("The first projects on the list, and the dearest")
    shapes = [line.candidate.shape for line in lines]
    title, lead, doubts = words.title(choice), words.lead(choice), words.doubts(choice)
    ranges = [] if choice.options else people.total_ranges(choice)  # else on the second page
    first = overview(choice, shapes, title, lead, _gains(choice), doubts, heading, ranges)
    places = positions(shapes[:MOST_SHEETS], choice.grid)
    sheets = [_sheet(choice, line, position) for line, position in zip(lines, places)]
    return [
        first,
        *options_sheets(choice),
        *listing_sheets(choice, first),
        *numbered(first, sheets),
    ]


def _gains(choice: Choice) -> list[list[str]]:
    """What the large figures above them do not say."""
    return [
        [words.neighbours(choice), people.near_park(choice)],
        [while_growing(choice), people.tree_cover(choice)],
        [] if choice.options else people.effects(choice, brief=True)[:1],
    ]


def _in_order_of_printing(choice: Choice) -> list[Listed]:
    """By rank. But a park may take half of the money and rank fortieth, and must not be missed."""
    kind = "capital" if choice.goal.budget_kind == "capital" else "cost"
    prices = {line.rank: getattr(line.candidate, kind) for line in choice.projects}
    least = DEAR * sum(prices.values())
    dearest = sorted(prices, key=lambda rank: -prices[rank])[:MOST_DEAR]
    dear = [rank for rank in dearest if prices[rank] > least]
    first = sorted(prices, key=lambda rank: rank not in dear)[:TOP]
    return sorted(choice.projects, key=lambda line: line.rank not in first)


def _sheet(choice: Choice, line: Listed, position: Sequence[float]) -> Sheet:
    one, count = line.candidate, len(choice.projects)
    notes = [note[:1].upper() + note[1:] for note in map(str.strip, one.note.split(";"))]
    quoted = one.edited & {"capital", "cost"}
    price = tr("The price was entered for this project") if quoted else get_a_quote()
    shaded = one.kind == TREES and choice.pool.shading is not None
    name = words.name_of(one)
    street, stretch = street_and_stretch(name, HEADING)
    listed = (
        tr("{street} (one stretch)").format(street=street)
        if stretch and len(name) > LISTED
        else name
    )
    return Sheet(
        one.shape,
        cut(name, TITLE),
        tr("Project {rank:,} of {count:,}").format(rank=line.rank, count=count),
        words.label(choice, one),
        _figures(choice, line),
        paragraphs([[line.why]], *REASON),
        bullets([*notes, price, _together(choice, one)], COLUMN, ROWS),
        credits(choice),
        cut(listed, LISTED),
        cut(words.what(choice, one), WHAT),
        money(one.capital, choice.problem.currency),
        place(position[0], position[1], tr("Id: {id}").format(id=cut(one.id, 26))),
        line.rank,
        street=street if stretch else None,
        stretch=cut(stretch, TITLE),
        owner=_owner(one),
        shade=while_growing(choice, line.project) if shaded else "",
        spot=_densest(one) if shaded else (None, None),
    )


def _together(choice: Choice, one: Candidate) -> str:
    """Beds lie between the trees of their street, which should be dug up only once."""
    for line in choice.projects:
        other = line.candidate
        is_pair = TREES in (one.kind, other.kind) and (one.drained_m2 or other.drained_m2)
        if is_pair and one.shape.Intersects(other.shape):
            text = (
                tr("Build it with project {rank:,}, which lies between its trees")
                if one.kind == TREES
                else tr("Build it with project {rank:,}, whose trees are drawn as open circles")
            )
            return text.format(rank=line.rank)
    return ""


def get_a_quote() -> str:
    return tr("Get a quote, as the price is only a typical one")


def _figures(choice: Choice, line: Listed) -> list[tuple[str, str]]:
    one, currency = line.candidate, choice.problem.currency
    boxes = [(words.size_of(one), words.size_caption(choice, one))]
    if line.newly_near:
        boxes.append((about(line.newly_near), tr("more residents within 300 m of a park")))
    elif one.kind == TREES and line.shade_m2:
        boxes.append((f"{rounded(line.shade_m2, 2)} m²", tr("of pavement newly in shade")))
    elif line.rain_m3:
        boxes.append((f"{rounded(line.rain_m3, 2)} m³", tr("of rain held in a heavy storm")))
    elif line.residents:
        boxes.append((about(line.residents), tr("residents live near it")))
    return [
        *boxes,
        (money(one.capital, currency), tr("to build")),
        (
            money(float(f"{one.cost:.2g}"), currency),
            tr("a year if spread over its life, with upkeep"),
        ),
    ]


def _owner(one: Candidate) -> str:
    on_building = one.kind in (ROOF, WALL)
    if one.owner == PUBLIC:
        if on_building:
            return tr("As far as the map shows, the building is public. Ask who runs it.")
        return tr("As far as the map shows, this is public land. Check the land register.")
    if one.owner == PRIVATE:
        return tr("As far as the map shows, this is private property. Its owner must agree.")
    return tr("The map does not say who owns it. Look it up in the land register.")


def _densest(one: Candidate) -> Sequence[float]:
    """The middle of the largest group of its trees."""
    trees = inner_points(parts(one.shape, "POLYGON"))[:: 1 + one.shape.GetGeometryCount() // 500]
    near = np.linalg.norm(trees[:, None] - trees, axis=2) < DETAIL
    return [float(value) for value in trees[near[near.sum(axis=1).argmax()]].mean(axis=0)]
