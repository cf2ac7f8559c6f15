"""Why a project is on the list: what it does, in its own units."""

from __future__ import annotations

from dataclasses import replace

from ...i18n.labels import label_of
from ...i18n.numbers import about, rounded
from ...i18n.text import tr
from ...layers.inputs.temperature import named_unit
from ...solver import Measure
from ...solver.focus import HEAT, aim_of
from ...solver.goal import NEAR_PARK
from ...solver.project_list import OWN, RAIN, SHADE
from ...solver.projects.ranking import Ranked
from ...solver.scoring.parks import PARK_REACH
from ...town.candidates.schema import LOCKED_IN, TREES
from ...town.projects.pool import Pool

LEAST = {SHADE: 10.0, RAIN: 1.0}  # m² and m³ that are worth a second sentence
DENSE = 0.3  # a smaller share of sealed ground is no reason


def why(pool: Pool, one: Ranked) -> str:
    """The aim for which it gains most, and then its shade or its rain if that was not it."""
    candidate, benefits = pool.candidates[one.project], pool.located.problem.benefits
    cooling = ""
    shade = benefits[SHADE].amount[one.project] if SHADE in benefits else 0
    if shade >= LEAST[SHADE] and aim_of(one.term or "", pool.located.problem) == HEAT:
        # A person feels the shade, and hardly the cooler air.
        cooling = tr("It lies in one of the hottest places.") if one.above >= 0.5 else ""
        one = replace(one, term=SHADE)
    gain = _gain(pool, one)
    locked = candidate.status == LOCKED_IN
    sentence = tr("{gain}; it is locked in.").format(gain=gain) if locked else f"{gain}."
    term = SHADE if candidate.kind == TREES else RAIN
    amount = benefits[term].amount[one.project] if term in benefits else 0.0
    has_roofs = pool.check is None or not pool.check.lacks_buildings
    sealed = pool.sealed[one.project] if has_roofs and pool.sealed is not None else 0
    if one.term == RAIN and sealed >= DENSE:
        around = tr("Roofs and paving cover about {share}% of the ground around it.")
        return f"{sentence} {around.format(share=5 * round(20 * sealed))}"
    if term == one.term or amount < LEAST[term]:
        return f"{sentence} {cooling}".strip()
    also = (
        tr("It shades {amount} m² of pavement.")
        if term == SHADE
        else tr("It keeps {amount} m³ of rain out of the sewer in a heavy storm.")
    )
    return f"{sentence} {also.format(amount=rounded(amount, 2))}"


def _gain(pool: Pool, one: Ranked) -> str:
    problem = pool.located.problem
    counted = pool.check is None or pool.check.counts_residents
    if not one.term:
        return tr("Adds nothing to the aims that were set")
    if one.term == NEAR_PARK:
        clause = (
            tr("Brings a park within {reach:g} m of about {residents} residents who have none")
            if counted
            else tr("Brings a park within {reach:g} m of homes that have none")
        )
        return clause.format(reach=PARK_REACH, residents=about(one.newly_near_park))
    if one.term in problem.benefits:
        return _benefit(pool, one, counted)
    measure = next(m for m in problem.measures if m.id == one.term.rpartition(".")[0])
    clause = _for_residents(measure, one) if counted else _for_homes(measure)
    residents, above = about(one.residents), about(one.above)
    return clause.format(measure=label_of(measure), residents=residents, above=above)


def _benefit(pool: Pool, one: Ranked, counted: bool) -> str:
    benefit = pool.located.problem.benefits[one.term]
    drained = pool.candidates[one.project].drained_m2 or 0
    if one.term == OWN:
        clause = tr("Gives {amount} of {field}")
    elif one.term == SHADE and counted and one.residents >= 0.5:
        clause = tr(
            "Shades {amount} m² of pavement that is in the summer sun today, with about "
            "{residents} residents nearby"
        )
    elif one.term == SHADE:
        clause = tr("Shades {amount} m² of pavement that is in the summer sun today")
    elif drained:
        clause = tr(
            "Takes the rain from {drained} m² of paving, and keeps {amount} m³ out of the sewer in "
            "a heavy storm"
        )
    else:
        clause = tr("Keeps {amount} m³ of rain out of the sewer in a heavy storm")
    return clause.format(
        amount=rounded(benefit.amount[one.project], 2),
        field=benefit.label,
        residents=about(one.residents),
        drained=about(drained),
    )


def _is_heat(measure: Measure) -> bool:
    return named_unit(measure.unit) == "celsius"


def _for_homes(measure: Measure) -> str:
    """Where the map is too thin to count residents."""
    return tr("Cools the homes around it") if _is_heat(measure) else tr("Lowers {measure} nearby")


def _for_residents(measure: Measure, one: Ranked) -> str:
    is_heat = _is_heat(measure)
    if one.above < 0.5:
        return (
            tr("Cools the surroundings of about {residents} residents")
            if is_heat
            else tr("Lowers {measure} for about {residents} residents")
        )
    if about(one.above) == about(one.residents):
        return (
            tr("Cools one of the hottest places, where about {residents} residents live")
            if is_heat
            else tr("Lowers {measure} where it is too high, for about {residents} residents")
        )
    return (
        tr(
            "Cools the surroundings of about {residents} residents, {above} of them in the "
            "hottest places"
        )
        if is_heat
        else tr(
            "Lowers {measure} for about {residents} residents, {above} of them where it is too high"
        )
    )
