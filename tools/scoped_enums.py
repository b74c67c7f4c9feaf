"""Find enum values that are named without their enum, such as Qt.AlignLeft. PyQt6, and so QGIS 4, has none.

python -m tools.scoped_enums FOLDER
"""

from __future__ import annotations

import ast
import enum
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path


def unscoped(source: str) -> Iterator[tuple[int, str]]:
    """The line and the words, by what the installed Qt and QGIS say each name is."""
    nodes = list(ast.walk(ast.parse(source)))
    imports = [each for each in nodes if isinstance(each, ast.ImportFrom) and (each.module or "").startswith("qgis.")]
    classes = {
        name.asname or name.name: getattr(importlib.import_module(each.module or ""), name.name, None)
        for each in imports
        for name in each.names
        if name.name.startswith("Q")
    }
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in classes:
            value = getattr(classes[node.value.id], node.attr, None)
            if isinstance(value, (int, enum.Enum)) and type(value) not in (int, bool):
                yield node.lineno, f"{node.value.id}.{node.attr} needs its enum, {type(value).__name__}"


if __name__ == "__main__":
    found = [
        f"{path}:{line}: {words}"
        for path in sorted(Path(sys.argv[1]).rglob("*.py"))
        for line, words in unscoped(path.read_text(encoding="utf-8"))
    ]
    sys.exit("\n".join(found) or 0)
