"""One declaration is all that a new traffic layer needs."""

from qgis.core import QgsSingleSymbolRenderer

from inland_ecdis.portrayal.captions.wishes import DANGER, CaptionLine, Face, Wish
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.symbols import marker
from inland_ecdis.portrayal.traffic.all_layers import LAYERS
from inland_ecdis.portrayal.traffic.layer_kind import LayerKind
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, fields
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.support.sentences import OTHER, T0, position
from tests.traffic.scenes import HERE, picture_of


def shown():
    start_qgis()
    traffic = TrafficLayers(Display())
    traffic.show(picture_of(position(OTHER, *HERE)).snapshot(T0), Viewport(*HERE, 2))
    (vessel,) = traffic.layers["vessels"].getFeatures()
    name_right_mm = float(vessel["caption_offset"].split(",")[0])
    return traffic.layers, name_right_mm


def test_a_declared_layer_gets_its_rows_and_its_style_and_its_caption_takes_the_best_side(monkeypatch):
    assert shown()[1] > 0
    kind = LayerKind(
        "Masts",
        "Point",
        fields(double="wind_kn"),
        lambda brushes: QgsSingleSymbolRenderer(marker(brushes.drawing("stations/base"))),
        lambda snapshot: {"mast": FeatureRow([HERE], {"wind_kn": 12.5})},
        lambda row: Wish(None, DANGER, row.points[0], Face((CaptionLine("12.5 kn"),))),
    )
    monkeypatch.setitem(LAYERS, "masts", kind)
    layers, name_right_mm = shown()
    assert [mast["wind_kn"] for mast in layers["masts"].getFeatures()] == [12.5]
    assert layers["masts"].renderer().symbol().symbolLayer(0).layerType() == "SvgMarker"
    assert name_right_mm < 0
