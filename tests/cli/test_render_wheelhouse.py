import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal

from inland_ecdis.base.times import iso
from inland_ecdis.cli.main import main
from tests.cli.test_alarms import head_on
from tests.support import canals
from tests.support.cells import imported
from tests.support.sentences import T0, position, sentence

RED = (0xC8, 0x10, 0x2E)


@pytest.fixture
def render(tmp_path):
    (tmp_path / "a.log").write_text("\n".join(head_on()))
    cell = canals.canal()
    cell.add("LNDARE", canals.area(0, 9000, -400, 400) - canals.area(0, 9000))
    cell.add("DEPARE", canals.area(0, 9000), DRVAL1=4.0, DRVAL2=6.0)
    common = ["render", "--wheelhouse", "--ais", tmp_path / "a.log", "--library", imported(tmp_path, cell).path]
    common += ["-o", tmp_path / "a.png"]

    def run(*options, status=0):
        assert main([*map(str, common), *map(str, options)]) == status
        return None if status else gdal.Open(str(tmp_path / "a.png")).ReadAsArray()[:3].transpose(1, 2, 0).astype(int)

    run.command = list(map(str, common))
    return run


def share(pixels, colour):
    return (np.abs(pixels - colour).max(axis=2) < 4).mean()


def test_the_screen_has_the_alarms_of_its_instant(render):
    calm, alarmed = (render("--at", iso(T0 + second)) for second in (20, 110))
    assert calm.shape == (800, 1280, 3)
    assert share(calm[700:], RED) < 0.01 < 0.2 < share(alarmed[700:], RED)


def test_the_range_sets_the_canal_s_width(render):
    for range_m in (100, 300):
        row = render("--at", iso(T0 + 10), "--range", range_m)[300, 80:920]
        water = np.flatnonzero(row[:, 2] > row[:, 0] + 60)
        assert water[-1] - water[0] == pytest.approx(120 * 712 / (2 * range_m), abs=8)  # the map is 712 pixels high


def test_an_upright_screen_by_night_has_nothing_bright(render):
    pixels = render("--size", "800x1280", "--palette", "night")
    assert pixels.shape == (1280, 800, 3) and pixels.min(axis=2).max() < 200 and pixels.mean() < 35


def test_a_log_without_times_or_own_ship_is_drawn_too(render, tmp_path):
    (tmp_path / "a.log").write_text(sentence(position(5, *canals.CANAL.at(1000))))
    assert share(render(), RED) > 0.01


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--center", "50,7"), "--center has no effect"),
        (("--palette", "paper"), "day, dusk, night"),
        (("--size", "200x100"), "at least 480"),
        (("--own", "7"), "no position of MMSI 7"),
        (("-o", "a.pdf"), ".png or .jpg"),
    ],
)
def test_what_cannot_be_drawn_is_refused(render, capsys, options, words):
    render(*options, status=1)
    assert words in capsys.readouterr().err


def test_the_program_ends_in_good_order(render):
    code = "import sys; from inland_ecdis.cli.main import main; sys.exit(main(sys.argv[1:]))"
    assert subprocess.run([sys.executable, "-c", code, *render.command], check=False).returncode == 0
