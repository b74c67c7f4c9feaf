"""The S-57 writer, with GDAL's driver as the independent reader."""

import zlib

import pytest
from osgeo import gdal
from shapely import wkt
from shapely.geometry import LineString, MultiPoint, Point, Polygon, box

from tools.s57 import REMOVED, Cell, write_catalog

LIMIT = box(10.0, 50.0, 10.2, 50.1)
ISLAND = box(10.12, 50.04, 10.14, 50.06)
BANK = LineString([(10.1, 50.0), (10.09, 50.05), (10.1, 50.1)])
LAND = Polygon([*BANK.coords, (10.0, 50.1), (10.0, 50.0)])
WATER = LIMIT.difference(LAND).difference(ISLAND)


def read(path, layer_name, *options):
    """The features of one layer as dictionaries, with the geometry under "shape"."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["RECODE_BY_DSSI=ON", *options])
    rows = []
    for feature in source.GetLayerByName(layer_name) or []:
        geometry = feature.GetGeometryRef()
        rows.append({**feature.items(), "shape": geometry and wkt.loads(geometry.ExportToWkt())})
    return rows


def river(**options):
    cell = Cell("7X7TEST1", **options)
    cell.add("M_COVR", LIMIT, CATCOV=1)
    cell.add("LNDARE", LAND)
    cell.add("LNDARE", ISLAND)
    cell.add("DEPARE", WATER, DRVAL1=2.5, DRVAL2=None)
    cell.add("COALNE", BANK)
    return cell


def test_the_header_names_the_cell(tmp_path):
    path = river(edition=3, update=2, issued="20260304", scale=5000, usage=8, comment="Invented").write(tmp_path)
    (header,) = read(path, "DSID")
    assert path.name == header["DSID_DSNM"] == "7X7TEST1.000"
    assert (header["DSID_EDTN"], header["DSID_UPDN"], header["DSID_ISDT"]) == ("3", "2", "20260304")
    assert (header["DSID_INTU"], header["DSPM_CSCL"], header["DSID_COMT"]) == (8, 5000, "Invented")
    assert (header["DSSI_NOMR"], header["DSSI_NOGR"]) == (1, 4)


def test_geometries_come_back(tmp_path):
    cell = river()
    cell.add("BOYLAT", Point(-10.1234567, -50.7654321))
    cell.add("SOUNDG", MultiPoint([(10.15, 50.01, 3.4), (10.16, 50.02, -0.5)]))
    cell.add("C_AGGR", None, OBJNAM="Nowhere")
    path = cell.write(tmp_path)
    for layer, shapes in {"M_COVR": [LIMIT], "LNDARE": [LAND, ISLAND], "DEPARE": [WATER]}.items():
        for row, shape in zip(read(path, layer), shapes):
            assert row["shape"].symmetric_difference(shape).area < 1e-12
    assert read(path, "COALNE")[0]["shape"].equals_exact(BANK, 1e-9)
    assert read(path, "BOYLAT")[0]["shape"].equals_exact(Point(-10.1234567, -50.7654321), 1e-9)
    assert [point.z for point in read(path, "SOUNDG")[0]["shape"].geoms] == [3.4, -0.5]
    assert read(path, "C_AGGR")[0]["shape"] is None


def test_shared_boundaries_are_shared_edges_and_the_limit_is_marked(tmp_path):
    path = river().write(tmp_path)

    def usages(layer):
        row = read(path, layer, "RETURN_LINKAGES=ON")[0]
        return dict(zip(row["NAME_RCID"], row["USAG"]))

    land, water, limit, (bank,) = usages("LNDARE"), usages("DEPARE"), usages("M_COVR"), usages("COALNE")
    assert len({*land, *water, *limit}) == read(path, "DSID")[0]["DSSI_NOED"] == 4
    assert land[bank] == water[bank] == 1
    assert sorted(water.values()) == [1, 2, 3]
    assert {edge for edge, usage in {**land, **water}.items() if usage == 3} == set(limit)


def test_attributes_come_back(tmp_path):
    cell = river()
    cell.add(17, Point(10.15, 50.05), COLOUR=[3, 1], OBJNAM="Süd", INFORM=b"raw", extra={133: 22000})
    path = cell.write(tmp_path)
    (buoy,), (water,) = read(path, "BOYLAT"), read(path, "DEPARE")
    assert (buoy["COLOUR"], buoy["OBJNAM"], buoy["INFORM"], buoy["SCAMIN"]) == (["3", "1"], "Süd", "raw", 22000)
    assert (water["DRVAL1"], water["DRVAL2"]) == (2.5, None)


@pytest.mark.parametrize(("level", "name"), [(1, "Écluse"), (2, "Дунав")])
def test_national_text(tmp_path, level, name):
    cell = Cell("7X7TEST1", national_level=level)
    cell.add("LNDMRK", Point(10, 50), OBJNAM="Tower", NOBJNM=name, NINFOM=name * 2)
    (tower,) = read(cell.write(tmp_path), "LNDMRK")
    assert (tower["OBJNAM"], tower["NOBJNM"], tower["NINFOM"]) == ("Tower", name, name * 2)


def test_updates_add_change_and_delete(tmp_path):
    cell = river()
    kept = cell.add("BOYLAT", Point(10.15, 50.01), OBJNAM="1", INFORM="old")
    gone = cell.add("BOYLAT", Point(10.15, 50.02), OBJNAM="2")
    first = cell.next_update(issued="20260201")
    first.delete(gone)
    first.change(kept, OBJNAM="1a")
    added = first.add("BOYLAT", Point(10.15, 50.03), OBJNAM="3")
    second = cell.next_update(issued="20260301")
    second.change(kept, INFORM=REMOVED)
    second.change(added, OBJNAM="3a")
    paths = [data_set.write(tmp_path) for data_set in (cell, first, second)]

    assert [path.suffix for path in paths] == [".000", ".001", ".002"]
    assert [row["OBJNAM"] for row in read(paths[0], "BOYLAT", "UPDATES=IGNORE")] == ["1", "2"]
    buoys = [(row["OBJNAM"], row["INFORM"], round(row["shape"].y, 7)) for row in read(paths[0], "BOYLAT")]
    assert buoys == [("1a", None, 50.01), ("3a", None, 50.03)]


def test_an_altered_handle_makes_an_update_that_does_not_apply(tmp_path):
    cell = river()
    buoy = cell.add("BOYLAT", Point(10.15, 50.01), OBJNAM="1")
    buoy.version = 7
    update = cell.next_update()
    update.change(buoy, OBJNAM="2")
    update.write(tmp_path)
    assert [(row["OBJNAM"], row["RVER"]) for row in read(cell.write(tmp_path), "BOYLAT")] == [("1", 1)]


def test_a_reissue_counts_on_and_a_cancellation_has_edition_0(tmp_path):
    cell = river(edition=4, update=2)
    assert cell.next_update().write(tmp_path).suffix == ".003"
    (header,) = read(cell.cancellation().write(tmp_path), "DSID", "UPDATES=IGNORE")
    assert (header["DSID_DSNM"], header["DSID_EDTN"], header["DSID_UPDN"]) == ("7X7TEST1.004", "0", "4")


def test_the_catalogue_holds_the_checksum_of_each_file(tmp_path):
    crc = zlib.crc32(river().write(tmp_path / "7X").read_bytes())
    content = write_catalog(tmp_path).read_bytes()
    assert b"7X\\7X7TEST1.000\x1f\x1fV01X01\x1fBIN\x1f\x1f\x1f\x1f%08X\x1f" % crc in content
    assert write_catalog(tmp_path).read_bytes() == content


def test_output_is_deterministic(tmp_path):
    assert river().write(tmp_path / "a").read_bytes() == river().write(tmp_path / "b").read_bytes()


def test_a_geometry_without_a_primitive_is_refused():
    with pytest.raises(ValueError, match="no primitive"):
        Cell("7X7TEST1").add("LNDARE", LAND.union(ISLAND))
