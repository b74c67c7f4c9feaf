"""`charts --catalogue` and `charts --update`, against servers on loopback."""

import json
import lzma
import shutil
import tempfile
import threading
from contextlib import closing
from datetime import datetime, timedelta, timezone
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest

from inland_ecdis.base.errors import Cancelled
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.origins import Origin, read_origins
from inland_ecdis.cli import charts as command
from inland_ecdis.cli.main import main
from inland_ecdis.services.catalogues import downloading
from inland_ecdis.services.catalogues.addresses import named_catalogues
from inland_ecdis.services.catalogues.catalogue import load_catalogue
from inland_ecdis.services.fetch import Web
from tests.support.catalogues import AUGUST, JULY, catalogue, zip_of
from tests.support.cells import NAME, content, imported, state, water, with_updates
from tests.support.paths import STORED
from tests.support.web_server import WEB_PAGE, Response, WebServer, cut_off, dripping, redirect, self_signed, stalled

OTHER = "XX7BB001"


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """No download may leave a file behind."""
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    yield
    assert not list((tmp_path / "scratch").iterdir())


@pytest.fixture
def server():
    with WebServer() as server:
        yield server


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path / "charts.gpkg")


@pytest.fixture
def charts(capsys, library, server):
    def charts(*arguments):
        server.requests.clear()
        status = main(["charts", "--library", str(library.path), *map(str, arguments)])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err, asked=[request.path for request in server.requests])

    return charts


@pytest.fixture
def cell(tmp_path):
    return lambda name=NAME, **header: water(name, **header).write(Path(tempfile.mkdtemp(dir=tmp_path)))


def names(library):
    return [cell.name for cell in library.cells()]


def test_entries_are_listed_matched_and_downloaded(charts, server, library, cell):
    german = "/WW29_2026-04-09_0_242:%20Mosel"
    server.answers = {
        "/c": catalogue(("Mosel (29)", server.url(german)), ("Rhône", "/moved"), ("Saar", "/saar.zip")),
        german: zip_of(cell()),
        "/moved": redirect(f"/{OTHER}.000", 301),
        f"/{OTHER}.000": cell(OTHER).read_bytes(),
    }
    listed = charts("--catalogue", server.url("/c"), "--list", "--match", "2")
    assert [line.split() for line in listed.out.splitlines()[1:]] == [
        ["0", "2026-07-01", "Mosel", "(29)"],
        ["2", "2026-07-01", "Saar"],
    ]
    assert listed.asked == ["/c"] and not library.exists
    assert "no title or number holds 'Elbe'" in charts("--catalogue", server.url("/c"), "--match", "Elbe").err

    run = charts("--catalogue", server.url("/c"), "--match", "MOSEL", "--match", "rhone")
    assert run.status == 0 and names(library) == [NAME, OTHER] and "/saar.zip" not in run.asked


def test_an_update_fetches_only_what_changed_and_tells_the_ages(charts, server, library, cell):
    issued = f"{datetime.now(timezone.utc) - timedelta(days=40):%Y%m%d}"
    zeeland = "Zeeland met Diepte – 2026 – Week {} – {} MB ({})".format
    server.answers = {
        "/c": catalogue((zeeland(30, 47, 0), "/z30"), ("Waspik (1)", "/w")),
        "/z30": zip_of(cell(), cell("XX7CC001")),
        "/z34": zip_of(cell(edition=2, issued=issued)),
        "/w": zip_of(cell(OTHER)),
    }
    charts("--catalogue", server.url("/c"))
    before = content(library)
    assert charts("--update").asked == ["/c"] and content(library) == before

    server.answers["/c"] = catalogue(("Urk (0)", "/u"), ("Waspik (1)", "/w"), (zeeland(34, 48, 2), "/z34", AUGUST))
    run = charts("--update")
    assert (run.status, run.asked) == (0, ["/c", "/z34"]) and "Downloaded: 1, up to date: 1" in run.err
    assert run.out.splitlines()[1].endswith("40 days")
    again = charts("--update", "--json")
    assert again.asked == ["/c"] and "no longer offers XX7CC001" in again.err
    first = json.loads(again.out)["cells"][0]
    assert (first["edition"], first["age_days"], [origin["address"] for origin in first["origins"]]) == (
        2,
        40,
        ["/z34"],
    )

    server.answers["/c"] = catalogue(("Urk (0)", "/u"))
    charts("--remove", NAME, "--remove", "XX7CC001")
    gone = charts("--update")
    assert gone.asked == ["/c"] and f"Waspik (1): the catalogue no longer offers {OTHER}" in gone.err
    assert "Zeeland" not in gone.err


