"""The tables of the archive, format 4. docs/reference/archive.md describes them."""

from __future__ import annotations

from datetime import datetime, timezone

from inland_ecdis.base.units import HOUR_S

FORMAT = 4
ADDED_IN_FORMAT_2 = "weather_readings"  # the one table that format 1 lacks
MARK = "inland_ecdis_archive"  # the table that holds the format
END_OF_TIME = 1e12
POSITION = "position"  # in `hours`, the kind of the rows of `positions`
NO_MMSI = 0  # of the own ship's sensors


def _table(**names_by_type: str) -> dict[str, str]:
    """The type of each column. All tables begin with the sender and the time."""
    columns = {name: kind for kind, names in names_by_type.items() for name in names.split()}
    return {"mmsi": "INTEGER", "time": "DATETIME", "unix_s": "REAL", **columns}


# The types are GeoPackage's. Each table also has `fid`, and `positions` has `geom`.
TABLES = {
    "positions": _table(
        REAL="lon lat sog_kn cog_deg rot_deg_min",
        MEDIUMINT="heading_deg nav_status msg_type repeat second",
        BOOLEAN="blue_sign accuracy raim own",
    ),
    "messages": _table(TEXT="kind content", BOOLEAN="own"),
    "vessels": _table(
        DATETIME="until",
        TEXT="name callsign eni destination",
        REAL="length_m beam_m draught_m air_draught_m inland_length_m inland_beam_m inland_draught_m sea_draught_m",
        MEDIUMINT="imo ship_type eri_type blue_cones hazard tugs crew passengers personnel imo_persons "
        "eta_month eta_day eta_hour eta_minute to_bow_m to_stern_m to_port_m to_starboard_m",
        BOOLEAN="inland loaded speed_quality_high course_quality_high heading_quality_high",
    ),
    "gauge_readings": _table(TEXT="country", MEDIUMINT="gauge_id reference_code", REAL="level_m"),
    "weather_readings": _table(
        REAL="measured_unix_s lon lat visibility_m water_level_m current_kn air_temperature_c water_temperature_c "
        "wave_height_m",
        MEDIUMINT="wind_kn wind_deg gust_kn pressure_hpa",
        BOOLEAN="visibility_is_more",
    ),
    "bridge_clearances": _table(TEXT="code", REAL="clearance_m accuracy_m"),
    "signal_changes": _table(TEXT="code lights", REAL="lon lat", MEDIUMINT="form orientation_deg impact"),
    "warnings": _table(
        DATETIME="start_time end_time",
        MEDIUMINT="weather_type classification min_value max_value wind_direction",
        REAL="start_lon start_lat end_lon end_lat",
    ),
    "arrivals": _table(TEXT="kind isrs", INTEGER="vessel_mmsi", MEDIUMINT="month day hour minute object_status"),
    "texts": _table(INTEGER="dest_mmsi", TEXT="code text"),
}
RECEIVED = ("positions", "messages")  # the other tables are worked out from these

# For the archive's own use, and not offered as layers. Both databases know these types.
ADDED_IN_FORMAT_3 = (
    "CREATE TABLE source_checks (unix_s DOUBLE PRECISION, source TEXT, name TEXT, kind TEXT, "
    "fetched_s DOUBLE PRECISION, every_s DOUBLE PRECISION, problem TEXT, reply TEXT, PRIMARY KEY (unix_s, source))",
    "CREATE TABLE source_replies (reply TEXT PRIMARY KEY, packed TEXT)",
)
ADDED_IN_FORMAT_4 = (
    "CREATE TABLE imports (id BIGINT PRIMARY KEY, imported_s DOUBLE PRECISION, path TEXT, version TEXT, zone TEXT, "
    "options TEXT, complete INTEGER DEFAULT 0, positions BIGINT DEFAULT 0, messages BIGINT DEFAULT 0, "
    "first_s DOUBLE PRECISION, last_s DOUBLE PRECISION)",
    "CREATE INDEX imports_by_path ON imports (path)",
    "CREATE TABLE import_counter (last_id BIGINT NOT NULL)",
    "INSERT INTO import_counter VALUES (0)",
    "CREATE TABLE import_fids (last_fid BIGINT PRIMARY KEY, first_fid BIGINT, import_id BIGINT)",
    "CREATE TABLE import_twins (fid BIGINT PRIMARY KEY, stored_fid BIGINT, length BIGINT)",
    "CREATE INDEX import_twins_by_stored_fid ON import_twins (stored_fid)",
    "CREATE TABLE import_checks (unix_s DOUBLE PRECISION, source TEXT, import_id BIGINT, "
    "PRIMARY KEY (unix_s, source, import_id))",
    "INSERT INTO import_checks SELECT unix_s, source, 0 FROM source_checks",  # of no known import, so they stay
)
BOOKKEEPING = (
    f"CREATE TABLE {MARK} (format INTEGER NOT NULL)",
    f"INSERT INTO {MARK} VALUES ({FORMAT})",
    "CREATE TABLE hours (mmsi BIGINT, kind TEXT, hour BIGINT, first_s DOUBLE PRECISION, last_s DOUBLE PRECISION, "
    "reports BIGINT, PRIMARY KEY (mmsi, hour, kind))",
    "CREATE TABLE pending (mmsi BIGINT PRIMARY KEY, since_s DOUBLE PRECISION)",
    "CREATE INDEX hours_by_hour ON hours (hour)",
    "CREATE INDEX hours_by_kind ON hours (kind, hour)",
    *ADDED_IN_FORMAT_3,
    *ADDED_IN_FORMAT_4,
)


def indexes_of(table: str) -> list[str]:
    """The statements that make a table's indexes."""
    by_mmsi = "mmsi, kind, unix_s" if table == "messages" else "mmsi, unix_s"
    statements = [f"CREATE INDEX {table}_by_mmsi ON {table} ({by_mmsi})"]
    if table in ("positions", "gauge_readings", "weather_readings"):
        statements.append(f"CREATE INDEX {table}_by_time ON {table} (unix_s)")
    if table == "positions":
        statements.append("CREATE INDEX positions_of_own_ship ON positions (unix_s) WHERE own")
    return statements


def stamp(time: float | None) -> str | None:
    """A DATETIME, in the one form that GeoPackage allows."""
    if time is None:
        return None
    moment = datetime.fromtimestamp(round(time, 3), timezone.utc)
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")


def hour_of(time: float) -> int:
    return int(time // HOUR_S)
