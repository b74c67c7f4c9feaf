"""Puts a print layout together."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutObject,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from shapely import wkb
from shapely.geometry import MultiPoint, Point
from shapely.ops import unary_union

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.base.times import in_words
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.layout import items, legend, legend_entries, target_table
from inland_ecdis.portrayal.layout.frozen import freeze
from inland_ecdis.portrayal.layout.geopackage import open_table, write_rows
from inland_ecdis.portrayal.layout.items import SMALL_PT, literal
from inland_ecdis.portrayal.layout.page_captions import letter_sheets
from inland_ecdis.portrayal.layout.paper import CAPTION_MM, PAPERS, ROW_MM, Box, Needs, Page
from inland_ecdis.portrayal.layout.sheets import OneSheet, SheetStrip
from inland_ecdis.portrayal.layout.sources import sources_note
from inland_ecdis.portrayal.layout.target_table import PageColumn
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.symbols import NORTH_VARIABLE
from inland_ecdis.portrayal.view.projection import page_projection
from inland_ecdis.traffic import wording

MOST_VESSELS = 1000
_OWN_LAYERS = "inland_ecdis/layers"  # a layout's property: the ids of the layers that were made for it
_TITLE_PT, _CAUTION_PT = 15, 7.5
_LINE_MM = 1.2 * items.MM_PER_PT  # for each point of a font's size
_ROWS_OF_A_LONG_TABLE = 5  # on the map's page
_FREE_TRIES = 3  # of fitting the page, in which a part may also give back room
_SCALE_BAR_MM = 75
_STAMP_MM = 52  # the width of "Not for navigation"


def compose(
    project: QgsProject,
    subject: Subject,
    ground: OneSheet | SheetStrip,
    paper: str,
    title: str = "",
    between_steps: Callable[[], None] = lambda: None,
) -> QgsPrintLayout:
    """Makes a layout. Its layers are attached to the project, outside its layer tree, until `discard` is called.

    `between_steps` may raise to end the work.
    """
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    try:
        _Composer(layout, subject, ground, paper, title).compose(between_steps)
    except BaseException:
        discard(layout)
        raise
    return layout


def own_layers(layout: QgsPrintLayout) -> list[QgsMapLayer]:
    found = (layout.project().mapLayer(layer_id) for layer_id in layout.customProperty(_OWN_LAYERS, "").split())
    return [layer for layer in found if layer is not None]


def discard(layout: QgsPrintLayout) -> None:
    project, layers = layout.project(), own_layers(layout)
    files = {layer.source().partition("|")[0] for layer in layers}
    project.removeMapLayers([layer.id() for layer in layers])
    for path in files.intersection(project.attachedFiles()):
        project.removeAttachedFile(path)


class _Composer:
    """Copies what a page shows, finds the room for each of its parts, and puts the parts into the layout."""

    def __init__(
        self, layout: QgsPrintLayout, subject: Subject, ground: OneSheet | SheetStrip, paper: str, title: str
    ) -> None:
        self._layout, self._subject, self._ground, self._paper = layout, subject, ground, paper
        self._title = " ".join(title.split()) or (tr("Traffic picture") if subject.snapshot else tr("Inland chart"))
        self._is_atlas = isinstance(ground, SheetStrip)
        self._needs = Needs()
        self._legend_overleaf = False
        self._most_rows = Page(paper, self._needs).most_rows
        self._lay_out()  # what is too large is refused before anything is copied
        bounds = ground.surroundings(PAPERS[paper])
        self._rows = target_table.rows(subject.snapshot, subject.selected, bounds) if subject.snapshot else []
        if max(self._count_vessels()) > MOST_VESSELS:
            raise InputError(tr("A page holds at most {most} vessels. Choose a smaller area").format(most=MOST_VESSELS))
        self._copies = freeze(subject, self._new_file("instant.gpkg"), bounds)
        for layer in self._copies.values():
            self._adopt(layer)
        self._legend = legend.new_legend(layout)

    def compose(self, between_steps: Callable[[], None]) -> None:
        between_steps()
        layout = self._layout
        layout.setName(self._title)
        layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*PAPERS[self._paper]))
        QgsExpressionContextUtils.setLayoutVariable(layout, NORTH_VARIABLE, 0)  # whatever it is in the window
        layout.setCustomProperty("forceVector", True)  # for the designer's own exports
        tries = 1
        while self._make_room(may_shrink=tries <= _FREE_TRIES):
            between_steps()
            self._lay_out()
            tries += 1

        views = [sheet.viewport for sheet in self._sheets]
        captions = letter_sheets(self._subject, views, self._copies, partial(self._new_file, "captions.gpkg"))
        self._copies = {role: self._adopt(layer) for role, layer in captions.items()} | self._copies
        snapshot = self._subject.snapshot
        columns = target_table.columns(snapshot) if snapshot and any(self._counts) else []
        if columns:  # all tables are written before QGIS opens their file
            self._write_vessels(columns)
        if self._is_atlas:
            self._write_sheets()
        map_item = self._place_map()
        self._head_and_foot(0)
        if self._cautions:
            box = self._page.cautions._replace(y=self._page.cautions.y + 1, height=self._page.cautions.height - 1)
            text = literal("\n".join(self._cautions))
            items.framed(items.label(layout, "cautions", box, text, _CAUTION_PT, bold=True), "SELECTION")
        self._place_legend(map_item)
        if columns:
            self._place_table(map_item, columns)
        if self._is_atlas:
            self._drive_by_atlas(map_item)
        layout.undoStack().stack().clear()

    @cached_property
    def _tables(self) -> Path:
        return self._new_file("tables.gpkg")

    def _new_file(self, name: str) -> Path:
        return Path(self._layout.project().createAttachedFile(name))

    def _adopt(self, layer: QgsVectorLayer) -> QgsVectorLayer:
        """Attaches a layer to the project as one of the layout's own."""
        layer.setReadOnly(True)
        self._layout.project().addMapLayer(layer, False)
        self._layout.setCustomProperty(_OWN_LAYERS, f"{self._layout.customProperty(_OWN_LAYERS, '')} {layer.id()}")
        return layer

    def _stack(self) -> list[QgsMapLayer]:
        layers = []
        for entry in self._subject.stack:
            if isinstance(entry, str):
                layers += [layer for role, layer in self._copies.items() if role.startswith(entry)]
            else:
                layers.append(entry)
        # A map without any layer would show the window's, whose traffic moves on.
        if not layers:
            path = self._new_file("empty.gpkg")
            write_rows(path, "nothing", "Point", [("", {"note": ""})])
            layers.append(self._adopt(open_table(path, "nothing", tr("Nothing to show"))))
        return layers

    # The room for the map depends on the legend and the table, and these depend on what the map shows.

    def _lay_out(self) -> None:
        self._page = Page(self._paper, self._needs)
        self._sheets = self._ground.sheets((self._page.map.width, self._page.map.height))

    def _count_vessels(self) -> list[int]:
        """How many vessels each sheet shows."""
        vessels_at = Counter((row.lon, row.lat) for row in self._rows)
        places = MultiPoint(list(vessels_at))
        shown = (sheet.viewport.outline().intersection(places) for sheet in self._sheets)
        points_by_sheet = (getattr(shape, "geoms", [shape]) for shape in shown)
        return [sum(vessels_at[p.x, p.y] for p in points if not p.is_empty) for points in points_by_sheet]

    def _make_room(self, *, may_shrink: bool) -> bool:
        """Works out the room that the parts need for the map as it is, and returns whether that has changed.

        Once the needs may not shrink any more, the changes come to an end.
        """
        page, subject, before = self._page, self._subject, self._needs
        if may_shrink:
            self._legend_overleaf, self._most_rows = False, page.most_rows
        ground = unary_union([sheet.viewport.outline() for sheet in self._sheets])
        cells = [cell for cell in subject.cells() if wkb.loads(wkb_of(cell.coverage)).buffer(0).intersects(ground)]
        self._sources = sources_note(subject, cells)
        notices = filter(None, [*subject.cautions(cells), subject.display.water_level_notice()])
        room = page.cautions.width - 4
        self._cautions = [line for text in notices for line in items.wrapped(text, room, _CAUTION_PT, bold=True)]
        self._counts = self._count_vessels()
        sections = legend_entries.sections(subject, self._copies, ground, self._sheets[0].viewport.scale)
        legend.fill(self._legend, sections)

        rows = max(self._counts)
        needs = Needs(
            legend=self._legend_needs() if sections and not self._legend_overleaf else 0,
            table_rows=rows if rows <= self._most_rows else _ROWS_OF_A_LONG_TABLE,
            cautions=len(self._cautions) * _CAUTION_PT * _LINE_MM + 3 if self._cautions else 0,
            foot=len(items.wrapped(self._sources, page.foot.width - 3, SMALL_PT)) * SMALL_PT * _LINE_MM + 0.5,
        )
        if not may_shrink:
            needs = Needs._make(map(max, needs, before))
        if Page(self._paper, needs).is_crowded and needs.legend:
            shorter = needs._replace(table_rows=min(needs.table_rows, _ROWS_OF_A_LONG_TABLE))
            self._legend_overleaf = Page(self._paper, shorter).is_crowded
            needs = needs._replace(legend=0) if self._legend_overleaf else shorter
            self._most_rows = needs.table_rows
        self._needs = needs._replace(table_rows=min(needs.table_rows, self._most_rows))
        return self._needs != before

    def _legend_needs(self) -> float:
        """The legend's height on a tall page. On a wide one its columns, or more than fit if four do not hold it."""
        page = self._page
        if not page.is_wide:
            return math.ceil(legend.size_in(self._legend, page.legend_columns).height())
        return next((n for n in range(1, 5) if legend.size_in(self._legend, n).height() <= page.legend.height), 9)

    # The parts

    def _place_map(self) -> QgsLayoutItemMap:
        """Adds the map and, beneath it, its north arrow, its scale bar and its scale in words."""
        layout, bar, viewport = self._layout, self._page.bar, self._sheets[0].viewport
        map_item = items.map_of(layout, self._page.map, viewport, self._stack(), self._subject.display)
        if self._subject.period is not None:
            map_item.setIsTemporal(True)
            map_item.setTemporalRange(self._subject.period)
        arrow = bar._replace(x=bar.x + bar.width - bar.height, width=bar.height)  # on the map it could hide a vessel
        items.north_arrow(layout, map_item, arrow)
        items.scale_bar(layout, map_item, bar, viewport.scale)
        in_english = "format_number(round(map_get(item_variables('map'), 'map_scale')), 0, 'en')"
        separator = grouped(1000).strip("10")  # of the page's language, not the system's
        scale = f"[% replace({in_english}, ',', '{separator}') %]"
        facts = tr("Scale 1:{scale} on {paper} · Mercator · grid in WGS 84").format(scale=scale, paper=self._paper[:2])
        between = bar._replace(x=bar.x + _SCALE_BAR_MM, width=bar.width - _SCALE_BAR_MM - 2 - arrow.width)
        items.label(layout, "scale", between, facts, SMALL_PT).setHAlign(Qt.AlignmentFlag.AlignRight)
        return map_item

    def _new_page(self) -> int:
        page = QgsLayoutItemPage(self._layout)
        page.setPageSize(QgsLayoutSize(*self._page.size))
        self._layout.pageCollection().addPage(page)
        number = self._layout.pageCollection().pageCount() - 1
        self._head_and_foot(number)
        return number

    def _head_and_foot(self, page: int) -> None:
        layout, head, snapshot = self._layout, self._page.head, self._subject.snapshot
        suffix = f" {page + 1}" if page else ""
        room = head.width - _STAMP_MM - 3
        points = max(6, min(_TITLE_PT, _TITLE_PT * (room - 2) / items.width_mm(self._title, _TITLE_PT, bold=True)))
        title = head._replace(width=room, height=7.5)
        items.label(layout, f"title{suffix}", title, literal(self._title), points, page=page, bold=True)
        parts = []
        if self._is_atlas:
            sheet = tr("Sheet {number} of {count}").format(number='[% "sheet" %]', count="[% @atlas_totalfeatures %]")
            parts += [sheet, '[% "stretch" %]']
        if snapshot:
            parts.append(tr("Time unknown") if snapshot.time is None else in_words(snapshot.time))
        below = head._replace(y=head.y + 7.5, height=5)
        items.label(layout, f"time{suffix}", below, " · ".join(parts), 9.5, page=page)
        stamp = Box(head.x + head.width - _STAMP_MM, head.y + 0.5, _STAMP_MM, 6.5)
        warning = items.label(layout, f"warning{suffix}", stamp, tr("Not for navigation"), 10, page=page, bold=True)
        warning.setHAlign(Qt.AlignmentFlag.AlignHCenter)
        items.framed(warning, "CARGO")
        items.label(layout, f"sources{suffix}", self._page.foot, literal(self._sources), SMALL_PT, page=page)

    def _place_legend(self, map_item: QgsLayoutItemMap) -> None:
        page = self._page
        if not self._legend.model().rootGroup().children():
            self._layout.removeLayoutItem(self._legend)
            return
        self._legend.setLinkedMap(map_item)
        overleaf = self._legend_overleaf
        size = legend.size_in(self._legend, page.columns_overleaf if overleaf else page.legend_columns)
        box = (page.body if overleaf else page.legend)._replace(width=size.width(), height=size.height())
        items.place(self._legend, "legend", box, self._new_page() if overleaf else 0)

    def _place_table(self, map_item: QgsLayoutItemMap, columns: Sequence[PageColumn]) -> None:
        page = self._page
        more = max(self._counts) - self._needs.table_rows
        further_pages = math.ceil(max(more, 0) / (0.9 * page.body.height / ROW_MM))
        first = page.table._replace(y=page.table.y + CAPTION_MM, height=page.table.height - CAPTION_MM)
        overleaf = [(self._new_page(), page.body._replace(width=first.width)) for _ in range(further_pages)]
        layer = self._adopt(open_table(self._tables, "vessels", tr("Target table")))
        target_table.add_table(self._layout, map_item, layer, columns, [(0, first), *overleaf])
        caption = '[% "vessels" %]' if self._is_atlas else literal(self._table_caption(self._counts[0]))
        items.label(self._layout, "table caption", page.table._replace(height=CAPTION_MM), caption, 7, bold=True)

    def _table_caption(self, count: int) -> str:
        snapshot = self._subject.snapshot
        if snapshot is None or not count:
            return tr("No vessel was received on this sheet")
        words = tr("Vessels")
        if count > self._needs.table_rows:
            words = tr("Vessels: {count}, continued overleaf").format(count=count)
        reference = [wording.reference_line(snapshot)] if snapshot.own else []
        return " · ".join([words, *reference, tr("A dash means unknown")])

    def _write_vessels(self, columns: Sequence[PageColumn]) -> None:
        cut = partial(target_table.cut_to_columns, columns=columns, width_mm=self._page.table.width)
        rows = [(Point(row.lon, row.lat).wkt, cut(row.cells)) for row in self._rows]
        write_rows(self._tables, "vessels", "Point", rows)

    def _write_sheets(self) -> None:
        rows = []
        for number, (sheet, count) in enumerate(zip(self._sheets, self._counts), 1):
            values = {
                "sheet": number,
                "stretch": sheet.stretch,
                "rotation": float(-sheet.viewport.up_deg),
                "projection": page_projection(sheet.viewport.lat),
                "vessels": self._table_caption(count),
            }
            rows.append((sheet.viewport.outline().wkt, values))
        write_rows(self._tables, "sheets", "Polygon", rows)

    def _drive_by_atlas(self, map_item: QgsLayoutItemMap) -> None:
        atlas = self._layout.atlas()
        atlas.setCoverageLayer(self._adopt(open_table(self._tables, "sheets", tr("Atlas sheets"))))
        atlas.setPageNameExpression('"stretch"')
        atlas.setSortFeatures(True)
        atlas.setSortExpression('"sheet"')
        atlas.setFilenameExpression("'sheet-' || lpad(\"sheet\", 3, '0')")
        atlas.setEnabled(True)
        self._layout.setCustomProperty("singleFile", True)
        map_item.setAtlasDriven(True)
        map_item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
        keys, driven = QgsLayoutObject.DataDefinedProperty, map_item.dataDefinedProperties()
        driven.setProperty(keys.MapRotation, QgsProperty.fromExpression('"rotation"'))
        driven.setProperty(keys.MapCrs, QgsProperty.fromExpression("'PROJ:' || \"projection\""))
        atlas.beginRender()
        atlas.first()
        atlas.endRender()