def test_updates_that_are_entries_of_their_own_come_with_their_set(charts, server, library, tmp_path):
    files = with_updates(tmp_path / "set", 2)
    entries = [("OISE, ed. 1", "/0"), ("OISE, ed. 1, MAJ 1", "/1"), ("OISE, ed. 1, MAJ 2", "/2")]
    server.answers = {
        "/c": catalogue(*entries[:2]),
        **{f"/{number}": zip_of(file) for number, file in enumerate(files)},
    }
    assert charts("--catalogue", server.url("/c"), "--match", "MAJ").status == 0
    assert state(library) == (1, 1, 1.0, "")
    server.answers["/c"] = catalogue(*entries)
    assert charts("--update").asked == ["/c", "/2"] and state(library) == (1, 2, 2.0, "")


def test_no_bad_entry_stops_the_rest(charts, server, library, cell, tmp_path, monkeypatch):
    monkeypatch.setattr(command, "Web", partial(Web, idle_s=1, total_s=2))
    monkeypatch.setattr(downloading, "MOST_DOWNLOAD_BYTES", 100_000)
    good, local = zip_of(cell()), cell(OTHER)
    bad = {
        "moved": (Response(WEB_PAGE, 404), "may have moved"),
        "page": (WEB_PAGE, "a web page came"),
        "text": (b"Sorry", "neither a ZIP nor a cell"),
        "empty": (b"", "is empty"),
        "cut": (cut_off(good), "cut off"),
        "short": (good[:-30], "damaged or cut off"),
        "stalled": (stalled(good), "no answer in time"),
        "dripping": (dripping(good, 0.1), "takes too long"),
        "large": (bytes(100_001), "larger than"),
        "bomb": (zip_of(**{f"{OTHER}.000": bytes(21 * 2**20)}), "unpacks to more"),
        "letter": (zip_of(letter="no chart"), "holds no S-57 cell"),
        "turned": (redirect(local.as_uri()), "only http and https"),
    }
    with WebServer({"/": good}, self_signed(tmp_path)) as untrusted:
        elsewhere = {
            "untrusted": (untrusted.url("/"), "certificate"),
            "uri": (local.as_uri(), "only http and https"),
            "path": (str(local), "may have moved"),
            "nowhere": ("", "not valid"),
        }
        entries = [(name, f"/{name}") for name in bad] + [(name, url) for name, (url, _) in elsewhere.items()]
        server.answers = {f"/{name}": answer for name, (answer, _) in bad.items()}
        server.answers.update({"/c": catalogue(*entries, ("good", "/good")), "/good": good})
        run = charts("--catalogue", server.url("/c"))
    causes = dict(line.split(": ", 2)[1:] for line in run.err.splitlines() if line.startswith("inland-ecdis: "))
    assert run.status == 1 and names(library) == [NAME]
    assert [name for name, (_, cause) in {**bad, **elsewhere}.items() if cause not in causes[name]] == []


def test_a_set_with_a_damaged_cell_is_fetched_again(charts, server, library, cell):
    damaged = zip_of(cell(), **{f"{OTHER}.000": cell(OTHER).read_bytes()[:-20]})
    server.answers = {"/c": catalogue(("Set", "/set")), "/set": [damaged, zip_of(cell(), cell(OTHER))]}
    run = charts("--catalogue", server.url("/c"))
    assert run.status == 1 and f"Set/{OTHER}.000" in run.err and names(library) == [NAME]
    assert charts("--update").status == 0 and names(library) == [NAME, OTHER]
    assert charts("--update").asked == ["/c"]


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (catalogue(), "lists no charts"),
        (WEB_PAGE, "a web page came"),
        (b"<rss/>", "not a chart catalogue"),
        (catalogue(("A", "/a"))[:-9], "cut off"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]>' + catalogue(("A", "/a")), "entities"),
        (Response(status=404), "may have moved"),
    ],
)
def test_a_bad_catalogue_is_not_taken_for_no_news(charts, server, library, answer, cause):
    server.answers["/c"] = answer
    run = charts("--catalogue", server.url("/c"))
    assert run.status == 1 and cause in run.err and not library.exists


def test_a_stored_library_is_updated_at_the_address_that_the_user_gave(charts, server, library, cell, tmp_path):
    library.path.write_bytes(lzma.decompress((STORED / "downloads" / "chart-library-origins-1.gpkg.xz").read_bytes()))
    assert read_origins(library) == {NAME: [Origin("DE", "0", "Mosel (29)", "mosel.zip", JULY)]}
    (tmp_path / "data" / "inland-ecdis").mkdir(parents=True)
    shutil.copy(
        STORED / "downloads" / "catalogue-addresses-1.json", tmp_path / "data/inland-ecdis/catalogue-addresses.json"
    )
    assert named_catalogues()["DE"].address == "https://charts.example/de.xml"

    assert main(["charts", "--catalogue", "de", "--new-address", server.url("/c")]) == 0
    failed = charts("--update")
    assert failed.status == 1 and "Could not check for updates" in failed.err and "up to date" not in failed.err
    server.answers = {"/c": catalogue(("Mosel (30)", "new.zip", AUGUST)), "/new.zip": zip_of(cell(edition=2))}
    assert charts("--update").status == 0 and library.cells()[0].edition == 2
    main(["charts", "--catalogue", "DE", "--new-address", ""])
    assert named_catalogues()["DE"].address.endswith("/DE_IENC_Catalog.xml")


