"""A transponder and a lock's shore station, from the standards' tables. Nothing here uses the product's encoder."""

import os
import re
import select
import socket
import threading
from contextlib import suppress

from tests.support.sentences import OWN, checked, header, inland_static, pack, parts, position

LOCK_STATION = 2_110_077  # it answers what is sent to the country's virtual MMSI
ISRS = "ZZOTW00001LOCK100123"


def rta(when, status=0, isrs=ISRS, to=OWN):
    """FI 22. `when` is month, day, hour and minute."""
    fields = (40, 30, to), (72, 10, 200), (82, 6, 22), (88, 120, isrs), (228, 2, status)
    return parts(pack(232, *header(6, LOCK_STATION), *fields, *zip((208, 212, 217, 222), (4, 5, 5, 6), when)))


def _bits(payload):
    return "".join(f"{(ord(each) - 48 - 8 * (each > 'W')):06b}" for each in payload)


class Transponder:
    """`ack` is the result in its ABK, or None for no ABK. `answer` gives the sentences that follow an ETA."""

    def __init__(self, place=(7.7, 50.1), sog=5.4, cog=80):
        self.place, self.sog, self.cog = place, sog, cog
        self.ack, self.answer, self.obeys, self.talks = 0, list, True, True
        self.lines, self.on_air, self.faults = [], [], []
        self.inland = {"eni": "04801230", "length_dm": 1100, "beam_dm": 114, "eri": 8010, "draught_cm": 250, "load": 1}
        self.voyage = {"type": 79, "draught": 25, "destination": "MAINZ", "eta": (0, 0, 24, 60), "status": 0}
        # A newer unit has these four values each, as the last fields of $PIWWSSD and $PIWWIVD.
        self.antennas, self.convoy = [], []
        self._descriptor = self._server = self._client = None
        self._reports = 0
        self._typed, self._payload = b"", ""
        self._stopping, self._hang_up, self._writing = threading.Event(), threading.Event(), threading.Lock()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def on_pty(self):
        import tty

        self._descriptor, self._slave = os.openpty()
        tty.setraw(self._slave)
        os.set_blocking(self._descriptor, False)
        self._thread.start()
        return os.ttyname(self._slave)

    def on_socket(self):
        self._server = socket.create_server(("127.0.0.1", 0))
        self._thread.start()
        return self._server.getsockname()

    def hang_up(self):
        self._hang_up.set()

    def stop(self):
        self._stopping.set()
        self._thread.join()
        if self._server:
            self._server.close()
            self._drop()
        else:
            os.close(self._descriptor)
            os.close(self._slave)
        assert self.faults == []

    def say(self, *sentences):
        with self._writing, suppress(OSError):
            if self._descriptor is not None:
                os.write(self._descriptor, "".join(f"{each}\r\n" for each in sentences).encode())

    def _drop(self):
        with self._writing:
            if self._client:
                self._client.close()
            self._descriptor = self._client = None

    def _run(self):
        while not self._stopping.wait(0.02):
            if self._hang_up.is_set():
                self._hang_up.clear()
                self._drop()
            if self._server and select.select([self._server], [], [], 0)[0]:
                self._drop()
                self._client = self._server.accept()[0]
                self._descriptor = self._client.fileno()
            if self._descriptor is not None and select.select([self._descriptor], [], [], 0)[0]:
                with suppress(OSError):
                    *lines, self._typed = (self._typed + os.read(self._descriptor, 4096)).split(b"\r\n")
                    for line in lines:
                        self._take(line.decode("ascii"))
            if self.talks:
                self.say(*self.own_reports())

    def own_reports(self):
        voyage = self.voyage
        fields = (112, 120, "OWN"), (232, 8, voyage["type"]), (294, 8, voyage["draught"])
        eta = zip((274, 278, 283, 288), (4, 5, 5, 6), voyage["eta"])
        ahead_and_astern_dm = round(sum(self.convoy[:2]) * 10)
        # It keeps its distance to a lock, but sways by 3 m: a position that never changes would count as frozen.
        lon, lat = self.place
        self._reports += 1
        messages = (
            position(OWN, lon, lat + 3e-5 * (self._reports // 50 % 2), self.sog, self.cog, status=voyage["status"]),
            pack(424, *header(5, OWN), *fields, *eta, (302, 120, voyage["destination"])),
            inland_static(OWN, **{**self.inland, "length_dm": self.inland["length_dm"] + ahead_and_astern_dm}),
        )
        return [line for bits in messages for line in parts(bits, own=True)]

    def settings(self):
        """Its own $PIWWSSD and $PIWWIVD."""
        ssd = ["PIWWSSD", self.inland["eni"], self.inland["eri"], self.inland["length_dm"] / 10, 11.4, 0, 0, 0]
        ivd = ["PIWWIVD", 0, 5, 1, 2.5, 0, 7, 255, 8191, 255]
        return [checked(",".join(map(str, fields))) for fields in (ssd + self.antennas, ivd + self.convoy)]

    def _take(self, line):
        try:
            assert len(line) <= 80 and checked(line[1:-3], line[0]) == line
            assert not re.search(r"[!$*\\~]", line[1:-3])
            name, *fields = line[1:-3].split(",")
            assert line[0] == ("!" if name.endswith("BM") else "$")
            getattr(self, f"_{name[-3:].lower()}")(*fields)
        except Exception as error:
            self.faults.append((line, error))
        self.lines.append(line)

    def _abm(self, count, number, sequence, to, channel, kind, payload, fill):
        assert len(to) == 9 and sequence in "0123" and kind in ("6", "12")
        self._transmit(
            f"{int(sequence):02b}{int(to):030b}00", count, number, sequence, to, channel, kind, payload, fill
        )

    def _bbm(self, count, number, sequence, channel, kind, payload, fill):
        assert kind in ("8", "14")
        self._transmit("00", count, number, sequence, "", channel, kind, payload, fill)

    def _transmit(self, address, count, number, sequence, to, channel, kind, payload, fill):
        assert channel in "0123" and (fill == "0" or number == count)
        self._payload = (self._payload if number != "1" else "") + _bits(payload)
        if number != count:
            return
        data = self._payload[: len(self._payload) - int(fill)]
        assert len(data) <= 6 * (85 if to else 90)  # three slots, by ITU-R M.1371-5
        self.on_air.append(bits := pack(38, *header(int(kind), OWN)) + address + data)
        if self.ack is not None:
            result = self.ack if to or self.ack else 3
            self.say(*parts(bits, own=True), checked(f"AIABK,{to},{'A' if to else ''},{kind},{sequence},{result}"))
        if kind == "6" and (int(data[:10], 2), int(data[10:16], 2)) == (200, 21):
            self.say(*self.answer())

    def _set(self, values, **fields):
        """An empty field leaves the value."""
        for name, (text, convert) in fields.items():
            if text and self.obeys:
                values[name] = convert(text)

    def _ssd(self, eni, eri, length, beam, speed, course, heading, *antennas):
        assert not eni or re.fullmatch(r"[0-9]{8}", eni)
        _set_all(self.antennas, antennas)
        size = {"length_dm": (length, _times(10)), "beam_dm": (beam, _times(10))}
        quality = (speed + course + heading, lambda text: int(text, 2))
        self._set(self.inland, eni=(eni, str), eri=(eri, int), quality=quality, **size)

    def _ivd(self, interval, cones, load, draught, air_draught, tugs, crew, passengers, personnel, *convoy):
        _set_all(self.convoy, convoy)
        self._set(self.inland, hazard=(cones, int), load=(load, int), draught_cm=(draught, _times(100)))

    def _vsd(self, kind, draught, persons, destination, clock, day, month, status, regional):
        self._set(
            self.voyage,
            type=(kind, int),
            draught=(draught, _times(10)),
            destination=(destination, lambda text: re.sub(r"\^(..)", lambda found: chr(int(found[1], 16)), text)),
            eta=(clock, lambda _: (int(month), int(day), int(clock[:2]), int(clock[2:4]))),
            status=(status, int),
        )


def _set_all(values, texts):
    assert len(texts) == len(values)
    values[:] = [float(text) if text else value for text, value in zip(texts, values)]


def _times(factor):
    return lambda text: round(float(text) * factor)
