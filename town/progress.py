"""How far a run has come, told often enough that a capital's bar moves and Cancel answers."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

from ..layers.base.notes import Log

Item = TypeVar("Item")
BATCH = 200  # items of a loop between two reports


class Progress:
    """A run is a series of steps. `report` gets the percent, and what starts now or ""."""

    def __init__(
        self, log: Log, report: Callable[[float, str], None] | None = None, start: float = 0
    ) -> None:
        self.log, self._report = log, report
        self._first, self._last, self._share = start, start, 0.0

    def step(self, last: float, doing: str = "", start: float = 0) -> None:
        """Begin one that ends at this percent. It follows the last one, unless `start` is later."""
        self._first, self._last, self._share = max(self._last, start), last, 0.0
        self.reach(0, doing)

    def reach(self, share: float, doing: str = "") -> None:
        """This share of the step is done."""
        self.log.stop_if_cancelled()
        self._share = max(share, self._share)
        if self._report:
            self._report(self._first + self._share * (self._last - self._first), doing)

    def over(self, items: Collection[Item], share: float, batch: int = BATCH) -> Iterator[Item]:
        """The items of a loop, after which this share of the step is done."""
        before, count = self._share, len(items)
        for done, item in enumerate(items):
            if done % batch == 0:
                self.reach(before + (share - before) * done / count)
            yield item
        self.reach(share)
