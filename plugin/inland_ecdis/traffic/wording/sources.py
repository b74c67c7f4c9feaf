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


def source_line(source: SourceStatus, now: float | None) -> str:
    """What it has given and when, and why there is nothing newer."""
    failure = tr("could not ask: {cause}").format(cause=source.problem) if source.problem else ""
    if source.bulletin is None:
        return failure or tr("asking…")
    is_outdated = source.state(now) == OUTDATED
    when = None if source.fetched is None else age(source.age_s(now))
    parts = tr("OUTDATED") if is_outdated else "", _contents(source.kind, source.bulletin), when, failure
    return " · ".join(filter(None, parts))


def source_caution(source: SourceStatus, now: float | None) -> str:
    """Empty while what is shown of the source can be relied on."""
    state = source.state(now)
    if state == FAILED:
        words = tr("{kind} unknown: could not ask {source}")
    elif state == ASKING:
        words = tr("{kind} unknown: asking {source}")
    elif state == OUTDATED:
        words = tr("{kind} outdated: {source}, {age}")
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
    rows += [(tr("Credit"), credit) for credit in credits(snapshot)]
    return tr("Sources"), rows


def _contents(kind: str, bulletin: Bulletin) -> str:
    counts = (
        (tr("gauges: {count}"), len(bulletin.levels)),
        (tr("clearances: {count}"), len(bulletin.clearances)),
        (tr("warnings: {count}"), sum(not warning.is_all_clear for warning in bulletin.warnings)),
        (tr("notices: {count}"), len(bulletin.notices)),
        (tr("not used: {count}"), sum(bulletin.problems.values())),
    )
    return joined(*(words.format(count=count) for words, count in counts if count)) or _NOTHING.get(kind, "")
