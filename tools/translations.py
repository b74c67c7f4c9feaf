"""Keep Qt's translation files in resources/translations/ in step with the source. See docs/reference/languages.md.

python -m tools.translations update        add the new texts, and drop those that are gone
python -m tools.translations missing       print what is not translated, as lines of JSON to fill in
python -m tools.translations merge FILE    update, and take in such lines
python -m tools.translations release       make the .qm files that a checkout runs with
"""

from __future__ import annotations

import ast
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from inland_ecdis.base.bundled import PACKAGE, RESOURCES, table
from inland_ecdis.base.language import CONTEXT, places

FOLDER = RESOURCES / "translations"
# What `language.translated` is given: the tables and their columns.
_TABLES = {
    "ais-codes.csv": "words",
    "sources.csv": "area",
    "catalogue/classes.csv": "name",
    "catalogue/attributes.csv": "name",
    "catalogue/values.csv": "name",
}
_NO_WORDS = ("eri_imo_type", "weather_unit")  # kinds of AIS code that stand for numbers and units
_QT_PROGRAMS = ("/usr/lib/qt5/bin", "/usr/lib/qt6/bin")  # Debian's lrelease on PATH is only a chooser


class Text(NamedTuple):
    english: str
    meaning: str = ""


class Translation(NamedTuple):
    words: str = ""
    finished: bool = False
    remark: str = ""  # Linguist's "translator comment"


def is_tr(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) == "tr"


def texts_in(source: str, name: str) -> Iterator[Text]:
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call) and is_tr(node)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        given = [*call.args, *(keyword.value for keyword in call.keywords)]
        literals = [each.value for each in given if isinstance(each, ast.Constant) and isinstance(each.value, str)]
        if not call.args or len(literals) < len(given):
            raise ValueError(f"{name}:{call.lineno}: tr takes only plain literals")
        yield Text(*literals)


def texts() -> dict[Text, str]:
    """Each text, and the first file that has it."""
    found: dict[Text, str] = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        name = path.relative_to(PACKAGE).as_posix()
        for text in texts_in(path.read_text(encoding="utf-8"), name):
            found.setdefault(text, name)
    for name, column in _TABLES.items():
        for row in table(name):
            if row.get("table") not in _NO_WORDS and any(each.isalpha() for each in row[column]):
                found.setdefault(Text(row[column]), name)
    return found


def files(folder: Path = FOLDER) -> dict[str, Path]:
    """By language."""
    return {path.stem.removeprefix("inland_ecdis_"): path for path in sorted(folder.glob("inland_ecdis_*.ts"))}


def read(path: Path) -> dict[Text, Translation]:
    if not path.stat().st_size:  # a new language
        return {}
    return {
        Text(message.findtext("source", ""), message.findtext("comment", "")): Translation(
            message.findtext("translation", ""),
            bool(message.findtext("translation")) and message.find("translation[@type]") is None,
            message.findtext("translatorcomment", ""),
        )
        for message in ElementTree.parse(path).iter("message")
    }


def _write(path: Path, language: str, translations: dict[Text, Translation]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in sorted(translations, key=lambda text: (text.english.casefold(), text)):
        words, finished, remark = translations[text]
        message = ElementTree.SubElement(context, "message")
        for tag, content in (("source", text.english), ("comment", text.meaning), ("translatorcomment", remark)):
            if content:
                ElementTree.SubElement(message, tag).text = content
        ElementTree.SubElement(message, "translation", {} if finished else {"type": "unfinished"}).text = words
    ElementTree.indent(context, "    ")
    root.text = context.tail = "\n"  # as Linguist lays it out
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def update(wanted: dict[Text, str], lines: str = "", folder: Path = FOLDER) -> None:
    """`lines` are those of `missing`, filled in. They also replace what is translated already."""
    languages = {language: read(path) for language, path in files(folder).items()}
    for line in filter(str.strip, lines.splitlines()):
        row = json.loads(line)
        text = Text(row["en"], row.get("meaning", ""))
        if text not in wanted:
            raise ValueError(f"The source has no such text: {line}")
        for language in filter(row.get, languages):
            if places(row[language]) != places(text.english):
                raise ValueError(f"The places in braces differ between en and {language}: {line}")
            languages[language][text] = Translation(row[language], finished=True)
    for language, path in files(folder).items():
        _write(path, language, {text: languages[language].get(text, Translation()) for text in wanted})


def missing(wanted: dict[Text, str], folder: Path = FOLDER) -> Iterator[str]:
    languages = {language: read(path) for language, path in files(folder).items()}
    for text, name in wanted.items():
        lacking = {language: "" for language, has in languages.items() if not has.get(text, Translation()).finished}
        if lacking:
            meaning = {"meaning": text.meaning} if text.meaning else {}
            yield json.dumps({"in": name, "en": text.english, **meaning, **lacking}, ensure_ascii=False)


def qt_program(name: str) -> str:
    program = shutil.which(name, path=os.pathsep.join([*_QT_PROGRAMS, *os.get_exec_path()]))
    if not program:
        raise FileNotFoundError(f"Qt's {name} is missing. On Debian, install qttools5-dev-tools.")
    return program


def release(target: Path) -> list[Path]:
    made = {path: target / f"{path.stem}.qm" for path in files().values()}
    for source, compiled in made.items():
        subprocess.run([qt_program("lrelease"), "-silent", "-nounfinished", source, "-qm", compiled], check=True)
    return list(made.values())


def main(words: list[str]) -> None:
    if words == ["update"]:
        update(texts())
    elif words == ["missing"]:
        sys.stdout.writelines(f"{line}\n" for line in missing(texts()))
    elif len(words) == 2 and words[0] == "merge":
        update(texts(), Path(words[1]).read_text(encoding="utf-8-sig"))
    elif words == ["release"]:
        release(FOLDER)
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (OSError, ValueError) as error:
        sys.exit(str(error))
