from types import SimpleNamespace

from inland_ecdis.portrayal.margins import over_scale


def test_over_scale_is_told_from_twice_the_best_charts_scale():
    cells = [SimpleNamespace(scale=each) for each in (10_000, 50_000, None)]
    assert over_scale(cells, metres_per_mm=5.1) == ""
    assert over_scale(cells, metres_per_mm=2.5) == "Over-scale: 4 × the chart's 1:10000"
    assert over_scale(cells[2:], metres_per_mm=0.1) == ""
