"""A choice of projects on the town's map."""

from __future__ import annotations

from collections.abc import Sequence

from ...i18n.numbers import money
from ...i18n.text import tr
from ...town.candidates.schema import Candidate
from ..html import page
from ..maps.explorer import explorer
from ..maps.pictures import outline_maps
from ..maps.scene import Layers, Mark, Scene, frame_of, new_label, stand_in_layers, town_layers
from ..styles.map_look import proposed
from ..styles.palette import type_colours
from . import words
from .choice import TOP, Choice, Listed
from .options import focus_labels

MOST_CARDS = 1000
OPTION_MAP = (110, 80)  # millimetres


def layers_of(choice: Choice) -> Layers:
    town = choice.town
    return town_layers(town) if town else stand_in_layers(choice.pool, choice.objective)


def scene_of(choice: Choice, projects: Sequence[Candidate]) -> Scene:
    frame = frame_of(choice.objective, choice.grid, [one.shape for one in projects])
    return Scene(layers_of(choice), _marks(choice, projects), frame)


def _marks(choice: Choice, projects: Sequence[Candidate]) -> list[Mark]:
    """Ranked in their order."""
    types = choice.problem.types
    colours, labels = type_colours(types), {nbs.id: new_label(nbs) for nbs in types}
    return [
        Mark(one.shape, proposed(one.kind, colours[one.type]), labels[one.type], rank)
        for rank, one in enumerate(projects, start=1)
    ]


def projects_map(choice: Choice) -> page.Html:
    scene = scene_of(choice, [line.candidate for line in choice.projects])
    marks = [
        mark._replace(title=words.name_of(line.candidate), card=_card(choice, line))
        for mark, line in zip(scene.marks[:MOST_CARDS], choice.projects)
    ]
    scene = scene._replace(marks=[*marks, *scene.marks[MOST_CARDS:]])
    return explorer(scene, tr("Where"), "; ".join(choice.notes.credits), TOP, choice.progress)


def option_maps(choice: Choice) -> dict[str, page.Html]:
    """All in one frame, with only what finds a place: four whole maps would fill megabytes."""
    if not choice.options:
        return {}
    choice.progress.reach(0.95)
    lists = {focus_labels()[focus]: choice.candidates_of(focus) for focus in choice.options}
    whole = scene_of(choice, [one for some in lists.values() for one in some])
    scenes = {label: whole._replace(marks=_marks(choice, some)) for label, some in lists.items()}
    return dict(zip(choice.options, outline_maps(scenes, OPTION_MAP)))


def _card(choice: Choice, line: Listed) -> page.Html:
    one, problem = line.candidate, choice.problem
    price = tr("{amount} to build").format(amount=money(one.capital, problem.currency))
    check = tr("On a visit: {note}").format(note=one.note) if one.note else ""
    return page.join(
        [
            page.tag("b", f"{line.rank}. {words.name_of(one)}"),
            page.paragraph(f"{words.what(choice, one)} · {price}"),
            page.paragraph(line.why),
            page.paragraph(check, "note"),
        ]
    )
