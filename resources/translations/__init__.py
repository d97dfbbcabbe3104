"""The Chinese catalogue. `python -m resources.translations.update` brings it up to date; see docs/language.md."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
CATALOGUE = FOLDER / "shiftwright_zh_CN.ts"
COMPILED = CATALOGUE.with_suffix(".qm")
CONTEXT = "Shiftwright"
