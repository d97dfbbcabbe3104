import pytest

from core.formats.reading import ReadError, Report
from core.formats.text import clean, decode_text

TEXTS = {
    "cp1252": [
        "Vérifier les freins",
        "Graisser l’essieu",
        "Größe prüfen",
        "Öl",
        "créé à 20 °C",
        "Inspeção",
        "3 µm, ½ turn",
    ],
    "gbk": ["拆下前轮", "清洗轴承；检查", "涂漆烘干", "加油", "检查APU进气口"],
    "cp1251": ["Снять крышку", "Проверка масла и фильтра"],
    "cp1250": ["Wymień łożysko, sprawdź złącze"],
    "cp932": ["カバーを外す", "オイルの点検"],
    "cp949": ["덮개를 열고 기름을 교환한 다음 점검하십시오"],
    "cp950": ["拆下前輪並檢查發動機"],
}


@pytest.mark.parametrize(("encoding", "text"), [(name, text) for name, texts in TEXTS.items() for text in texts])
def test_a_code_page_is_recognised_from_one_name_and_the_guess_is_told(encoding, text):
    report, content = Report(), f"ID,Task\n1,{text}\n"
    assert decode_text(content.encode(encoding), report) == content
    assert "choose another encoding" in report.notes[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_guess(encoding):
    report, content = Report(), "ID,Task\n1,Vérifier 前轮\n"
    assert decode_text(content.encode(encoding), report) == content
    assert not report.notes


def test_one_stray_byte_does_not_turn_utf8_into_a_code_page():
    with pytest.raises(ReadError, match=r"Line 2 .*0xe9.*--encoding"):
        decode_text("Größe\n".encode() + b"caf\xe9", Report())


def test_the_chosen_encoding_wins_over_the_guess():
    assert decode_text("Přední část".encode("cp1250"), Report(), "cp1250") == "Přední část"


@pytest.mark.parametrize("name", ["klingon", "hex", "a\0b"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(ReadError, match="not known"):
        decode_text(b"abc", Report(), name)


def test_cleaning_removes_only_what_cannot_be_seen():
    assert clean("\ufeff De\u0301poser\xa0le\x00 capot\u200b\r\n👨\u200d🔧 ") == "Déposer le capot\n👨\u200d🔧"
