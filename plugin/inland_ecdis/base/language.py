"""The user's language. The lower folders know no Qt, so the plugin hands Qt's translation to them here."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import cache
from string import Formatter

CONTEXT = "InlandEcdis"  # the one context of the translation files

Translate = Callable[[str, str], str]

_translate: Translate | None = None


def tr(text: str, meaning: str = "") -> str:
    """Translates a text. Values go in afterwards, by `format`.

    Both arguments must be plain literals, for the translation files are made from the source.
    `meaning` tells apart two uses of one English word, such as a lock's "Status" and a vessel's.
    """
    translate = _translate  # another thread may unload the plugin
    return translate(text, meaning) if translate else text


def translated(english: str) -> str:
    """Translates words that are no literal, but come from a table in resources/ or from the chart library."""
    translate = _translate
    return translate(english, "") if translate else english


def use(translate: Translate | None) -> None:
    """Sets the translation. Call it before the modules that hold texts are imported.

    Without it, as on the command line, all is English. So is a text for which `translate` gives nothing, or something
    that `format` might fail on.
    """
    global _translate
    _translate = _guarded(translate) if translate else None


def _guarded(translate: Translate) -> Translate:
    @cache
    def guarded(text: str, meaning: str) -> str:
        translation = translate(text, meaning)
        return translation if translation and places(translation) == places(text) else text

    return guarded


def places(text: str) -> set[tuple[str | None, ...]] | None:
    """The name, format and conversion of each place such as `{depth:.1f}`. None if the braces do not pair."""
    try:
        return {place[1:] for place in Formatter().parse(text) if place[1] is not None}
    except ValueError:
        return None


def capital(text: str) -> str:
    """Capitalises the first letter. Unlike `str.capitalize`, this leaves German nouns their capitals."""
    return text[:1].upper() + text[1:]


def folded(text: str) -> str:
    """The text without case and accents."""
    if text.isascii():
        return text.lower()
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char))


def grouped(number: float) -> str:
    """25,000 in English. Elsewhere that comma would be read as the decimal sign, so it is a space."""
    return f"{number:,.0f}".replace(",", "\u00a0" if _translate else ",")
