"""Translation of user-facing text and its numbers, with no dependency on Qt."""

from __future__ import annotations

import string
from typing import Any, Callable

_translator: Callable[[str], str] | None = None


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Route every message through `translator`; None restores English."""
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """Translate a literal. Fill its named fields afterwards: `tr("{n} cells").format(n=3)`."""
    return _Translated(_translator(text)) if _translator else text


def local_number(value: float, format_spec: str) -> str:
    """`format`, with the separators of the language: 30,000 is 30 in Italy."""
    thousands, _, decimal = tr("1,234.5")[1:-1].partition("234")
    return format(value, format_spec).translate({ord(","): thousands, ord("."): decimal})


class _Numbers(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if not format_spec or isinstance(value, str):
            return format(value, format_spec)
        return local_number(value, format_spec)


class _Translated(str):
    """Fills a field such as {cost:,.0f} with the separators of the language."""

    def format(self, *args: Any, **kwargs: Any) -> str:
        return _Numbers().vformat(self, args, kwargs)
