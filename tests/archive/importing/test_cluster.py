import socket

import pytest
from distributed import Client, LocalCluster

from inland_ecdis.archive.importing import cluster
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.cli.main import main
from tests.archive.logs import contents
from tests.feeds.loopback import until


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory):
    """Two worker processes. Dask serves its health pages even without a dashboard, so those go on loopback too."""
    quiet = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs=quiet,
        local_directory=str(tmp_path_factory.mktemp("dask")),
    ) as running:
        yield running.scheduler_address


def test_the_workers_give_the_same_rows(scheduler, crowds, crowds_stored, tmp_path, monkeypatch):
    monkeypatch.chdir(crowds[0].parent)
    with Client(scheduler, set_as_default=False) as client:
        names = [each.name for each in crowds]
        assert main(["import", *names, "--to", str(tmp_path / "a.gpkg"), "--scheduler", scheduler]) == 0
        executed = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(executed) == 2 and sum(executed.values()) >= 1
    assert contents(tmp_path / "a.gpkg", with_fid=True) == contents(crowds_stored, with_fid=True)


def test_the_workers_share_one_large_log(scheduler, large_log, large_log_stored, tmp_path):
    def executed():
        return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())

    with Client(scheduler, set_as_default=False) as client:
        before = executed()
        assert import_logs(tmp_path / "a.gpkg", [large_log], scheduler=scheduler).errors == []
        until(lambda: executed() >= before + 2)
    assert contents(tmp_path / "a.gpkg", with_fid=True) == contents(large_log_stored, with_fid=True)


def test_the_seine(scheduler, seine_logs, seine_stored, tmp_path):
    outcome = import_logs(tmp_path / "a.gpkg", seine_logs, "Europe/Paris", scheduler=scheduler)
    assert "180 bad checksum" in outcome.notes[0]
    assert contents(tmp_path / "a.gpkg", with_fid=True) == contents(seine_stored, with_fid=True)


def test_another_release_on_the_workers(scheduler, crowds, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "FORMAT", 99)
    with pytest.raises(InputError, match="the worker has another release"):
        import_logs(tmp_path / "a.gpkg", crowds, scheduler=scheduler)


def test_cancel_frees_the_workers(scheduler, crowds, crowds_stored, tmp_path):
    told = []
    with pytest.raises(Cancelled):
        import_logs(
            tmp_path / "a.gpkg", crowds, "UTC", "auto", lambda *step: told.append(step), lambda: told, scheduler
        )
    import_logs(tmp_path / "a.gpkg", crowds, scheduler=scheduler)
    assert contents(tmp_path / "a.gpkg") == contents(crowds_stored)
    with Client(scheduler, set_as_default=False) as client:
        until(
            lambda: not client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.extensions["queues"].queues))
        )


def test_no_scheduler(crowds, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_S", 0.2)
    with socket.socket() as deaf, pytest.raises(InputError, match="no Dask scheduler answers"):
        deaf.bind(("127.0.0.1", 0))
        import_logs(tmp_path / "a.gpkg", crowds, scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert list(tmp_path.iterdir()) == []
