"""What a plan does, in the terms of those who live there, each effect with its low and high."""

from __future__ import annotations

import math
from typing import Callable

from ...i18n.labels import label_of
from ...i18n.numbers import (
    about,
    amount,
    exact,
    number,
    percent,
    round_area,
    rounded,
    significant,
)
from ...i18n.text import tr
from ...solver import Measure
from ...solver.project_list import OWN, RAIN, SHADE, UNITS
from ...solver.scoring.assessment import Total
from ..results.outcome import Outcome
from .assumptions import term_labels


def with_range(text: str, ends: tuple[float, float] | None, show: Callable[[float], str]) -> str:
    if ends is None:
        return text
    return tr("{value} ({low} to {high})").format(value=text, low=show(ends[0]), high=show(ends[1]))


def fall(value: float, ends: tuple[float, float] | None, unit: str = "") -> str:
    """The low end gets no more decimals than the value, unless it would then read as 0."""

    def show(end: float) -> str:
        is_finer = 0 < abs(end) < 10 ** math.floor(math.log10(abs(value) or 1)) <= 1
        return significant(end, 1 if is_finer else 2)

    return with_range(amount(value, unit, 2), ends, show)


def average_fall(outcome: Outcome, measure: Measure) -> tuple[float, tuple[float, float] | None]:
    """The average that the goal counts, over residents or over the area, and its range."""
    people = outcome.figures.people
    if people and outcome.goal.aim == "people":
        return people.measures[measure.id].fall, people.measures[measure.id].fall_range
    one = outcome.figures.measures[measure.id]
    return one.mean_fall, one.mean_fall_range


def headline(outcome: Outcome) -> list[tuple[str, str]]:
    """(figure, what it is), of what the plan changes. The air has a place only without shade."""
    people, totals, boxes = outcome.figures.people, outcome.figures.totals, []
    for term, label in (
        (SHADE, tr("of pavement newly in shade on a summer afternoon")),
        (RAIN, tr("of rain kept out of the sewer in a heavy storm")),
        (OWN, tr("of {field}").format(field=term_labels(outcome.problem).get(OWN))),
    ):
        if term in totals and totals[term].amount > 0:
            boxes.append((f"{rounded(totals[term].amount)} {UNITS[term]}".strip(), label))
    counted = outcome.map_check.counts_residents
    if people and people.newly_near_park >= 1 and counted:
        boxes.append((about(people.newly_near_park), tr("more residents within 300 m of a park")))
    if SHADE in totals:
        return boxes
    measure = _by_weight(outcome)[0]
    local, (mean, _) = outcome.local[measure.id], average_fall(outcome, measure)
    if mean >= local.noticeable and mean > 0:
        text = tr("average fall in “{measure}”").format(measure=label_of(measure))
        boxes.append((amount(mean, measure.unit, 2), text))
    elif local.residents >= 1 and counted:
        text = tr("residents get a fall of {level} or more in “{measure}”")
        text = text.format(level=_level(outcome, measure), measure=label_of(measure))
        boxes.append((about(local.residents), text))
    return boxes


def improvements(outcome: Outcome, most: int | None = None) -> list[str]:
    """What changes. `most` is the number of measures to speak of, from the weightiest."""
    lines = [
        *totals(outcome),
        near_park(outcome),
        tree_cover(outcome),
        *effects(outcome)[:most],
        _unserved(outcome),
    ]
    return [line for line in lines if line]


def total(figure: Total, unit: str = "") -> str:
    """With its range, where it has one."""
    return fall(
        figure.amount, (figure.low, figure.high) if figure.low < figure.high else None, unit
    )


def totals(outcome: Outcome) -> list[str]:
    """For each benefit that is one number a project: a sentence, and one for its range."""
    texts = {
        SHADE: tr("Once grown, the trees shade {amount} of pavement that is in the sun today."),
        RAIN: tr("In one heavy storm, {amount} of rain stay out of the sewer."),
        OWN: tr("The projects give {amount} of {field}."),
    }
    labels, lines = term_labels(outcome.problem), []
    for term, figure in outcome.figures.totals.items():
        if figure.amount > 0:
            shown = f"{rounded(figure.amount)} {UNITS[term]}".strip()
            text = texts[term].format(amount=shown, field=labels[term])
            lines.append(f"{text} {total_range(outcome, term)}".strip())
    return lines


def total_range(outcome: Outcome, term: str) -> str:
    figure = outcome.figures.totals.get(term)
    if figure is None or term == OWN or rounded(figure.low) == rounded(figure.high):
        return ""
    text = (
        tr("With narrow or wide crowns, this plan shades from {low} to {high} m².")
        if term == SHADE
        else tr("On wet or dry soil, this plan holds from {low} to {high} m³ of rain.")
    )
    return text.format(low=rounded(figure.low), high=rounded(figure.high))


def total_ranges(outcome: Outcome) -> list[str]:
    return [total_range(outcome, term) for term in (SHADE, RAIN)]


