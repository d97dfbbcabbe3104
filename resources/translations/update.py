"""Adds new text to the catalogue, drops what the source no longer holds, and compiles it."""

import subprocess
import sys
import sysconfig
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from resources.translations import CATALOGUE, COMPILED, CONTEXT
from resources.translations.marked import Message, all_messages


def main() -> int:
    known = read_catalogue()
    translations = {message: known.get(message, "") for message in all_messages()}
    write_catalogue(translations)
    compile_catalogue()
    missing = sorted(message.text for message, translation in translations.items() if not translation)
    print(*missing, f"{len(missing)} of {len(translations)} messages in {CATALOGUE.name} need a translation.", sep="\n")
    return int(bool(missing))


def read_catalogue() -> dict[Message, str]:
    """What Qt Linguist marks as unfinished counts as not translated."""
    found = {}
    for entry in ElementTree.parse(CATALOGUE).iter("message"):
        message = Message(entry.findtext("source", ""), entry.findtext("comment", ""), entry.get("numerus") == "yes")
        text = entry.findtext("translation/numerusform" if message.plural else "translation", "")
        found[message] = text if entry.find("translation[@type]") is None else ""
    return found


def write_catalogue(translations: Mapping[Message, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="zh_CN" sourcelanguage="en"><context><name>{CONTEXT}</name>',
        *(_entry(message, text) for message, text in sorted(translations.items())),
        "</context></TS>\n",
    ]
    CATALOGUE.write_bytes("\n".join(lines).encode())


def compile_catalogue() -> None:
    tool = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([tool, "-silent", CATALOGUE, "-qm", COMPILED], check=True)


def _entry(message: Message, translation: str) -> str:
    """One line for each message."""
    source, meaning, text = (escape(each, {"\n": "&#10;"}) for each in (message.text, message.meaning, translation))
    opening = '<message numerus="yes">' if message.plural else "<message>"
    comment = f"<comment>{meaning}</comment>" if meaning else ""
    state = "" if translation else ' type="unfinished"'
    text = f"<numerusform>{text}</numerusform>" if message.plural else text
    return f"{opening}<source>{source}</source>{comment}<translation{state}>{text}</translation></message>"


if __name__ == "__main__":
    sys.exit(main())
