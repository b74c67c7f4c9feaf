"""From a description to the feed itself."""

from __future__ import annotations

from inland_ecdis.base.errors import InputError
from inland_ecdis.feeds.description import LOOPBACK, SENDING_KINDS, FeedDescription
from inland_ecdis.feeds.feed import Feed
from inland_ecdis.feeds.live.gpsd import GpsdFeed
from inland_ecdis.feeds.live.network import TcpFeed, TcpServerFeed, UdpFeed
from inland_ecdis.feeds.live.serial_port import SerialFeed
from inland_ecdis.feeds.outlet import Outlet

# Only where the user has opened a listener to the network: no other address hears its broadcasts.
_EVERY_ADDRESS = "0.0.0.0"  # nosec B104
_CLIENTS = {"tcp": TcpFeed, "gpsd": GpsdFeed}
_LISTENERS = {"udp": UdpFeed, "tcp_server": TcpServerFeed}


def make_feed(description: FeedDescription, sign_bit: str = "auto") -> Feed:
    """The feed that a description means. Nothing is opened until it is started."""
    kind = description.kind
    feed: Feed
    if kind == "serial":
        feed = SerialFeed(description.device, description.baud, sign_bit)
    elif kind in _CLIENTS:
        feed = _CLIENTS[kind](description.host, description.port, sign_bit)
    elif kind in _LISTENERS:
        feed = _LISTENERS[kind](_EVERY_ADDRESS if description.open_to_network else LOOPBACK, description.port, sign_bit)
    else:
        raise InputError(f"{kind}: not a kind of feed")
    feed.name = description.name or description.title
    if description.may_send and kind in SENDING_KINDS:
        feed.outlet = Outlet()
    return feed
