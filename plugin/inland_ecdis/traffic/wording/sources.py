"""The sources of levels, warnings and notices in words. "No notices" and "could not ask" never read alike."""

from __future__ import annotations

from collections.abc import Sequence

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.published.bulletin import ASKING, CURRENT, FAILED, OUTDATED, Bulletin, SourceStatus
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording.values import Section, age, joined

KIND_NAMES = {"levels": tr("Water levels"), "weather": tr("Weather warnings"), "notices": tr("Notices to Skippers")}
_ANY_KIND = tr("Levels, warnings and notices")
_NOTHING = {"levels": tr("no gauges"), "weather": tr("no warnings"), "notices": tr("no notices")}
_MOST_PROBLEMS = 5


def kind_name(source: SourceStatus) -> str:
    return KIND_NAMES.get(source.kind, _ANY_KIND)


def source_line(source: SourceStatus, now: float | None, *, is_asking: bool = False) -> str:
    """What it has given and when, and why there is nothing newer."""
    failure = tr("could not ask: {cause}").format(cause=source.problem) if source.problem else ""
    parts = [failure, tr("asking…") if is_asking or source.state(now) == ASKING else ""]
    if source.bulletin is not None:
        parts[:0] = (
            tr("OUTDATED") if source.state(now) == OUTDATED else "",
            tr("INCOMPLETE") if source.bulletin.is_incomplete else "",
            _contents(source.kind, source.bulletin),
            _received(source, now),
        )
    return " · ".join(filter(None, parts))


def source_freshness(source: SourceStatus, now: float | None) -> str:
    """For the foot of something that it has given."""
    return joined(source.name, _received(source, now), source.state(now) == OUTDATED and tr("OUTDATED"))


def source_advice(source: SourceStatus, *, has_outlines: bool) -> str:
    """Said from the tick on, and not only in a gale, when there is no time to get the outlines."""
    warnings = source.bulletin.warnings if source.bulletin else ()
    has_codes = any(area.codes and not area.outlines for warning in warnings for area in warning.areas)
    if has_outlines or not (has_codes or source.format == "meteoalarm"):
        return ""
    return tr("Without Weather Areas, most warnings are not on the map, and only red ones alarm.")


def source_caution(source: SourceStatus, now: float | None) -> str:
    """Empty while what is shown of the source can be relied on."""
    state = source.state(now)
    if state == FAILED:
        words = tr("{kind} unknown: could not ask {source}")
    elif state == ASKING:
        words = tr("{kind} unknown: asking {source}")
    elif state == OUTDATED:
        words = tr("{kind} outdated: {source}, {age}")
    elif source.bulletin and source.bulletin.is_incomplete:
        words = tr("{kind} incomplete: {source}")
    else:
        return ""
    return words.format(kind=kind_name(source), source=source.name, age=age(source.age_s(now)))


def credits(snapshot: Snapshot | None) -> list[str]:
    """What the sources want said wherever their data is shown."""
    bulletins = [source.bulletin for source in snapshot.sources if source.bulletin] if snapshot else []
    return list(dict.fromkeys(bulletin.credit for bulletin in bulletins if bulletin.credit))


def sources_summary(sources: Sequence[SourceStatus], now: float | None) -> str:
    current = sum(source.state(now) == CURRENT for source in sources)
    return tr("Sources up to date: {current} of {count}").format(current=current, count=len(sources))


def sources_section(snapshot: Snapshot) -> Section:
    rows = []
    for source in snapshot.sources:
        rows.append((source.name, source_line(source, snapshot.time)))
        problems = list(source.bulletin.problems.items()) if source.bulletin else []
        rows += [(tr("Not used"), f"{cause} ({count} ×)") for cause, count in problems[:_MOST_PROBLEMS]]
        if len(problems) > _MOST_PROBLEMS:
            rows.append((tr("Not used"), tr("and {count} more").format(count=len(problems) - _MOST_PROBLEMS)))
    rows += [(tr("Not used"), note) for note in snapshot.source_notes]
    return tr("Sources"), rows


def _received(source: SourceStatus, now: float | None) -> str:
    age_s = source.age_s(now)
    if age_s is None:
        return "" if source.fetched is None else age(None)
    return tr("received {age}").format(age=age(age_s))


def _contents(kind: str, bulletin: Bulletin) -> str:
    counts = (
        (tr("gauges: {count}"), len(bulletin.levels)),
        (tr("clearances: {count}"), len(bulletin.clearances)),
        (tr("warnings: {count}"), sum(not warning.is_all_clear for warning in bulletin.warnings)),
        (tr("notices: {count}"), len(bulletin.notices)),
        (tr("not used: {count}"), sum(bulletin.problems.values())),
    )
    return joined(*(words.format(count=count) for words, count in counts if count)) or _NOTHING.get(kind, "")
