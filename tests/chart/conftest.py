import subprocess

import pytest

from inland_ecdis.chart.library import Library


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path / "library" / "charts.gpkg")


@pytest.fixture
def workers(monkeypatch):
    """The processes that are started from now on."""
    started = []

    class Watched(subprocess.Popen):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Watched)
    return started
