"""From the candidates and the other layers to a problem of projects."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np
from scipy import ndimage, sparse

from ...i18n.text import tr
from ...layers.base.grid import Grid
from ...layers.base.located_problem import LocatedProblem
from ...layers.base.notes import Log, Notes, refusal
from ...layers.inputs.area import Footprint
from ...layers.inputs.cautions import review_measures
from ...layers.inputs.masks import Masks, make_problem
from ...layers.inputs.measures import match_measures, read_measure
from ...layers.inputs.population import read_population
from ...layers.inputs.sources import Sources
from ...layers.reading.raster import Raster, RasterSource
from ...layers.reading.vector import VectorSource, burn, corners
from ...layers.tables.catalogue import Catalogue, read_catalogue
from ...layers.tables.entries import MeasureEntry
from ...solver import EXISTING, Measure, PlannerError, Projects
from ...solver.kernels import default_cap
from ...solver.memory import check_memory
from ...solver.project_list import RAIN, SHADE
from ...solver.scoring.parks import PARK_MARGIN
from ..benefits.shade.shading import Shading
from ..candidates import schema
from ..candidates.edits import read_candidates
from ..candidates.schema import Candidate
from ..geometry.cover import cell_shares
from ..map.check import ESTIMATED
from ..progress import Progress
from ..reading.osm.extract import SYNTHETIC_CREDIT
from ..town_file.cache import NO_CACHE, TownCache
from ..town_file.contents import Town
from ..town_file.storage import TownFile
from . import review, study_area
from .benefits import USUAL_RAIN, Rain, Surroundings, is_planted, rain_benefit, shade_benefit
from .own_figures import with_own_figures
from .parks import park_cells
from .plots import as_plots, rival_pairs
from .pool import Pool, listed
from .residents import map_check, town_residents
from .tree_cover import tree_cover, tree_gains

HEAT = ("temp_max", "temp_min")
EVEN_HEAT = 30.0  # °C. Any level gives the same choice, as long as no cap binds.


def no_population() -> PlannerError:
    return PlannerError(
        tr(
            "Projects are chosen for the residents of the study area, and none are given. Set "
            "TOWN to the town that came with the candidates, or POPULATION to a layer of your own."
        )
    )


def measure_layers(
    sources: Sources, catalogue: Catalogue
) -> tuple[list[tuple[MeasureEntry, RasterSource]], MeasureEntry | None]:
    """The measures that have a layer, and the heat that is taken as even where none has."""
    even = next((entry for entry in catalogue.measures if entry.id == HEAT[0]), None)
    layers = match_measures(sources.measures, catalogue) if sources.measures or not even else []
    return layers, None if any(entry.heat or entry.id in HEAT for entry, _ in layers) else even


def read_pool(
    source: VectorSource,
    town_file: TownFile | None,
    sources: Sources,
    only_public: bool,
    progress: Progress,
    benefit_field: str = "",
    rain: Rain = USUAL_RAIN,
    cache_folder: Path | None = None,
) -> Pool:
    """`sources` gives the catalogue, the population, the measures and the area."""
    log, town, cache = progress.log, None, NO_CACHE
    progress.step(6)
    catalogue = read_catalogue(sources.catalogue, log)
    layers, even = measure_layers(sources, catalogue)
    residents = study_area.residents_raster(sources, log)
    crs_wkt = study_area.working_crs(source, town_file, residents)
    if town_file:
        review.same_place(town_file, source, crs_wkt)
        cache = TownCache(cache_folder, town_file.path, crs_wkt)
        town = town_file.read(crs_wkt, cache, progress)
    progress.step(18)
    check = map_check(town, residents, sources.population is not None)
    review.layer(source, log)
    rows = read_candidates(source, crs_wkt, catalogue, progress, benefit_field)
    review.prices(source, rows, log)
    review.project_costs(catalogue, log)
    counts = Counter(row.status for row in rows)
    sentence = tr("Open: {open:,}. Locked in: {locked_in:,}. Rejected: {rejected:,}.")
    log.info(source.name, sentence.format(**{name: counts[name] for name in schema.STATUSES}))
    live = _with_status(rows, schema.OPEN, schema.LOCKED_IN)
    if not live:
        raise study_area.no_candidates(source)
    # With the rejected ones, so that rejecting a project does not move the study area.
    boxes = corners(_shapes([*live, *_with_status(rows, schema.REJECTED)]))
    place = Footprint(source.name, crs_wkt, boxes)
    grid, area = study_area.study_area(place, town, residents, sources, log)
    near = list(compress(live, study_area.meets(grid, boxes[: 2 * len(live)])))
    review.sizes(source, near, grid)
    existing = _with_status(rows, schema.EXISTING)
    parks = _parks(existing, catalogue, grid)
    grid, area = study_area.widened(grid, area, _shapes(near), _shapes(parks))
    check_memory(area.size, len(catalogue.types), len(layers) + bool(even))
    shares = cell_shares(_shapes(near), grid)
    # The area is made of whole cells, so a candidate on its edge may lie in the next cell.
    within = shares @ ndimage.binary_dilation(area, np.ones((3, 3))).ravel() > 0
    progress.reach(0.9)
    kept = list(compress(near, within))
    review.outside(source, live, kept, log)
    allowed = review.owners(source, kept, only_public, log)
    kept, private = list(compress(kept, allowed)), int(np.count_nonzero(~allowed))
    shares = shares[within][allowed]
    projects = _projects(source.name, kept, shares, catalogue, grid)
    progress.step(22)
    cover, gains = _todays_trees(town, existing, catalogue, grid, area, cache, progress)
    if check and not check.trees_mapped:  # the few would pass for today's tree cover
        cover, existing = None, [row for row in existing if row.kind != schema.TREES]
    progress.step(24)
    masks = Masks(grid, area, _existing_green(existing, catalogue, grid), gains)
    if sources.population:
        population = read_population(sources.population, sources.population_unit, masks, log)
    elif town:
        population = cache.array(partial(town_residents, town, grid), "residents", grid)
    else:
        raise no_population()
    if not population[area].any():
        raise no_population()
    progress.reach(0.6)
    read = [read_measure(*layer, masks, sources.temperature_unit, log) for layer in layers]
    cautions = review_measures(layers, {m.id: values for m, values in read}, area, grid, log)
    if even:
        read.insert(0, _even_heat(even, grid, log))
        catalogue = catalogue.with_cells("measure", even.id, threshold="")  # nobody is in excess
    estimated = residents is not None and residents.metadata[schema.ESTIMATE_KEY] == "yes"
    if check:
        estimated = check.residents == ESTIMATED and check.counts_residents
        cautions = (*check.faults(), *cautions)
        for line in check.faults():
            log.warn(tr("Map check"), line)
    cautions += _cautions(bool(even), bool(parks), estimated, log)
    shading, sealed, computed = None, None, {}
    if town:
        planted = [row for row in _with_status(rows, schema.EXISTING) if is_planted(row)]
        progress.step(55, tr("Working out the shade"))
        shading = Shading(town, kept, planted, cache, progress)
        around = Surroundings(town, masks, shares, cache)
        progress.step(60)
        heat = next((values for measure, values in read if measure.id == HEAT[0]), None)
        computed[SHADE] = shade_benefit(shading, around, population, heat, log)
        progress.reach(0.3)
        computed[RAIN], sealed = rain_benefit(kept, around, catalogue, rain, log)
        progress.reach(0.7)
    benefits = with_own_figures(computed, kept, benefit_field, source.name, log)
    projects = replace(projects, benefits=benefits)
    problem = make_problem(
        catalogue, read, masks,
        population=population, parks=park_cells(_shapes(parks), grid), projects=projects,
        tree_cover=cover,
    )  # fmt: skip
    notes = replace(
        _notes(rows, kept, town, residents, log),
        cautions=cautions,
        map_check=asdict(check) if check else {},
        price_ranges=catalogue.price_ranges,
        quoted=tuple(k for k, row in enumerate(kept) if "capital" in row.edited),
    )
    return Pool(
        LocatedProblem(problem, grid, notes),
        projects,
        kept,
        parks,
        counts[schema.REJECTED],
        bool(even),
        private,
        town,
        check,
        shading,
        rain.storm,
        sealed,
    )


def _cautions(even_heat: bool, has_parks: bool, estimated: bool, log: Log) -> tuple[str, ...]:
    """What the choice rests on where a layer is lacking."""
    cautions = []
    if even_heat:
        cautions.append(tr("There is no heat map, so every street counts as equally hot."))
    if estimated:
        cautions.append(tr("Residents are estimated from the floor area of buildings."))
    if not has_parks:
        cautions.append(tr("No existing park is known, so everyone counts as far from one."))
        remedy = tr(
            "Give the parks when you find the candidates, or draw them with the status existing."
        )
        log.warn("CANDIDATES", f"{cautions[-1]} {remedy}")
    return tuple(cautions)


def _with_status(rows: Sequence[Candidate], *statuses: str) -> list[Candidate]:
    return [row for row in rows if row.status in statuses]


def _shapes(rows: Sequence[Candidate]) -> list[Any]:
    return [row.shape for row in rows]


def _parks(existing: Sequence[Candidate], catalogue: Catalogue, grid: Grid) -> list[Candidate]:
    park_types = {nbs.id for nbs in catalogue.nbs_types(grid.cell_size) if nbs.is_park}
    parks = [row for row in existing if row.type in park_types]
    nearby = study_area.meets(grid, corners(_shapes(parks)), PARK_MARGIN)
    return list(compress(parks, nearby))


def _projects(
    layer: str,
    rows: Sequence[Candidate],
    shares: sparse.csr_matrix,
    catalogue: Catalogue,
    grid: Grid,
) -> Projects:
    """A project's green is spread evenly over its shape. That of a wall is more than the shape."""
    locked = np.array([row.status == schema.LOCKED_IN for row in rows])
    pairs = rival_pairs(_shapes(rows), [row.kind for row in rows], shares)
    for pair in pairs[locked[pairs].all(axis=1)]:
        sentence = tr(
            "These two have the status locked_in, but use the same place: {ids}. Change the status "
            "of one, or its shape."
        )
        raise refusal(layer, sentence.format(ids=listed([rows[k] for k in pair])))
    green, cost, capital = np.array([(row.green_m2, row.cost, row.capital) for row in rows]).T
    density = green / grid.cell_size**2 / np.asarray(shares.sum(axis=1)).ravel()
    index = {entry.id: k for k, entry in enumerate(catalogue.types)}
    kinds = np.array([index[row.type] for row in rows])
    cover = sparse.diags(density) @ shares
    return Projects(kinds, cover, cost, capital, locked, as_plots(pairs, len(rows)))


