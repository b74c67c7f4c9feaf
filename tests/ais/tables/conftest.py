"""Reads an invented file as `decode` does."""

import json

import pytest

from inland_ecdis.cli.main import main


@pytest.fixture
def decode(tmp_path, capsys):
    """Gives the reports and what was said on standard error. A refusal gives no reports."""

    def of(content, *options):
        path = tmp_path / "given"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status = main(["decode", str(path), *options])
        out, err = capsys.readouterr()
        assert status == 0 or "inland-ecdis: " in err
        return [json.loads(line) for line in out.splitlines()], err

    return of
