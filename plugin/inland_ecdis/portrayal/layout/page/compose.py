"""Puts a print layout together."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutObject,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from shapely import wkb
from shapely.geometry import Point
from shapely.ops import unary_union

from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.layer_period import periods_of
from inland_ecdis.portrayal.layout import paper_styles
from inland_ecdis.portrayal.layout.frozen import freeze
from inland_ecdis.portrayal.layout.geopackage import open_table, write_rows
from inland_ecdis.portrayal.layout.page import items, legend, legend_entries
from inland_ecdis.portrayal.layout.page.imprint import MOST_NAMED, Imprint
from inland_ecdis.portrayal.layout.page.items import SMALL_PT, literal
from inland_ecdis.portrayal.layout.page.locator import add_locator
from inland_ecdis.portrayal.layout.page.page_captions import letter_sheets, mark_crowd, style_numbers
from inland_ecdis.portrayal.layout.page.result_table import NUMBER, result_table
from inland_ecdis.portrayal.layout.page.sources import sources_note
from inland_ecdis.portrayal.layout.page.table import PageTable, add_table, cut_to_columns
from inland_ecdis.portrayal.layout.page.target_table import TargetTable
from inland_ecdis.portrayal.layout.paper import CAPTION_MM, PAPERS, ROW_MM, Box, Needs, Page
from inland_ecdis.portrayal.layout.seen import bounds_of
from inland_ecdis.portrayal.layout.sheets import OneSheet, SheetStrip
from inland_ecdis.portrayal.subject import TRAFFIC, Subject
from inland_ecdis.portrayal.symbols import NORTH_VARIABLE
from inland_ecdis.portrayal.view.projection import page_projection

_OWN_LAYERS = "inland_ecdis/layers"  # a layout's property: the ids of the layers that were made for it
_TITLE_PT, _CAUTION_PT = 16, 7
_LINE_MM = 1.2 * items.MM_PER_PT  # for each point of a font's size
_ROWS_OF_A_LONG_TABLE = 5  # on the map's page
_FREE_TRIES = 3  # of fitting the page, in which a part may also give back room
_LABEL_SLACK = 1.05  # QGIS sets a label a little wider than its font measures
_SCALE_BAR_MM = 75
_STAMP_PT, _AUTHOR_PT, _FOOT_PT = 7.5, 8, 6
_LOGO_MM, _AUTHOR_MM = 40, 70  # at most
_NO_IMPRINT = Imprint()


def compose(
    project: QgsProject,
    subject: Subject,
    ground: OneSheet | SheetStrip,
    paper: str,
    imprint: Imprint = _NO_IMPRINT,
    between_steps: Callable[[], None] = lambda: None,
) -> QgsPrintLayout:
    """Makes a layout. Its layers are attached to the project, outside its layer tree, until `discard` is called.

    The page is about the instant of the subject's traffic or, without traffic, about the period of its results.
    `between_steps` may raise to end the work.
    """
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    try:
        _Composer(layout, subject, ground, paper, imprint).compose(between_steps)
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


def default_title(subject: Subject, imprint: Imprint) -> str:
    if subject.snapshot:
        return tr("Traffic picture")
    days = imprint.days(periods_of(*(layer for layer in subject.stack if not isinstance(layer, str))))
    if not days:
        return tr("Inland chart")
    if len(days) > 1 and len(days) == (days[-1] - days[0]).days + 1:
        return tr("Traffic from {start} to {end}").format(start=days[0], end=days[-1])
    if len(days) <= MOST_NAMED:
        return tr("Traffic on {start}").format(start=", ".join(map(str, days)))
    return tr("Traffic on {count} of the days from {start} to {end}").format(
        count=len(days), start=days[0], end=days[-1]
    )


def _without_far_results(stack: Sequence[str | QgsMapLayer], bounds: Bounds) -> list[str | QgsMapLayer]:
    """The results of another river must not lend the page their period."""
    extents = [(layer, bounds_of(layer)) for layer in stack if not isinstance(layer, str) and periods_of(layer)]
    far = [layer for layer, extent in extents if extent and not QgsRectangle(*bounds).intersects(QgsRectangle(*extent))]
    return [entry for entry in stack if entry not in far]


def _points_on_top(stack: Sequence[str | QgsMapLayer]) -> list[str | QgsMapLayer]:
    """Sorts the results among themselves: encounters over stays, those over trips, and those over a grid."""
    results = [layer for layer in stack if isinstance(layer, QgsVectorLayer) and periods_of(layer)]
    in_order = iter(sorted(results, key=lambda layer: (int(layer.geometryType()), "cut" in layer.fields().names())))
    return [next(in_order) if entry in results else entry for entry in stack]


class _Composer:
    """Copies what a page shows, finds the room for each of its parts, and puts the parts into the layout."""

    def __init__(
        self, layout: QgsPrintLayout, subject: Subject, ground: OneSheet | SheetStrip, paper: str, imprint: Imprint
    ) -> None:
        self._layout, self._ground, self._paper, self._imprint = layout, ground, paper, imprint
        bounds = ground.surroundings(PAPERS[paper])
        self._subject = subject = replace(subject, stack=_points_on_top(_without_far_results(subject.stack, bounds)))
        self._others = [layer for layer in subject.stack if not isinstance(layer, str)]
        self._periods = [] if subject.snapshot else periods_of(*self._others)
        self._title = " ".join(imprint.title.split()) or default_title(subject, imprint)
        self._is_atlas = isinstance(ground, SheetStrip)
        self._needs = Needs()
        self._legend_overleaf = False
        self._most_rows = Page(paper, self._needs).most_rows
        self._targets = TargetTable(subject.snapshot, subject.selected, bounds) if subject.snapshot else None
        self._lay_out()  # what is too large is refused before anything is copied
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

        captions = letter_sheets(self._subject, self._views, self._copies, partial(self._new_file, "captions.gpkg"))
        self._copies = {role: self._adopt(layer) for role, layer in captions.items()} | self._copies
        self._reduce_copies()
        self._write_tables()
        sheets = self._adopt(open_table(self._tables, "sheets", tr("Atlas sheets")))
        rows = self._adopt(open_table(self._tables, "rows", tr("Table"))) if self._table else None
        stack = self._stack()
        if rows and NUMBER in rows.fields().names():
            style_numbers(rows, NUMBER)
            stack.insert(0, rows)
        map_item = self._place_map(stack)
        add_locator(layout, self._page.locator, self._views, sheets, self._adopt)
        self._head_and_foot(0)
        if self._cautions:
            box = self._page.cautions._replace(y=self._page.cautions.y + 1, height=self._page.cautions.height - 1)
            width = max(items.width_mm(line, _CAUTION_PT) for line in self._cautions) * _LABEL_SLACK + 4
            text = literal("\n".join(self._cautions))
            items.framed(items.label(layout, "cautions", box._replace(width=width), text, _CAUTION_PT), "SELECTION")
        self._place_legend(map_item)
        if self._table:
            self._place_table(map_item, self._table, rows)
        if self._is_atlas:
            self._drive_by_atlas(map_item, sheets)
        layout.undoStack().stack().clear()

    @cached_property
    def _tables(self) -> Path:
        return self._new_file("tables.gpkg")

    def _new_file(self, name: str) -> Path:
        return Path(self._layout.project().createAttachedFile(name))

    def _adopt(self, layer: QgsMapLayer) -> QgsMapLayer:
        """Attaches a layer to the project as one of the layout's own."""
        if isinstance(layer, QgsVectorLayer):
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
        return [*layers, *map(self._adopt, self._subject.background_layers(still=True))]

    def _reduce_copies(self) -> None:
        for role, copy in self._copies.items():
            paper_styles.reduce(copy, self._views[0].scale, is_traffic=role.startswith(TRAFFIC))

    # The room for the map depends on the legend and the table, and these depend on what the map shows.

    def _lay_out(self) -> None:
        self._page = Page(self._paper, self._needs)
        self._sheets = self._ground.sheets((self._page.map.width, self._page.map.height))
        self._views = [sheet.viewport for sheet in self._sheets]
        if self._targets:
            table: PageTable | None = self._targets.of(self._views)
        else:
            table = result_table(self._others, self._views, self._imprint) if self._periods else None
        self._table = table if table and any(table.counts) else None

    def _make_room(self, *, may_shrink: bool) -> bool:
        """Works out the room that the parts need for the map as it is, and returns whether that has changed.

        Once the needs may not shrink any more, the changes come to an end.
        """
        page, subject, before = self._page, self._subject, self._needs
        if may_shrink:
            self._legend_overleaf, self._most_rows = False, page.most_rows
        ground = unary_union([view.outline() for view in self._views])
        cells = [cell for cell in subject.cells() if wkb.loads(wkb_of(cell.coverage)).buffer(0).intersects(ground)]
        self._sources = sources_note(subject, cells, is_about_period=bool(self._periods))
        notices = filter(None, [*subject.cautions(cells), subject.display.water_level_notice()])
        room = (page.cautions.width - 4) / _LABEL_SLACK
        self._cautions = [line for text in notices for line in items.wrapped(text, room, _CAUTION_PT)]
        self._reduce_copies()
        if subject.snapshot and (vessels := self._copies.get(f"{TRAFFIC}/vessels")):
            mark_crowd(vessels, subject.snapshot, self._views, {subject.selected or 0, *subject.dangerous})
        self._sections = legend_entries.sections(subject, self._copies, self._views, self._imprint)

        rows = max(self._table.counts) if self._table else 0
        foot = items.wrapped(self._sources, page.foot.width / _LABEL_SLACK, _FOOT_PT)
        needs = Needs(
            legend=self._legend_needs() if self._sections and not self._legend_overleaf else 0,
            table_rows=rows if rows <= self._most_rows else _ROWS_OF_A_LONG_TABLE,
            cautions=len(self._cautions) * _CAUTION_PT * _LINE_MM + 3 if self._cautions else 0,
            foot=len(foot) * _FOOT_PT * _LINE_MM + 0.5,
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

        def height_in(columns: int) -> float:
            return legend.fill(self._legend, self._sections, columns).height()

        if not page.is_wide:
            return math.ceil(height_in(page.legend_columns))
        return next((columns for columns in range(1, 5) if height_in(columns) <= page.legend.height), 9)

    # The parts

    def _place_map(self, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
        """Adds the map and, beneath it, its north arrow, its scale bar and its scale in words."""
        layout, bar, viewport = self._layout, self._page.bar, self._sheets[0].viewport
        map_item = items.main_map(layout, self._page.map, viewport, layers, self._subject.display)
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
        """The title and the time stand on the left. From the right come the logo, and the warning over the author."""
        layout, head, imprint = self._layout, self._page.head, self._imprint
        suffix = f" {page + 1}" if page else ""

        def label(name: str, box: Box, text: str, points: float, *, bold: bool = False) -> QgsLayoutItemLabel:
            return items.label(layout, name + suffix, box, text, points, page=page, bold=bold)

        def fitted(name: str, box: Box, text: str, points: float, *, bold: bool = False) -> QgsLayoutItemLabel:
            fitting = points * box.width / _LABEL_SLACK / items.width_mm(text, points, bold=bold)
            return label(name, box, literal(text), max(5, min(points, fitting)), bold=bold)

        right = head.x + head.width
        if imprint.logo:
            room = Box(right - _LOGO_MM, head.y + 0.5, _LOGO_MM, head.height - 1.5)
            right = items.logo(layout, f"logo{suffix}", imprint.logo, room, page).x - 4
        stamp_mm = items.width_mm(tr("Not for navigation"), _STAMP_PT, bold=True) + 5
        stamp = Box(right - stamp_mm, head.y + 1.2, stamp_mm, 5)
        warning = label("warning", stamp, tr("Not for navigation"), _STAMP_PT, bold=True)
        warning.setHAlign(Qt.AlignmentFlag.AlignHCenter)
        items.framed(warning, "CARGO")
        fitted("title", head._replace(width=stamp.x - head.x - 3, height=7.5), self._title, _TITLE_PT, bold=True)
        below = Box(head.x, head.y + 7.5, right - head.x, 5)
        if author := " ".join(imprint.author.split()):
            width = min(items.width_mm(author, _AUTHOR_PT) * _LABEL_SLACK + 1, _AUTHOR_MM)
            box, below = below._replace(x=right - width, width=width), below._replace(width=below.width - width)
            fitted("author", box, author, _AUTHOR_PT).setHAlign(Qt.AlignmentFlag.AlignRight)
        label("time", below, " · ".join(self._sheet_and_time()), 8 if self._is_atlas else 9.5)
        label("sources", self._page.foot, literal(self._sources), _FOOT_PT)

    def _sheet_and_time(self) -> Iterator[str]:
        if self._is_atlas:
            yield tr("Sheet {number} of {count}").format(number='[% "sheet" %]', count="[% @atlas_totalfeatures %]")
            yield '[% "stretch" %]'
        if snapshot := self._subject.snapshot:
            yield tr("Time unknown") if snapshot.time is None else self._imprint.instant(snapshot.time)
        elif self._periods:
            yield self._imprint.periods(self._periods)

    def _place_legend(self, map_item: QgsLayoutItemMap) -> None:
        page = self._page
        if not self._sections:
            self._layout.removeLayoutItem(self._legend)
            return
        self._legend.setLinkedMap(map_item)
        overleaf = self._legend_overleaf
        size = legend.fill(self._legend, self._sections, page.columns_overleaf if overleaf else page.legend_columns)
        box = (page.body if overleaf else page.legend)._replace(width=size.width(), height=size.height())
        items.place(self._legend, "legend", box, self._new_page() if overleaf else 0)

    def _place_table(self, map_item: QgsLayoutItemMap, table: PageTable, rows: QgsVectorLayer) -> None:
        page = self._page
        more = max(table.counts) - self._needs.table_rows
        further_pages = math.ceil(max(more, 0) / (0.9 * page.body.height / ROW_MM))
        first = page.table._replace(y=page.table.y + CAPTION_MM, height=page.table.height - CAPTION_MM)
        overleaf = [(self._new_page(), page.body._replace(width=first.width)) for _ in range(further_pages)]
        add_table(self._layout, map_item, rows, table.columns, [(0, first), *overleaf])
        caption = '[% "caption" %]' if self._is_atlas else literal(self._table_caption(0))
        items.label(self._layout, "table caption", page.table._replace(height=CAPTION_MM), caption, 7, bold=True)

    def _table_caption(self, sheet: int) -> str:
        if self._table is None:
            return ""
        caption, goes_on = self._table.captions[sheet], self._table.counts[sheet] > self._needs.table_rows
        return f"{caption} · {tr('Continued overleaf')}" if goes_on else caption

    def _write_tables(self) -> None:
        """Writes the table's rows and the sheets. All is written before QGIS opens the file."""
        if table := self._table:
            cut = partial(cut_to_columns, columns=table.columns, width_mm=self._page.table.width)
            rows = [(Point(row.lon, row.lat).wkt, {"sheet": row.sheet, **cut(row.cells)}) for row in table.rows]
            write_rows(self._tables, "rows", "Point", rows)
        sheets = []
        for index, (viewport, stretch) in enumerate(self._sheets):
            values = {
                "sheet": index + 1,
                "stretch": stretch,
                "rotation": float(-viewport.up_deg),
                "projection": page_projection(viewport.lat),
                "caption": self._table_caption(index),
            }
            sheets.append((viewport.outline().wkt, values))
        write_rows(self._tables, "sheets", "Polygon", sheets)

    def _drive_by_atlas(self, map_item: QgsLayoutItemMap, sheets: QgsVectorLayer) -> None:
        atlas = self._layout.atlas()
        atlas.setCoverageLayer(sheets)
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