def test_belgium_is_a_part_of_euris_and_has_its_credit(charts, server):
    server.answers["/c"] = catalogue(("7V7ALBK1 - Albertkanaal", "/a"), ("1W7RH390 - Rhein", "/b"))
    assert main(["charts", "--catalogue", "EURIS", "--new-address", server.url("/c")]) == 0
    run = charts("--catalogue", "BE", "--list")
    assert "7V7ALBK1" in run.out and "1W7RH390" not in run.out and "incorporated from EuRIS" in run.err


def test_a_catalogue_in_a_file_may_name_only_files_in_its_folder(charts, library, cell, tmp_path):
    stick, outside = tmp_path / "stick", cell(OTHER)
    stick.mkdir()
    (stick / "a b.zip").write_bytes(zip_of(**{f"../../../{NAME}.000": cell().read_bytes()}))
    (stick / "link.000").symlink_to(outside)
    refused = [str(outside), outside.as_uri(), f"../{outside.relative_to(tmp_path)}", "link.000"]
    entries = [(address, address) for address in ("a b.zip", (stick / "a b.zip").as_uri(), *refused)]
    (stick / "list.xml").write_bytes(catalogue(*entries))
    run = charts("--catalogue", stick / "list.xml")
    assert run.err.count("only files in its own folder") == 4 and "Downloaded: 2" in run.err
    assert names(library) == [NAME] and not list(tmp_path.glob("*.000")) + list(tmp_path.glob("*.zip"))


def test_a_busy_server_is_waited_for_and_a_silent_one_given_up(charts, server, library, cell, monkeypatch):
    monkeypatch.setattr(command, "Web", partial(Web, idle_s=0.5))
    monkeypatch.setattr(downloading, "_MOST_SILENCES", 2)
    busy = Response(status=429, headers={"Retry-After": 0})
    entries = [("Busy", "/busy"), *((f"Silent {letter}", "/silent") for letter in "ABCDE")]
    server.answers = {"/c": catalogue(*entries), "/busy": [busy, zip_of(cell())], "/silent": stalled()}
    run = charts("--catalogue", server.url("/c"))
    assert run.asked == ["/c", "/busy", "/busy", "/silent", "/silent"]
    assert "Not asked for: 3" in run.err and names(library) == [NAME]


def test_a_full_disk_stops_a_download_or_an_import(charts, server, library, cell, tmp_path, monkeypatch):
    imported(tmp_path, water(OTHER))
    before, new = content(library), cell()
    free = 10 * 2**20 + 8 * new.stat().st_size
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=free))
    server.answers = {"/c": catalogue(("A", "/a"), ("B", "/b")), "/a": zip_of(new)}
    download = charts("--catalogue", server.url("/c"))
    assert download.asked == ["/c", "/a"]
    for run in (download, charts(new)):
        assert run.status == 1 and "Not enough disk space" in run.err and content(library) == before
    assert charts(tmp_path / "cells").status == 0  # what the library has already needs no room


def test_cancelling_ends_a_stalled_download(server, library, cell):
    web = Web(cancelled=threading.Event())
    server.answers = {
        "/c": catalogue(("A", "/a"), ("B", "/b")),
        "/a": zip_of(cell()),
        "/b": lambda request: web.cancelled.set() or stalled(),
    }
    listed = load_catalogue(server.url("/c"), web)
    with closing(downloading.Downloader(library, web)) as downloader, pytest.raises(Cancelled):
        downloader.fetch(listed, listed.entries)
    assert not library.exists


def test_cells_of_a_matched_waterway_whose_titles_do_not_name_it_are_pointed_out(charts, server):
    titles = "7V7ALBK1 - Straatsburg", "7V7ALBK3 - Albertkanaal - Olen", "7V7ALBK4 - Albertkanaal", "7V7DEND1 - Dender"
    server.answers = {"/c": catalogue(*((title, f"/{title[:8]}") for title in titles))}
    run = charts("--catalogue", server.url("/c"), "--list", "--match", "albertkanaal")
    assert run.err == "Not matched, but of the same waterway: 7V7ALBK1 - Straatsburg\n" and "ALBK1" not in run.out
