"""Invented chart catalogues, and the ZIPs that they list."""

import io
import zipfile
from xml.sax.saxutils import escape

JULY, AUGUST = "2026-07-01T00:00:00Z", "2026-08-01T00:00:00Z"


def catalogue(*entries):
    """An entry is a title, an address and perhaps a time. Its number is its position."""
    charts = "".join(
        f"<chart><number>{number}</number><title>{escape(title)}</title>"
        f"<zipfile_location>{escape(address)}</zipfile_location>"
        f"<zipfile_datetime_iso8601>{time[0] if time else JULY}</zipfile_datetime_iso8601>"
        "<target_filename>../../outside.zip</target_filename></chart>"
        for number, (title, address, *time) in enumerate(entries)
    )
    return f"<RncProductCatalogChartCatalogs><Header/>{charts}</RncProductCatalogChartCatalogs>".encode()


def zip_of(*paths, **members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {**{f"ENC_ROOT/{path.name}": path.read_bytes() for path in paths}, **members}.items():
            archive.writestr(name, content)
    return packed.getvalue()