def effects(outcome: Outcome, brief: bool = False) -> list[str]:
    """A sentence for each measure, from the weightiest. A `brief` one counts no residents."""
    measures = _by_weight(outcome)
    lines = [f"{_effect(outcome, m, brief)} {_above(outcome, m)}".strip() for m in measures]
    first = outcome.local[measures[0].id]
    if first.largest_range and first.largest >= first.noticeable:
        lines[0] += " " + tr("The figures in brackets are a low and a high estimate.")
    return lines


def _by_weight(outcome: Outcome) -> list[Measure]:
    def weight(measure: Measure) -> float:
        terms = outcome.figures.weights.items()
        return max(w for term, w in terms if term.rpartition(".")[0] == measure.id)

    return sorted(outcome.problem.measures, key=weight, reverse=True)


def near_park(outcome: Outcome) -> str:
    people = outcome.figures.people
    if people is None or people.newly_near_park < 1:
        return ""
    if not outcome.map_check.counts_residents:
        return tr("A new park comes within 300 m of homes that have none today.")
    text = tr("About {count} more residents get a park of half a hectare within 300 m of home.")
    text = text.format(count=about(people.newly_near_park))
    both = _shares(people.near_park_before, people.near_park_after)
    if not both:
        return text
    return f"{text} {tr('The share who have one rises from {before} to {after}.').format(**both)}"


def _shares(before: float, after: float) -> dict[str, str]:
    """As percentages. Empty where it would take more than one decimal to tell them apart."""
    if after - before < 0.001:
        return {}
    decimals = 0 if after - before >= 0.03 and after < 0.995 else 1
    ends = {"before": before, "after": after if after == 1 else min(after, 0.999)}
    return {name: number(100 * share, decimals) + "%" for name, share in ends.items()}


def _level(outcome: Outcome, measure: Measure) -> str:
    return f"{exact(outcome.local[measure.id].noticeable)} {measure.unit}".strip()


def _effect(outcome: Outcome, measure: Measure, brief: bool) -> str:
    local, one = outcome.local[measure.id], outcome.figures.measures[measure.id]
    mean, ends = average_fall(outcome, measure)
    counted = local.residents >= 1 and outcome.map_check.counts_residents and not brief
    if local.largest <= 0:
        text = tr("{measure} does not change.")
    elif local.largest < local.noticeable:
        text = tr("{measure} hardly changes: by under {level} everywhere.")
    elif mean < local.noticeable and counted:
        text = tr(
            "{measure} falls by up to {largest} near the new green, and by {level} or more for "
            "{residents} residents. The average hardly moves."
        )
    elif mean < local.noticeable:
        text = tr(
            "{measure} falls by up to {largest} near the new green. The average hardly moves."
        )
    elif outcome.goal.aim == "people" or measure.id in outcome.goal.exposure:
        text = tr("{measure} falls by {mean} for the average resident, and by up to {largest}.")
    elif one.peak_fall < local.noticeable:
        text = tr("{measure} falls by {mean} on average; its peak hardly moves.")
    else:
        text = tr("{measure} falls by {mean} on average, and its peak by {peak}.")
    return text.format(
        measure=label_of(measure),
        level=_level(outcome, measure),
        mean=fall(mean, ends, measure.unit),
        peak=fall(one.peak_fall, one.peak_fall_range, measure.unit),
        largest=fall(local.largest, local.largest_range, measure.unit),
        residents=with_range(
            about(local.residents), local.residents_range, lambda end: rounded(round(end), 2)
        ),
    )


def _above(outcome: Outcome, measure: Measure) -> str:
    """Only where the fall is noticeable: a hair's breadth can carry thousands over a threshold."""
    people, local = outcome.figures.people, outcome.local[measure.id]
    if people is None or local.residents < 1 or not outcome.map_check.counts_residents:
        return ""
    one = people.measures[measure.id]
    if not 1 <= one.above_before - one.above_after <= local.residents:
        return ""
    text = tr("About {count} fewer residents then live where it is above {threshold}.")
    return text.format(
        threshold=amount(one.threshold, measure.unit),
        count=about(one.above_before - one.above_after),
    )


def _unserved(outcome: Outcome) -> str:
    before, after = outcome.figures.access_before, outcome.figures.access_after
    if after.unserved is None or outcome.goal.aim == "people":
        return ""
    return tr("The share of residents with no green nearby goes from {before} to {after}.").format(
        before=percent(before.unserved, 3), after=percent(after.unserved, 3)
    )


def tree_cover(outcome: Outcome) -> str:
    before, after = outcome.figures.tree_cover_before, outcome.figures.tree_cover_after
    if after <= before:
        return ""
    problem, both = outcome.problem, _shares(before, after)
    if before and both:
        is_mapped = outcome.town is not None and outcome.town.canopy is None
        text = (
            tr("The tree cover that the map shows rises from {before} to {after}.")
            if is_mapped
            else tr("Once the trees are grown, tree cover rises from {before} to {after}.")
        )
        return text.format(**both)
    crowns = (after - before) * problem.cell_count * problem.cell_size**2
    return tr("Once grown, the new crowns cover {area}.").format(area=round_area(crowns))
