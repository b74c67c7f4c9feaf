"""The Own Ship panel in the real QGIS program, before a low bridge and with a receiver in place of a transponder."""

from datetime import datetime, timezone

import pytest

from tests.support import canals
from tests.support.canals import CANAL
from tests.support.cells import imported
from tests.support.sentences import OWN, T0, position, rmc, sentence, stamped
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "own_ship.py"]


def write_log(path):
    lines = []
    for second in range(200):
        metres = 1000 + 6 * 1852 / 3600 * second
        (lon, lat), course = CANAL.at(metres, 10), round(CANAL.true_deg(metres), 1)
        place = f"{int(lat):02}{lat % 1 * 60:07.4f},N,{int(lon):03}{lon % 1 * 60:07.4f},E"
        clock = datetime.fromtimestamp(T0 + second, timezone.utc)
        lines.append(stamped(T0 + second, rmc(f"{clock:%H%M%S}", place=place, sog="6.0", cog=str(course))))
        if second % 5 == 0:
            lines.append(stamped(T0 + second, sentence(position(OWN, lon, lat, 6, course))))
    path.write_text("\n".join(lines) + "\n")


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own-ship")
    cell = canals.canal()
    cell.add("DEPARE", canals.area(0, 9000), DRVAL1=4.0, DRVAL2=6.0)
    cell.add("bridge", canals.area(1800, 1810), VERCLR=6.0, CATBRG="1", OBJNAM="Low")
    write_log(folder / "voyage.nmea")
    library = str(imported(folder, cell).path)
    return run_in_qgis(SCENARIOS, folder, screen="1280x800", library=library, t0=T0, mmsi=OWN)


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_the_own_ship_panel(results, name):
    assert_passed(results, name)
