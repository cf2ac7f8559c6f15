"""A layout as a PDF, and as a copy in the project that the user has open."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...i18n.text import tr
from ...layers.writing.safe_files import replacing
from ...solver.errors import PlannerError
from ..run_folder.contents import RUN_FOLDER, RunFolder
from ..styles.fonts import undrawable
from .pages import first_sheets
from .project import adopt, drawn_sources, layer_for, layers_of

ORIGIN = "nbs/origin"  # of a copy: the fingerprint of the layout that it was made from
MOST_NAMES = 20_000  # that are read of a layer, which may be a user's whole country


def export_pdf(layout: Any, path: str, sheets: int | None, feedback: Any) -> int:
    """Returns the number of pages."""
    atlas = layout.atlas()
    settings = QgsLayoutExporter.PdfExportSettings()
    # What the designer's panel of export settings holds.
    settings.dpi = layout.renderContext().dpi()
    settings.rasterizeWholeImage = _is_ticked(layout, "rasterize")
    settings.forceVectorOutput = _is_ticked(layout, "forceVector")
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    with _limited(atlas, sheets), replacing(path) as temporary:
        count = int(atlas.updateFeatures())
        if not count:
            message = tr("The atlas of the layout {name} is off, or its filter leaves no page.")
            raise PlannerError(message.format(name=layout.name()))
        result, reason = QgsLayoutExporter.exportToPdf(atlas, temporary, settings, feedback)
        if feedback.isCanceled():
            raise PlannerError(tr("Cancelled."))
        if result != QgsLayoutExporter.ExportResult.Success or not Path(temporary).exists():
            raise OSError(reason or tr("no readable reason"))
    return count


def _is_ticked(layout: Any, setting: str) -> bool:
    return layout.customProperty(setting) in (True, "true")


@contextmanager
def _limited(atlas: Any, sheets: int | None) -> Iterator[None]:
    """For one export: the filter is the user's."""
    expression, filtered = atlas.filterExpression(), atlas.filterFeatures()
    if sheets is not None:
        atlas.setFilterExpression(first_sheets(sheets, atlas.layout()))
        atlas.setFilterFeatures(True)
    try:
        yield
    finally:
        atlas.setFilterExpression(expression)
        atlas.setFilterFeatures(filtered)
        if atlas.updateFeatures():
            atlas.first()  # the designer opens on the overview


def overview_warning(layout: Any) -> str:
    rows = layout.atlas().coverageLayer().getFeatures("attribute('warning') != ''")
    return " ".join(row["warning"] for row in rows)


def missing_layers(layout: Any) -> list[str]:
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    return sorted({one.name() for item in maps for one in item.layers() if not one.isValid()})


def undrawable_names(layout: Any) -> list[str]:
    """Of the sheets' texts and the names on the maps, those with letters that no font has."""
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    layers = [layout.atlas().coverageLayer(), *(one for item in maps for one in item.layers())]
    texts: list[Any] = []
    for layer in dict.fromkeys(one for one in layers if isinstance(one, QgsVectorLayer)):
        fields = layer.fields()
        if layer is layers[0]:
            shown = fields.names()
        else:
            rules = layer.labeling().subProviders() if layer.labelsEnabled() else []
            labels = {layer.labeling().settings(rule).fieldName for rule in rules}
            shown = [name for name in fields.names() if any(name in label for label in labels)]
        for name in shown:
            texts += sorted(map(str, layer.uniqueValues(fields.indexOf(name), MOST_NAMES)))
    return undrawable(texts)


def _as_xml(layout: Any) -> str:
    document = QDomDocument()
    document.appendChild(layout.writeXml(document, QgsReadWriteContext()))
    return str(document.toString())


def fingerprint(layout: Any) -> str:
    """Of its items' places and texts. QGIS writes them in any order, and renames other parts."""
    settings = re.findall(r' (?:position|size|labelText|file)="[^"]*"', _as_xml(layout))
    return hashlib.sha256("".join(sorted(settings)).encode()).hexdigest()


def copy_into(project: Any, layout: Any, run: RunFolder) -> Any:
    """A copy that draws the open project's layers of the same files."""
    text = _as_xml(layout)
    for source in drawn_sources(run):
        for layer in layers_of(layout.project(), source):
            text = text.replace(layer.id(), layer_for(project, source).id())
    document, copy = QDomDocument(), QgsPrintLayout(project)
    document.setContent(text)
    copy.loadFromTemplate(document, QgsReadWriteContext())
    copy.setCustomProperty(ORIGIN, fingerprint(layout))
    copy.undoStack().stack().clear()
    is_named = run.path.name != RUN_FOLDER  # which is QGIS's name for a temporary one
    return adopt(project, copy, f"{run.path.name}: {layout.name()}" if is_named else layout.name())
