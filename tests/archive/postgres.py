"""A real PostgreSQL of our own, on loopback and in a temporary folder."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

import psycopg2

USER, PASSWORD = "analyst", "s3cr@t/w0rd"


class Postgres(NamedTuple):
    port: int

    def url(self, schema=None, database="postgres", password=PASSWORD):
        address = f"postgresql://{USER}:{quote(password, safe='')}@127.0.0.1:{self.port}/{database}"
        return f"{address}?schema={quote(schema)}" if schema else address

    def query(self, sql, database="postgres"):
        with closing(psycopg2.connect(self.url(database=database))) as connection:
            connection.autocommit = True
            cursor = connection.cursor()
            cursor.execute(sql)
            return cursor.fetchall() if cursor.description else None


@contextmanager
def running_server():
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda each: float(each.parent.name))
    user = "postgres" if os.getuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory(prefix="postgres-") as folder, socket.socket() as probe:

        def run(program, *options):
            subprocess.run([programs / program, "-D", "data", *options], cwd=folder, user=user, check=True)

        Path(folder, "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)
        run("initdb", "-U", USER, "--pwfile=password", "--auth=scram-sha-256", "--no-sync", "-E", "UTF8", "--locale=C")
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
        probe.close()
        run("pg_ctl", "-w", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k '' -F", "start")
        try:
            yield Postgres(port)
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")
