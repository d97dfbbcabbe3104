from hypothesis import given, settings
from hypothesis import strategies as st

from gui.editors.fields.cells import block_text, parse_block


def test_excels_clipboard_text_is_read():
    assert parse_block('a\t"two\nlines"\r\n\t3" pipe\r\n') == [["a", "two\nlines"], ["", '3" pipe']]
    assert parse_block('"A" check\t1\n') == [['"A" check', "1"]]


def test_a_name_never_reaches_a_spreadsheet_as_a_formula():
    assert block_text([["=1+1", "plain"]]) == "'=1+1\tplain\n"


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(st.lists(st.lists(st.text("a'=\"\t\n ", max_size=4), min_size=1, max_size=3), max_size=3))
def test_a_copied_block_pastes_back_the_same(block):
    assert parse_block(block_text(block)) == block
