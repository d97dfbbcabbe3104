"""The manual's pages, their order, and which of them tells of each page of the window."""

import re
from pathlib import Path
from typing import NamedTuple

import resources
from core.model.language import CHINESE, phrase, spoken, tr

FOLDER = resources.FOLDER.parent / "docs"
FIRST, CHINESE_GUIDE = "first-plan", "guide.zh"
ABOUT_PAGE = {
    phrase("Tasks"): "tasks",
    phrase("Network"): "network",
    phrase("People"): "people",
    phrase("Shifts"): "shifts",
    phrase("Schedule"): "schedule",
    phrase("Roster"): "roster",
    phrase("Compare"): "explaining",
    phrase("Trade-offs"): "trade-offs",
    phrase("Costs"): "trade-offs",
    phrase("Crew size"): "crew-size",
    phrase("Programme"): "training",
    phrase("Training"): "training",
}
# Any other page comes after these.
_ORDER = (
    FIRST,
    *ABOUT_PAGE.values(),
    "running-the-shift",
    "printing",
    "import-export",
    "safety",
    "install",
    "language",
)


class Chapter(NamedTuple):
    path: Path
    text: str

    @property
    def title(self) -> str:
        return self.text.partition("\n")[0].lstrip("# ")


def chapters() -> list[Chapter]:
    order = (CHINESE_GUIDE, *_ORDER) if spoken() == CHINESE else _ORDER
    paths = sorted(FOLDER.glob("*.md"), key=lambda path: ((*order, path.stem).index(path.stem), path.stem))
    return [Chapter(path, path.read_text("utf-8")) for path in paths]


def place_for(page: str) -> tuple[Path, str]:
    """The file and the heading for a page of the window, or for none. The Chinese guide has a heading for each."""
    if spoken() == CHINESE:
        return FOLDER / f"{CHINESE_GUIDE}.md", anchor_of(tr(page))
    return FOLDER / f"{ABOUT_PAGE.get(page, FIRST)}.md", ""


def anchor_of(heading: str) -> str:
    """What follows "#" in a link to a heading."""
    return re.sub(r"[^\w -]", "", heading.strip().lower()).replace(" ", "-")
