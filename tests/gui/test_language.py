"""The catalogue is whole, nothing escapes it, and Chinese can be typed, exported and printed."""

import os
import re
import subprocess
import sys
from datetime import date, datetime, time
from itertools import combinations
from string import Formatter

import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import QLocale, QProcess, Qt, QTranslator
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

import resources
from core.formats.files import read_plan
from core.formats.planfile import save_plan
from core.model import notation, words
from core.model.language import CHINESE, ENGLISH, tr, tr_n
from core.model.notation.clock import parse_clock, parse_dates, parse_weekdays, show_date, show_weekdays
from core.model.patterns import new_plan
from core.model.plan import WEEKDAYS, Link, Need
from gui import language, settings
from gui.examples import read_example
from gui.language_menu import LanguageMenu
from resources.translations import COMPILED, CONTEXT
from resources.translations.marked import PROGRAM, all_messages, sources
from resources.translations.update import read_catalogue
from tests.support.small_week import small_week
from tests.support.unmarked import unmarked

UPDATE = "run: python -m resources.translations.update"
NEAR = datetime(2027, 1, 4, 8)
# These hold no text for the user, but names of arrays, style rules, and a workbook's headings in both languages.
WORDLESS = ("core/engine/", "gui/stylesheet.py", "core/formats/tables/columns.py", "core/formats/tables/titles.py")
# Here a single word is the name of an element or a table in the file.
TAGGED = ("core/formats/msproject/", "core/formats/primavera/")


@pytest.fixture
def chinese():
    """Only for modules that are imported already, since a table keeps the language that it was built in."""
    language.load(CHINESE)
    yield
    language.load(ENGLISH)


def python(*arguments):
    environment = os.environ | {"PYTHONUTF8": "1"}
    done = subprocess.run([sys.executable, *arguments], cwd=PROGRAM, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().splitlines()


def places(text):
    """A date may give its month by number."""
    return {(name.removesuffix("_number"), form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def test_the_catalogue_translates_what_the_source_marks_and_nothing_else():
    catalogue = read_catalogue()
    assert all_messages() ^ set(catalogue) == set(), UPDATE
    assert [message.text for message, translation in catalogue.items() if not translation] == []


def test_translations_keep_their_placeholders_and_menu_letters():
    for message, translation in read_catalogue().items():
        assert places(translation) == places(message.text), message.text
        assert translation.count("&") == message.text.count("&"), message.text


def test_the_compiled_catalogue_is_up_to_date():
    """By what it says, since another version of lrelease may write other bytes."""
    compiled = QTranslator()
    assert compiled.load(str(COMPILED))
    for (text, meaning, plural), translation in read_catalogue().items():
        assert compiled.translate(CONTEXT, text, meaning, 2 if plural else -1) == translation, UPDATE


def test_no_text_for_the_user_is_left_unmarked():
    found = []
    for path in sources():
        name = path.relative_to(PROGRAM).as_posix()
        for node in () if name.startswith(WORDLESS) else unmarked(path.read_text("utf-8")):
            if not (name.startswith(TAGGED) and re.fullmatch(r"\w+", getattr(node, "value", " "))):
                found.append(f"{name}:{node.lineno}")
    assert found == [], "mark it with tr(), or end its line with: # not shown"


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ('label("Save")', 1),
        ('f"{task} is late"', 1),
        ('ask(self, "Drop it?") is None', 1),
        ('tr("It is {state}.", state="too late")', 1),
        ('action(self, "Delete", run, "", "Delete")', 1),
        ('tr("It is {state}.", state=state)', 0),
        ('raise ValueError("for a programmer")', 0),
    ],
)
def test_unmarked_text_is_told_from_keys(source, count):
    assert len(list(unmarked(source))) == count


def test_nothing_is_worded_before_the_language_is_chosen():
    spy = "from core.model.language import speak; speak('en', lambda text, *_: print(text))"
    assert python("-c", f"{spy}; import main, core.cli.app, installer.qt_libraries, gui.language") == []


def test_a_tour_in_chinese_meets_no_english():
    if not language.has_chinese_font():
        pytest.skip(language.NO_FONT)
    *english, extent = python("-m", "tests.support.tour")
    assert english == []
    assert int(extent.split()[0]) > 50


def test_meanings_plurals_and_dates(chinese):
    assert (tr("Now"), tr("Now", "the time"), tr("no such text")) == ("现为", "现在", "no such text")
    assert words.counted(1, "task") + words.counted(1200, "person", "people") == "1 道工序1,200 人"
    assert tr_n("{n} odd thing", "{n} odd things", 1) == "1 odd thing"
    assert words.moment_text(datetime(2027, 1, 5, 14), year=True) == "2027年1月5日 周二 14:00"
    assert words.duration_text(90) == "1 小时 30 分"


def test_what_is_shown_in_chinese_reads_back(chinese):
    for minutes in (0, 5, 60, 90, 6001):
        assert notation.parse_duration(words.duration_text(minutes)) == minutes
    for moment in (datetime(2027, month, day, 9, 5) for month in range(1, 13) for day in (1, 12, 28)):
        for day_first in (True, False):
            assert notation.parse_moment(notation.show_moment(moment), NEAR, day_first=day_first) == moment
            assert parse_dates(show_date(moment), NEAR, day_first) == (moment.date(),)
    for days in (days for count in range(7) for days in combinations(WEEKDAYS, count)):
        assert parse_weekdays(show_weekdays(days)) == days
    link, needs = Link(source="7", target="8", lag=720, elapsed=True), (Need(skill="钳工", count=2, level=3),)
    assert notation.parse_predecessors(notation.show_predecessors([link]), {"7": "7"}.get)[0].link_to("8") == link
    assert notation.parse_needs(notation.show_needs(needs)) == needs


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1月5日 14:00", datetime(2027, 1, 5, 14)),
        ("2月1号下午2点半", datetime(2027, 2, 1, 14, 30)),
        ("周三 6点", datetime(2027, 1, 6, 6)),
        ("星期天晚上8点15分", datetime(2027, 1, 10, 20, 15)),
        ("２０２８年１１月２日", datetime(2028, 11, 2)),
    ],
)
def test_chinese_moments_can_be_typed_in_either_language(typed, meant):
    assert notation.parse_moment(typed, NEAR) == meant


