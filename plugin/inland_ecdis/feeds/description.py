"""A live feed as the user sets it up, and as it is saved. QGIS loads this at its start, so it imports nothing heavy."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

KINDS = ("tcp", "udp", "tcp_server", "serial", "gpsd")
SENDING_KINDS = ("tcp", "serial")  # these have one known device at the other end
LOOPBACK = "127.0.0.1"
GPSD_PORT = 2947
FORMAT = 3  # format 1 lacks `may_send`, and 1 and 2 lack `name`
LONGEST_NAME = 24
_AIS_BAUD = 38400


@dataclass(frozen=True)
class FeedDescription:
    """The settings of one live feed."""

    kind: str
    host: str = LOOPBACK  # for tcp and gpsd
    port: int = 10110
    device: str = ""  # for serial, as is `baud`
    baud: int = _AIS_BAUD
    open_to_network: bool = False  # for udp and tcp_server
    starts_with_qgis: bool = False
    may_send: bool = False  # counts only for SENDING_KINDS
    name: str = field(default="", compare=False)  # in alarms, notices and lists; every saved feed has its own

    @property
    def title(self) -> str:
        """The kind and the address. No two saved feeds have the same."""
        address = f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"
        return {
            "tcp": f"TCP {address}",
            "udp": tr("UDP port {port}").format(port=self.port),
            "tcp_server": tr("TCP server on port {port}").format(port=self.port),
            "serial": tr("Serial {device}").format(device=self.device),
            "gpsd": f"gpsd {address}",
        }[self.kind]


def named(feed: FeedDescription, others: Iterable[FeedDescription]) -> FeedDescription:
    """The feed with a name that none of the others has, since what it hears is told apart by that name."""
    if feed.kind == "gpsd":
        usual = "gpsd"
    else:
        usual = tr("Instruments") if feed.kind == "serial" and feed.baud < _AIS_BAUD else "AIS"
    wanted, taken = " ".join(feed.name.split())[:LONGEST_NAME] or usual, {other.name for other in others}
    name, number = wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted[: LONGEST_NAME - len(str(number)) - 1]} {number}"
    return replace(feed, name=name)


def to_text(descriptions: Iterable[FeedDescription]) -> str:
    return json.dumps({"format": FORMAT, "feeds": [asdict(feed) for feed in descriptions]})


def from_text(text: str) -> list[FeedDescription]:
    """The saved feeds. The text is empty until some have been saved."""
    if not text.strip():
        return []
    try:
        saved = json.loads(text)
        if saved["format"] > FORMAT:
            raise InputError(tr("Saved feeds: written by a newer version of Inland ECDIS"))
        if saved["format"] not in (1, 2, FORMAT) or not isinstance(saved["feeds"], list):
            raise ValueError
        feeds: list[FeedDescription] = []
        for values in saved["feeds"]:
            feeds.append(named(_checked(FeedDescription(**values)), feeds))
        return feeds
    except (ValueError, TypeError, KeyError, RecursionError):
        raise InputError(tr("Saved feeds: damaged, and cannot be read")) from None


def _checked(description: FeedDescription) -> FeedDescription:
    # The text "false" would count as true, and open a listener to the network.
    model = asdict(FeedDescription(KINDS[0]))
    if any(type(value) is not type(model[name]) for name, value in asdict(description).items()):
        raise TypeError
    if description.kind not in KINDS or not 0 <= description.port <= 65_535 or description.baud <= 0:
        raise ValueError
    return description