def _todays_trees(
    town: Town | None,
    existing: Sequence[Candidate],
    catalogue: Catalogue,
    grid: Grid,
    area: np.ndarray,
    cache: TownCache,
    progress: Progress,
) -> tuple[np.ndarray | None, dict[str, np.ndarray]]:
    """Their cover, and the gains of the types of trees. Only totals are stated for bare ground."""
    if town is None:
        return None, {}
    trees = [row for row in existing if row.kind == schema.TREES]
    drawn = [row.shape for row in trees if row.edited & {"shape", "status", "type"}]
    shapes = [bytes(shape.ExportToWkb()) for shape in drawn]
    measure = partial(tree_cover, town, drawn, grid, area, progress)
    cover = cache.array(measure, "cover", grid, area, shapes)
    gains = tree_gains(cover, grid.cell_size)
    types = [entry.id for entry in catalogue.types if schema.kind_of(entry) == schema.TREES]
    return cover, dict.fromkeys(types if catalogue.has_totals else (), gains)


def _existing_green(
    existing: Sequence[Candidate], catalogue: Catalogue, grid: Grid
) -> dict[str, np.ndarray]:
    """Masks. A cell holds one type, so crowns go over the rest: they give the tree cover."""
    crowns = {nbs.id: nbs.crown_share for nbs in catalogue.nbs_types(grid.cell_size)}
    rows = sorted(existing, key=lambda row: crowns[row.type])
    labels = burn(_shapes(rows), grid)
    return {
        type_id: np.array([0, *(EXISTING * (row.type == type_id) for row in rows)], np.uint8)[
            labels
        ]
        for type_id in crowns
    }


def _even_heat(entry: MeasureEntry, grid: Grid, log: Log) -> tuple[Measure, np.ndarray]:
    sentence = tr(
        "None is given, so heat is taken as the same everywhere, at a nominal {level:g} °C. Only "
        "its falls mean anything."
    )
    log.info(tr("Heat layer"), sentence.format(level=EVEN_HEAT))
    values = np.full(grid.shape, EVEN_HEAT, np.float32)
    cap = default_cap(values) if entry.cap is None else entry.cap
    return Measure(entry.id, cap, None, entry.label, entry.unit), values


def _notes(
    rows: Sequence[Candidate],
    kept: Sequence[Candidate],
    town: Town | None,
    residents: Raster | None,
    log: Log,
) -> Notes:
    named = [row.credit for row in rows]
    named.append(residents.metadata.get(schema.CREDIT_KEY, "") if residents else "")
    named.append(town.credit if town else "")
    credits = tuple(dict.fromkeys(filter(None, named)))
    synthetic = log.synthetic or SYNTHETIC_CREDIT in credits
    names = tuple((row.id, row.name) for row in kept)
    return Notes(tuple(log.lines), synthetic, credits=credits, project_names=names)
