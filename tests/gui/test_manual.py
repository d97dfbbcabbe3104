"""F1 opens the manual at the right page, and its links, pictures and search work."""

import re

import pytest
from PySide6.QtCore import Qt, QUrl

from core.model.language import CHINESE, ENGLISH
from gui import language
from gui.manual.contents import ABOUT_PAGE, FOLDER, anchor_of, chapters, place_for
from gui.manual.window import Manual
from gui.page_table import PAGES


def anchors(path):
    return {anchor_of(heading) for heading in re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)}


@pytest.fixture
def press_f1(window, qtbot):
    def press():
        qtbot.keyClick(window, Qt.Key.Key_F1)
        return window.findChild(Manual)

    yield press
    window.findChild(Manual).close()


def test_f1_opens_at_the_page_on_show(window, press_f1):
    window.files.new()
    window.workspace.show_page("Shifts")
    manual = press_f1()
    assert manual.isVisible() and manual.reader.path.name == "shifts.md"
    assert manual.reader.toPlainText().startswith(manual.contents.currentItem().text())


def test_links_lead_on_and_back(press_f1):
    manual = press_f1()
    assert manual.reader.path.name == "first-plan.md" and not manual.back.isEnabled()
    assert manual.reader.horizontalScrollBar().maximum() == 0, "its picture is wider than the page"
    manual.reader.anchorClicked.emit(QUrl("architecture.md#limits-of-the-search"))
    assert manual.reader.path.name == "architecture.md" and manual.reader.verticalScrollBar().value() > 0
    manual.back.trigger()
    assert manual.reader.path.name == "first-plan.md"


def test_search_narrows_the_contents_and_finds_the_words(press_f1, qtbot):
    manual = press_f1()
    qtbot.keyClicks(manual.search, "import-linter holds")
    assert [each.title for at, each in enumerate(chapters()) if not manual.contents.isRowHidden(at)] == ["Architecture"]
    qtbot.keyClick(manual.search, Qt.Key.Key_Return)
    assert manual.reader.textCursor().selectedText() == "import-linter holds"


def test_each_page_has_its_place_in_both_languages():
    assert set(ABOUT_PAGE) == {entry.title for entry in PAGES}
    assert all(place_for(page)[0].is_file() for page in ABOUT_PAGE)
    language.load(CHINESE)
    try:
        places = [place_for(page) for page in ABOUT_PAGE]
    finally:
        language.load(ENGLISH)
    assert all(anchor in anchors(path) for path, anchor in places)


def test_no_link_or_picture_is_broken():
    broken = []
    for path in (*FOLDER.glob("*.md"), *FOLDER.parent.glob("README*.md")):
        for link in re.findall(r"\]\((?!\w+:)([^) ]+)\)", path.read_text("utf-8")):
            name, _, anchor = link.partition("#")
            target = path.parent / name if name else path
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{path.name}: {link}")
    assert broken == []
