from gui.views.text_table import TextTable


def test_text_that_may_be_cut_short_can_be_read_in_full_in_a_tooltip(qtbot):
    table, grades = TextTable("Builds"), "Omar: Hydraulics (Fitter); " * 9 + "Hana: Wiring (Expert)"
    qtbot.addWidget(table)
    table.fill(("Build", "New grades"), [("4", grades)], right={0}, wide=1)
    assert grades in table.item(0, 1).toolTip()
