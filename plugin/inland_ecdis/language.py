"""The user's language. The lower folders know no Qt, so the plugin hands Qt's translation to them here."""

from __future__ import annotations

from collections.abc import Callable

Translate = Callable[[str, str], str]

_translate: Translate | None = None


def tr(text: str, meaning: str = "") -> str:
    """Both must be plain literals, for the translation files are made from the source. Values go in by `format`.

    `meaning` tells apart two uses of one English word, such as a lock's "Status" and a vessel's.
    """
    return _translate(text, meaning) if _translate else text


def use(translate: Translate | None) -> None:
    """Before the modules that hold texts are imported. Without it, as on the command line, all is English."""
    global _translate
    _translate = translate
