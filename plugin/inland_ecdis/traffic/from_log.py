"""The picture that a log gives at one instant."""

from __future__ import annotations

from collections.abc import Callable

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.periods import hole_between
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.published.store import BulletinStore
from inland_ecdis.traffic.reading_faults import add_reading_faults
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_choice import OwnChoice


def snapshot_of(
    log: Log,
    at: float | None = None,
    reference_mmsi: int | None = None,
    surroundings: Surroundings | Callable[[Snapshot], Surroundings] | None = None,
    fit_settings: FitSettings | None = None,
    own_choice: OwnChoice | None = None,
    bulletins: BulletinStore | None = None,
) -> Snapshot:
    """The picture at the time `at`, or else at the log's end. That of a log without times has no time either.

    The surroundings may be a function, which gets the picture without any and so need only know those near it.
    """
    picture = Picture()
    picture.bulletins = bulletins or BulletinStore()
    picture.own_choice = (own_choice or OwnChoice())._replace(seen_from_mmsi=reference_mmsi)
    following = None
    for received in log.reports():
        if at is None or received.time is None or received.time <= at:  # merged logs are not in order
            picture.add(received)
        elif following is None or received.time < following:
            following = received.time
    picture.hole_at = lambda time: None if time == picture.latest else hole_between(picture.latest, following)
    if reference_mmsi is not None and not picture.has_position_of(reference_mmsi):
        raise InputError(f"{log.name}: no position of MMSI {reference_mmsi}{' up to that time' if at else ''}")
    time = None if log.period is None else log.period[1] if at is None else at
    if callable(surroundings):
        surroundings = surroundings(picture.snapshot(time, reference_mmsi))
    snapshot = picture.snapshot(time, reference_mmsi, surroundings, fit_settings=fit_settings)
    add_reading_faults(snapshot, log.findings.up_to(time), log.skipped)
    return snapshot