def test_chinese_clocks_and_days_can_be_typed():
    assert (parse_clock("下午2点"), parse_clock("6点半")) == (time(14), time(6, 30))
    assert parse_weekdays("周一至周五") == parse_weekdays("工作日") == WEEKDAYS[:5]
    assert parse_weekdays("周一、周三") == ("mon", "wed")
    with pytest.raises(notation.NotationError):
        notation.parse_moment("13月5日", NEAR)


def test_an_example_in_chinese_differs_only_in_its_words(chinese):
    path = resources.examples()[0]
    english, translated = read_plan(path), read_example(path)
    assert translated.links == english.links
    for one, other in zip(english.tasks, translated.tasks, strict=True):
        assert not other.name.isascii()
        assert replace(other, name=one.name, package=one.package, notes=one.notes) == one


def test_print_speaks_chinese_only_when_asked(tmp_path):
    if not language.has_chinese_font():
        pytest.skip(language.NO_FONT)
    save_plan(small_week(), tmp_path / "p.shiftplan")
    command = f"import main, sys; sys.argv[1:] = ['print', r'{tmp_path}/p.shiftplan', '--out', r'{tmp_path}/r.pdf'"
    python("-c", f"{command}, '--language', 'zh']; sys.exit(main.main())")
    text = PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
    assert "排班表" in text and "Roster" not in text


@pytest.mark.parametrize(("system", "meant"), [("zh_CN", CHINESE), ("zh_TW", CHINESE), ("de_DE", ENGLISH)])
def test_the_language_follows_the_system(system, meant, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert language.of_system() == meant


def test_a_cell_takes_text_from_an_input_method(window, qtbot):
    window.files.new()
    composing, chosen = QInputMethodEvent("fangyou", []), QInputMethodEvent()
    chosen.setCommitString("放油")
    assert QApplication.focusWidget().testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    for event in (composing, chosen):
        QApplication.sendEvent(QApplication.focusWidget(), event)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    assert [task.name for task in window.document.plan.tasks] == ["放油"]


def test_every_page_fits_a_small_screen_at_150_percent(window):
    """1366 x 768 is then 911 x 512, less a title bar and a task bar."""
    window.files.open_copy(resources.FOLDER / "examples" / "training-programme.shiftplan")
    window.resize(911, 450)
    rail = window.workspace.rail
    for title, each in window.workspace.page_actions.items():
        if each.isVisible():
            window.workspace.show_page(title)
            QApplication.processEvents()
            assert window.size().toTuple() == (911, 450) and rail.widgetForAction(each).isVisible(), title


@pytest.fixture
def choose_chinese(window, monkeypatch):
    started = []
    monkeypatch.setattr(language, "has_chinese_font", lambda: True)
    monkeypatch.setattr(QProcess, "startDetached", lambda _program, arguments: started.append(arguments))
    window.files.new()
    window.document.edit("Rename", replace(new_plan(date(2027, 1, 4)), name="Week 1"))
    return lambda: window.findChild(LanguageMenu).actions()[-1].trigger() or started


def test_a_change_of_language_saves_the_work_and_opens_it_again(choose_chinese, boxes, choose_file, tmp_path):
    boxes.answers = ["Restart now", "Save"]
    choose_file(path := tmp_path / "week.shiftplan")
    assert [arguments[-1] for arguments in choose_chinese()] == [str(path)]
    assert (settings.wanted_language(), read_plan(path).name) == (CHINESE, "Week 1")


def test_cancelling_the_save_keeps_the_window_and_the_choice(choose_chinese, boxes, window):
    boxes.answers = ["Restart now"]
    assert choose_chinese() == []
    assert window.isVisible() and settings.wanted_language() == CHINESE


def test_without_a_font_the_package_is_named(choose_chinese, boxes, monkeypatch):
    monkeypatch.setattr(language, "has_chinese_font", lambda: False)
    assert choose_chinese() == []
    assert "fonts-noto-cjk" in boxes.shown[-1] and settings.wanted_language() == ""
