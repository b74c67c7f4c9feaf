"""Mend the SVG that QGIS writes with a group for each layer."""

from __future__ import annotations

import re
from html import unescape
from typing import Any

_GROUP = re.compile(r'<g (?=[^>]*inkscape:label="([^"]*)")')
_GRADIENT = re.compile(r'(id="|url\(#)gradient')


def mended(svg: str, map_item: Any) -> str:
    """Qt writes no clipping, so the map's layers would cover the page. And each group numbers its gradients anew."""
    head, *parts = svg.split("<defs")
    size = re.search(r'viewBox="0 0 ([\d.]+) ', head)
    if size is None:
        return svg
    per_mm = float(size[1]) / map_item.layout().pageCollection().page(0).pageSize().width()
    x, y, width, height = (each * per_mm for each in map_item.mapRectToScene(map_item.rect()).getRect())
    frame = f'<rect x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}"/>'
    layers = {f"{map_item.displayName()}: {layer.name()}" for layer in map_item.layers()}

    def clipped(match: re.Match[str]) -> str:
        return '<g clip-path="url(#map-frame)" ' if unescape(match[1]) in layers else match[0]

    parts = [_GRADIENT.sub(rf"\1group{at}-gradient", _GROUP.sub(clipped, part)) for at, part in enumerate(parts)]
    return "<defs".join([f'{head}<clipPath id="map-frame">{frame}</clipPath>\n', *parts])
