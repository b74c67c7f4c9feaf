import pytest

from tests.support.sentences import T0, checked, gga, hdt, read, rmc


def reading(line):
    (received,), skipped = read(line)
    assert received.own and not skipped
    return received.report


def test_rmc():
    found = reading(rmc("100001.50", place="3352.500,S,07036.750,W", sog="005.5", cog="360.0"))
    assert (found.lat, found.lon) == pytest.approx((-33.875, -70.6125))
    assert (found.sog_kn, found.cog_deg, found.utc) == (5.5, 0, T0 + 1.5)


def test_the_short_rmc_of_old_receivers():
    found = reading("$GPRMC,123519,A,4807.038,N,01131.000,E,022.4,084.4,230394,003.1,W*6A")
    assert (found.lat, found.lon, found.utc) == pytest.approx((48.1173, 11.516667, 764_426_119), abs=1e-6)


def test_empty_fields_are_unknown():
    found = reading(rmc(date="", sog="", cog=""))
    assert (found.lat, found.sog_kn, found.cog_deg, found.utc) == (pytest.approx(50.1), None, None, None)
    assert reading(hdt("")).heading_deg is None


def test_gga_and_hdt():
    assert (reading(gga()).lat, reading(gga()).lon) == pytest.approx((50.1, 7.7))
    assert [reading(hdt(each)).heading_deg for each in ("0.0", "274.07")] == [0, 274.07]


def gns(mode):
    return checked(f"GNGNS,100001.50,5006.000,N,00742.000,E,{mode},12,0.9,80.0,47.0,,")


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        *[(line, "no_fix") for line in (rmc(status="V"), rmc(mode="N"), rmc("000000", "000000", status="V"))],
        *[(line, "no_fix") for line in (gga(quality=""), gga(quality="0"), gns("NN"), gns(""))],
        *[(line, "dead_reckoning") for line in (rmc(mode="E"), rmc(status="V", mode="E"), gga(quality="6"), gns("NE"))],
        *[(line, "manual") for line in (rmc(mode="M"), gga(quality="7"), gns("MM"))],
        *[(line, "simulated") for line in (rmc(mode="S"), gga(quality="8"), gns("SN"))],
        (checked("GPGLL,5006.000,N,00742.000,E,100000,A,S"), "simulated"),
    ],
)
def test_without_a_measured_fix_there_is_no_position(line, fault):
    found = reading(line)
    assert {found.lon, found.lat, found.sog_kn, found.cog_deg, found.utc} == {None}
    assert found.fix_fault == fault


@pytest.mark.parametrize("mode", ["A", "NA", "DNN", "RE"])
def test_gns_needs_one_system_that_measures(mode):
    found = reading(gns(mode))
    assert (found.lat, found.lon, found.time_of_day_s) == pytest.approx((50.1, 7.7, 36_001.5))
    assert found.address == "GNGNS"


@pytest.mark.parametrize(
    ("body", "magnetic", "variation"),
    [
        ("HCHDG,20.0,2.0,W,3.0,E", 18, 3),
        ("HCHDG,359.0,2.0,E,1.5,W", 1, -1.5),
        ("SDHDG,181.8,,,,", 181.8, None),
        ("HCHDG,20.0,0,,3.0,", 20, None),
        ("HCHDG,,,,,", None, None),
        ("HCHDM,77.5,M", 77.5, None),
    ],
)
def test_a_magnetic_heading_is_no_true_one(body, magnetic, variation):
    found = reading(checked(body))
    assert (found.heading_deg, found.magnetic_deg, found.variation_deg) == (None, magnetic, variation)


@pytest.mark.parametrize(
    ("body", "depth_m", "offset_m"),
    [
        ("SDDPT,3.2,-0.5", 3.2, -0.5),
        ("SDDPT,3.2,+0.5,100", 3.2, 0.5),
        ("SDDPT,3.2,", 3.2, None),
        ("SDDPT,,0.5", None, 0.5),
        ("SDDPT,0.0,0.5", None, 0.5),
        ("SDDBT,10.0,f,3.0,M,1.6,F", 3.0, None),
        ("SDDBT,10.0,f,,M,,F", 3.048, None),
        ("SDDBK,,f,,M,2.0,F", 3.6576, None),
        ("SDDBK,0.0,f,0.0,M,0.0,F", None, None),
    ],
)
def test_soundings(body, depth_m, offset_m):
    found = reading(checked(body))
    assert (found.depth_m, found.depth_offset_m) == pytest.approx((depth_m, offset_m))


@pytest.mark.parametrize(
    "line",
    [
        *[rmc(place=each) for each in ("5060.000,N,00742.000,E", "9100.000,N,00742.000,E", "5006.000,,00742.000,E")],
        *[rmc(sog="nan"), rmc(sog="-1"), rmc(cog="361"), rmc(date="320316"), hdt("1e2"), checked("GPGGA,100000")],
    ],
)
def test_nonsense_is_counted(line):
    assert read(line) == ([], {"malformed sentence": 1})
