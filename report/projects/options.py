"""What the same money would buy under each focus."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...i18n.numbers import MISSING, number, round_money, rounded
from ...i18n.text import tr
from ...solver.focus import BALANCED, FOCUSES, PARKS, aim_of
from ...solver.scenarios.options import Option
from ...solver.status import TIME_LIMIT
from ...town.candidates.schema import PARK
from ..html import page
from ..plan.answer import listing
from .choice import Choice, quantities_of

KEYS = ("projects", "capital", "shade_m2", "rain_m3", "newly_near", "status", "benefit_gap")


def focus_labels() -> dict[str, str]:
    return dict(zip(FOCUSES, (tr("Balanced"), tr("Heat"), tr("Rain"), tr("Parks"))))


def options_summary(choice: Choice) -> dict[str, dict[str, Any]] | None:
    options = choice.options.items()
    return {focus: {key: getattr(one, key) for key in KEYS} for focus, one in options} or None


def idle_focus(choice: Choice) -> str:
    """Why a list has nothing to do with its focus."""
    focus, weights = choice.goal.focus, choice.figures.weights
    if focus is None or focus == BALANCED or choice.goal.target or not any(weights.values()):
        return ""
    if any(weight and aim_of(term, choice.problem) == focus for term, weight in weights.items()):
        return ""
    return tr(
        "With this money and these weights, nothing can be done for the focus “{focus}”. The money "
        "goes to the other aims."
    ).format(focus=focus_labels()[focus])


def option_lines(choice: Choice) -> list[str]:
    """For the log."""
    return [f"{label}: {caption}" for label, caption in captions(choice).values()]


def captions(choice: Choice) -> dict[str, tuple[str, str]]:
    """Focus -> its heading, and what it buys."""
    found = {}
    for focus, one in choice.options.items():
        quantities = quantities_of(choice.candidates_of(focus), choice.problem)
        things = listing(choice.problem.types, quantities)
        text = tr("It adds {things}.").format(things=things) if things else tr("It adds nothing.")
        if focus == PARKS and things and one.newly_near < 1:
            text = tr(
                "No park on offer would reach enough residents for its price, so the money goes "
                "to the other aims."
            )
            if not any(other.kind == PARK for other in choice.pool.candidates):
                text = tr("No plot is on offer for a park, so the money goes to the other aims.")
        found[focus] = _label(choice, focus), text
    return found


def _label(choice: Choice, focus: str) -> str:
    is_chosen = focus == choice.goal.focus and not choice.goal.target
    label = focus_labels()[focus]
    return tr("{focus} (this plan)").format(focus=label) if is_chosen else label


def introduction(choice: Choice) -> str:
    figures, currency = choice.figures, choice.problem.currency
    budget = round_money(figures.spent if figures.budget is None else figures.budget, currency)
    if choice.goal.budget_kind != "capital":
        budget = tr("{amount} a year").format(amount=budget)
    text = tr(
        "Each map shows how {money} is best spent when one aim comes first. Shade and rain count "
        "for more where they are needed most, so the largest total is not always the best plan."
    ).format(money=budget)
    if any(one.status == TIME_LIMIT for one in choice.options.values()):
        text += " " + tr("The time limit ended some of these searches, so better lists may exist.")
    return f"{text} {idle_focus(choice)}".strip()


def options_table(choice: Choice) -> list[list[str]]:
    """The header, then a row for each."""
    options = {_label(choice, focus): one for focus, one in choice.options.items()}
    if choice.goal.target:
        options = {tr("This plan"): Option.of(choice.solution), **options}
    header = [
        tr("Option"), tr("Projects"), tr("New shade (m²)"), tr("Rain held (m³)"),
        tr("Residents newly near a park"), tr("Cost to build"),
    ]  # fmt: skip
    rows = []
    for label, one in options.items():
        amounts = (MISSING if x is None else rounded(x) for x in (one.shade_m2, one.rain_m3))
        near = rounded(round(one.newly_near), 2) if choice.map_check.counts_residents else MISSING
        cost = round_money(one.capital or 0, choice.problem.currency)
        rows.append([label, number(one.projects), *amounts, near, cost])
    return [header, *rows]


def options_section(choice: Choice, maps: Mapping[str, page.Html]) -> page.Html:
    if not choice.options:
        return page.Html()
    header, *rows = options_table(choice)
    cards = [
        page.figure(label, maps[focus], page.paragraph(text, "note"))
        for focus, (label, text) in captions(choice).items()
    ]
    return page.section(
        tr("What else the same money could buy"),
        page.paragraph(introduction(choice)),
        page.tag("div", page.columns(cards), class_="options"),
        page.table(header, rows),
    )
