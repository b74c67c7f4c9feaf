import json
import random
from zoneinfo import ZoneInfo

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import PastPicture, snapshot_at
from inland_ecdis.base import demo
from inland_ecdis.base.errors import InputError
from inland_ecdis.cli.main import main
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.time_outs import DEFAULT_TIME_OUTS, TimeOuts
from tests.archive import logs
from tests.archive.logs import BUSY_S, HOUR, LENGTH_S, MOORED
from tests.support.sentences import OTHER, T0, position, sentence, static


def assert_same_pictures(received, place, instants, reference=None, time_outs=DEFAULT_TIME_OUTS, surroundings=None):
    """Returns the parts of the picture that were not always empty."""
    picture, waiting, filled = Picture(), list(received)[::-1], set()
    with Archive(place) as archive:
        for at in sorted(instants):
            while waiting and waiting[-1].time <= at:
                picture.add(waiting.pop())
            expected = logs.seen(picture.snapshot(at, reference, surroundings, time_outs))
            past = PastPicture(archive, at, surroundings, time_outs, reference_mmsi=reference)
            found = past.snapshot(at, reference, surroundings, time_outs)
            assert logs.seen(found) == expected, at
            filled |= {key for key, value in expected.items() if value}
    return filled


def instants_of_every_kind(count):
    chance = random.Random(1)
    busy = [start + chance.uniform(0, 800) for start in BUSY_S for _ in range(count)]
    edges = [start + each for start in BUSY_S for each in (-1, 0, 590, 595, 1500, 2500, 3599, 3700)]
    return [T0 + each for each in (*busy, *edges, *chance.sample(range(LENGTH_S + HOUR), count))]


@pytest.mark.parametrize(("reference", "time_outs"), [(None, DEFAULT_TIME_OUTS), (OTHER, TimeOuts(3.0, 100.0, 2000.0))])
def test_every_kind_of_report_gives_the_picture_of_the_log(every_kind, stored, reference, time_outs):
    filled = assert_same_pictures(
        Log(str(every_kind)).reports(), stored, instants_of_every_kind(15), reference, time_outs
    )
    assert filled >= {"own", "vessels", "gauges", "signals", "warnings", "bridges", "texts", "arrivals", "alarms"}
    assert filled >= {"aids", "beacons", "assignments", "not_shown"}


def test_the_demo(tmp_path):
    import_logs(tmp_path / "a.gpkg", [demo.LOG])
    instants = [demo.PICTURE_TIME + each for each in range(-310, 700, 37)]
    assert "own" in assert_same_pictures(Log(str(demo.LOG)).reports(), tmp_path / "a.gpkg", instants)


def test_the_seine(seine_logs, seine_stored):
    received = [each for log in seine_logs for each in Log(str(log), ZoneInfo("Europe/Paris")).reports()]
    instants = random.Random(2).sample(range(int(received[0].time), int(received[-1].time)), 60)
    assert "vessels" in assert_same_pictures(received, seine_stored, instants)
    # Meetings draw on the speeds of the whole day before.
    river = Surroundings(axis=seine_logs[0].with_name("axis.geojson"))
    for at, reference in ((T0 - 3 * HOUR - 300, 226004910), (T0 + 33 * HOUR + 1300, 269057548)):
        assert "next_meetings" in assert_same_pictures(received, seine_stored, [at], reference, surroundings=river)


def test_a_voyage_lasts_while_the_vessel_stays_in_hearing(stored):
    with Archive(stored) as archive:
        snapshot = snapshot_at(archive, T0 + 29 * HOUR + 100)
    moored, other = (snapshot.vessels[snapshot.index_of[each]].particulars for each in (MOORED, OTHER))
    assert (moored.destination, moored.blue_cones, other.name, other.crew) == ("BASEL", 1, "ANNA", None)


def test_a_seek_does_no_more_work_after_ten_times_the_past(tmp_path):
    def steps(days):
        lines = [(time, sentence(position(lat=50 + time % 977 / 1e4))) for time in range(-days * 24 * HOUR, 0, 120)]
        lines += [(time, sentence(static())) for time in range(-days * 24 * HOUR, 0, 1800)]
        import_logs(tmp_path / f"{days}.gpkg", [logs.write(tmp_path / "log", sorted(lines))])
        counted = []
        with Archive(tmp_path / f"{days}.gpkg") as archive:
            archive.database._connection.set_progress_handler(lambda: counted.append(1), 10)
            assert snapshot_at(archive).names == {OTHER: "ANNA"}
        return len(counted)

    assert steps(20) < 1.1 * steps(2)


def test_a_reference_that_was_not_heard_is_refused(stored):
    with Archive(stored) as archive, pytest.raises(InputError, match="no position of MMSI 123"):
        snapshot_at(archive, T0 + 100, 123)


def test_picture_takes_an_archive(every_kind, stored, capsys):
    def picture(source):
        assert main(["picture", "--ais", str(source), "--at", "2016-03-31T10:04:00Z", "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    assert picture(stored) == picture(every_kind)
    assert main(["picture", "--ais", str(stored), "--at", "2015-01-01T00:00Z"]) == 0
    assert "is outside the archive, which runs from 2016-03-31T10:00:00Z" in capsys.readouterr().err


def test_render_takes_an_archive(every_kind, stored, tmp_path):
    def drawn(source):
        options = ["--at", "2016-03-31T10:04:00Z", "--size", "400x300", "-o", str(tmp_path / "a.png")]
        assert main(["render", "--ais", str(source), *options]) == 0
        return (tmp_path / "a.png").read_bytes()

    assert drawn(stored) == drawn(every_kind)
