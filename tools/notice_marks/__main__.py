"""Write symbols/notice/.

    python -m tools.notice_marks

resources/portrayal/notice-marks.csv says which sign each value of `catnmk` gets.
"""

from __future__ import annotations

import argparse
from pathlib import Path

from tools.notice_marks.signs import all_signs

FOLDER = Path(__file__).resolve().parents[2] / "symbols" / "notice"


def write_signs(folder: Path) -> int:
    """Write every sign, remove drawings that are no longer made, and return the number of signs."""
    signs = all_signs()
    folder.mkdir(parents=True, exist_ok=True)
    for path in folder.glob("*.svg"):
        if path.stem not in signs:
            path.unlink()
    for name, sign in signs.items():
        (folder / f"{name}.svg").write_bytes(sign.svg().encode())
    return len(signs)


if __name__ == "__main__":
    argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter).parse_args()
    print(f"{write_signs(FOLDER)} signs in {FOLDER}")
