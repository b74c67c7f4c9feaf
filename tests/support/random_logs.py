"""Seeded logs and tables in many forms, with the damage that real ones have."""

from datetime import datetime, timezone
from zoneinfo import ZoneInfo

from tests.support.sentences import checked, level, pack, parts, rmc, sentence, static, tagged, water_levels

PARIS = ZoneInfo("Europe/Paris")
CLOCKS_GO_BACK, CLOCKS_GO_FORWARD = 1_477_789_200, 1_459_040_400  # in 2016
STARTS = (1_468_000_000, CLOCKS_GO_BACK - 6000, CLOCKS_GO_FORWARD - 3000)


def _local(time, form):
    return datetime.fromtimestamp(time, PARIS).strftime(form)


def _utc(time, form):
    return datetime.fromtimestamp(time, timezone.utc).strftime(form)


STAMPED = {
    "local": lambda time, line: f"{_local(time, '%Y-%m-%d %H:%M:%S')}, {line}",
    "offset": lambda time, line: f'{_local(time, "%Y-%m-%dT%H:%M:%S.%f%z")},NMEA0183,,"{line}"',
    "dotted, after": lambda time, line: f"{line}\t{_local(time, '%d.%m.%Y %H:%M:%S,%f')[:-3]}",
    "minutes": lambda time, line: f"{_local(time, '%b %d, %Y %I:%M %p')} {line}",
    "compact": lambda time, line: f"{_utc(time, '%Y%m%dT%H%M%SZ')} {line}",
    "unix": lambda time, line: f"{time:.2f},{line}",
    "milliseconds": lambda time, line: f"{time * 1000:.0f};{line}",
    "trailer": lambda time, line: f"{line},d-{int(time * 7) % 120:03},r00366994{int(time) % 3},{time:.0f}",
    "tag block": lambda time, line: tagged(f"s:r{int(time) % 3},c:{time:.0f},t:1459418400", line),
    "bare": lambda time, line: line,
}


def _station_time(time, mmsi):
    clock = datetime.fromtimestamp(time, timezone.utc).timetuple()[:6]
    return sentence(pack(168, (0, 6, 4), (8, 30, mmsi), *zip((38, 52, 56, 61, 66, 72), (14, 4, 5, 5, 6, 6), clock)))


def _message(chance, time, odd):
    """The sentences of one message. Most are any 168 bits of a position, so that each field has each of its values."""
    kind = chance.random()
    if kind < 0.08:
        return [_station_time(time, 2_110_001)]
    if kind < 0.12:
        found = parts(static(name=chance.choice(["ANNA", "BERTA"])), sequence=chance.randrange(2))
        return chance.choice([found[:1], found[1:]]) if odd else found
    if odd and kind < 0.22:  # as where receivers are merged
        return chance.choice([[part] for part in parts(static(name=chance.choice(["ANNA", "BERTA"])))])
    if odd and kind < 0.35:
        return [rmc(_utc(time, "%H%M%S"), _utc(time, "%d%m%y")), sentence(water_levels((1, level(250, kind < 0.28))))]
    bits = f"{chance.choice([1, 1, 2, 3, 4, 18]):06b}{chance.getrandbits(2):02b}{chance.randrange(20):030b}"
    bits += f"{chance.getrandbits(130):0130b}"
    if not odd:
        return parts(bits, own=kind > 0.9, channel=chance.choice(["A", "B", ""])) * chance.choice([1, 1, 1, 2])
    if kind < 0.6:
        bits = f"{chance.randrange(30):06b}{bits[6:]}{bits}"[: chance.choice([150, 162, 163, 167, 169, 174, 312])]
        return parts(bits)
    body = parts(bits)[0][1:-3]
    at = chance.randrange(len(body))
    forms = [body.replace(",,A,", middle) for middle in (",7,A,", ",7,,", ",12,B,", ",,,,", ",,AB,", ",A,,")]
    return [checked(chance.choice([*forms, body + ",0", body[:at] + chance.choice(",X06x") + body[at + 1 :]]), "!")]


