import subprocess
import sys
import zipfile

import pytest

from inland_ecdis.base.errors import InputError
from inland_ecdis.feeds.description import KINDS, FeedDescription, from_text, named, to_text
from inland_ecdis.feeds.live.opening import make_feed
from tests.support.paths import STORED
from tools import plugin_zip


def test_every_kind_survives_saving_and_names_its_feed():
    described = [FeedDescription(kind, "::1", 2000, "COM3", 4800, True, True, True) for kind in KINDS]
    assert from_text(to_text(described)) == described
    titles = ["TCP [::1]:2000", "UDP port 2000", "TCP server on port 2000", "Serial COM3", "gpsd [::1]:2000"]
    assert [each.title for each in described] == [make_feed(each).name for each in described] == titles
    assert from_text("") == []


@pytest.mark.parametrize(
    "feed",
    ["3", "{}", '{"kind": "pigeon"}', '{"kind": "udp", "open_to_network": "false"}', '{"kind": "tcp", "port": 70000}'],
)
def test_a_damaged_feed_is_refused(feed):
    with pytest.raises(InputError, match="damaged"):
        from_text(f'{{"format": 1, "feeds": [{feed}]}}')


@pytest.mark.parametrize(
    ("text", "cause"),
    [("{", "damaged"), ("[]", "damaged"), ('{"format": "1"}', "damaged"), ('{"format": 4}', "newer version")],
)
def test_damaged_or_newer_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        from_text(text)


@pytest.mark.parametrize("kind", ["udp", "tcp_server"])
def test_a_listener_is_on_loopback_until_it_is_opened(kind):
    """Neither is started."""
    assert make_feed(FeedDescription(kind, host="0.0.0.0")).address[0] == "127.0.0.1"
    assert make_feed(FeedDescription(kind, open_to_network=True)).address[0] == "0.0.0.0"


def test_the_stored_samples_open_and_an_old_feed_does_not_send():
    old, new = (from_text((STORED / f"saved-feeds-{n}.json").read_text()) for n in (1, 2))
    serial = {"kind": "serial", "device": "COM3", "starts_with_qgis": True}
    assert old == [FeedDescription(**serial, may_send=False), FeedDescription("udp", port=10111, open_to_network=True)]
    assert new == [FeedDescription(**serial, may_send=True)]


def test_old_feeds_get_names_and_new_ones_keep_theirs():
    old, new = (from_text((STORED / f"saved-feeds-{n}.json").read_text()) for n in (1, 3))
    assert [make_feed(feed).name for feed in old] == ["AIS", "AIS 2"]
    assert [(make_feed(feed).name, feed.device, feed.may_send) for feed in new] == [("Brücke <b>", "COM3", True)]
    assert from_text(to_text(new))[0].name == "Brücke <b>"


@pytest.mark.parametrize(
    ("feed", "name"),
    [
        (FeedDescription("serial", baud=4800), "Instruments"),
        (FeedDescription("gpsd"), "gpsd"),
        (FeedDescription("udp"), "AIS 3"),
        (FeedDescription("udp", name=" Mast\ntop "), "Mast top"),
        (FeedDescription("udp", name="x" * 99), "x" * 22 + " 2"),
    ],
)
def test_no_two_feeds_have_one_name(feed, name):
    others = [FeedDescription("tcp", name=taken) for taken in ("AIS", "AIS 2", "x" * 24)]
    assert named(feed, others).name == name
    assert from_text(to_text([*others, feed]))[-1].name == name


def test_descriptions_import_nothing_heavy():
    code = "import sys, inland_ecdis.feeds.description; assert not {'pyais', 'serial', 'numpy'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_zip_carries_pyserial_and_its_licence(tmp_path):
    with zipfile.ZipFile(plugin_zip.build(tmp_path)) as archive:
        assert b"Chris Liechti" in archive.read("inland_ecdis/vendor/LICENSE-pyserial")
        archive.extractall(tmp_path, [name for name in archive.namelist() if "/vendor/serial/" in name])
    code = "import serial.tools.list_ports"
    subprocess.run([sys.executable, "-S", "-c", code], cwd=tmp_path / "inland_ecdis" / "vendor", check=True)