def _damaged(chance, line):
    at = chance.randrange(len(line))
    return chance.choice(
        [
            line[:at] + chance.choice("0169!$#*\\, :-Az\0\xe9\r") + line[at + 1 :],
            line[:at] + line[at + 1 :],
            line[:at],
            line[at:],
            line + line,
            line[:at] + line,
            line.lower(),
            line[line.find("!") :],
            f"# {line}",
            line + " " * 5000,
            "",
        ]
    )


def log_text(chance, form, count, damage, start=STARTS[0]):
    """`damage` is the share of the lines that are odd, and again of those that are damaged."""
    lines, time = [], float(start)
    while len(lines) < count:
        time += chance.choice([0, 0, 0.25, 1, 3, 17])
        for line in _message(chance, time, chance.random() < damage):
            line = STAMPED[form](time, line)
            lines.append(_damaged(chance, line) if chance.random() < damage else line)
    return chance.choice(["\n", "\r\n"]).join(lines) + "\n"


def log_with_wrong_clock(chance, count):
    """Its stamps stand still, fall silent, stray and are set anew, while a base station's clock runs on."""
    lines, time, stamp, offset_s, stuck = [], float(STARTS[0]), 0, 0, 0
    while len(lines) < count:
        time += chance.choice([0, 1, 2, 9]) if chance.random() > 0.01 else chance.choice([45, 200, 3600])
        if chance.random() < (0.1 if offset_s else 0.004):
            offset_s = 0 if offset_s else chance.choice([3600, -3600, 86_400, 1234, -40_000_000])
        stuck = 40 if chance.random() < 0.004 else max(stuck - 1, 0)
        stamp = stamp if stuck and stamp else time + offset_s
        for line in _message(chance, time, chance.random() < 0.05):
            lines.append(line if chance.random() < 0.02 else STAMPED["unix"](stamp, line))
    return "\n".join(lines) + "\n"


def table_text(chance, count, damage, start=STARTS[0], separator=","):
    stamp = chance.choice(["%Y-%m-%dT%H:%M:%S", "%d.%m.%Y %H:%M:%S", "%Y-%m-%d %H:%M:%S.%f%z", "%s"])
    usual = {
        "Type of mobile": lambda: chance.choice(["Class A"] * 20 + ["Class B"] * 5 + ["AtoN", "Base Station", "9"]),
        "MMSI": lambda: str(211_000_000 + vessel),
        "Timestamp": lambda: f"{time:.0f}" if stamp == "%s" else _local(time, stamp),
        "LON": lambda: f"{chance.uniform(-180, 180):.{chance.randrange(9)}f}",
        "LAT": lambda: f"{chance.uniform(-90, 90):.6f}",
        "SOG km/h": lambda: f"{chance.uniform(0, 40):.2f}",
        "COG": lambda: f"{chance.uniform(0, 361):.1f}",
        "Heading": lambda: str(chance.choice([511, chance.randrange(360)])),
        "ROT": lambda: str(chance.randrange(-130, 130)),
        "Status": lambda: chance.choice(["Moored", "0", "15", "Unknown value"]),
        "Blue sign": lambda: chance.choice(["", "yes", "no"]),
        "Accuracy": lambda: chance.choice("01"),
        "Name": lambda: ["ANNA", '"B, C; ""D"""', "ВОЛГА".encode().decode("latin-1"), ""][vessel % 4],
        "Length": lambda: str(vessel * 10),
        "Cones": lambda: "1" if vessel % 2 else "",
    }
    odd = [
        "",
        " 12 ",
        "181",
        "91",
        "-0.0",
        "1e1",
        "nan",
        "1_0",
        "7,5",
        '"7,5"',
        "49 05.4 N",
        "x",
        '"A\nB"',
        '"',
        "#N/A",
    ]
    titles = chance.sample(list(usual), len(usual))
    rows, time = ["Exported by somebody", separator.join(titles)], float(start)
    while len(rows) < count:
        time, vessel = time + chance.choice([0, 0.5, 2, 19]), chance.randrange(12)
        row = separator.join(chance.choice(odd) if chance.random() < damage / 4 else usual[name]() for name in titles)
        rows.append(chance.choice([_damaged(chance, row), rows[1]]) if chance.random() < damage else row)
    return "\n".join(rows) + "\n"
