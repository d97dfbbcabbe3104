"""Bytes to text, in whatever encoding a file was saved, and text without what cannot be seen."""

import codecs
import re
import unicodedata

from core.formats.reading import Fault, ReadError, Report, cited
from core.model.language import tr

ENCODINGS = {
    "utf-8": tr("Unicode (UTF-8)"),
    "cp1252": tr("Western European"),
    "cp1250": tr("Central European"),
    "cp1251": tr("Cyrillic"),
    "cp1253": tr("Greek"),
    "cp1254": tr("Turkish"),
    "cp1255": tr("Hebrew"),
    "cp1256": tr("Arabic"),
    "cp874": tr("Thai"),
    "gb18030": tr("Simplified Chinese (GBK)"),
    "cp950": tr("Traditional Chinese (Big5)"),
    "cp932": tr("Japanese (Shift JIS)"),
    "cp949": tr("Korean"),
    "mac_roman": tr("Western European (Mac)"),
    "cp850": tr("Western European (DOS)"),
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_WORDS = 2000
_FOREIGN = re.compile(r"[^\x00-\x7f]")
_FOREIGN_WORD = re.compile(r"[A-Za-z]{0,20}[^\x00-\x7f][^\x00-@]{0,30}")
_FOREIGN_BYTES = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][^\x00-\x2f]{0,200}")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_UNSEEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\u200b\u200e\u200f\u202a-\u202e\ufeff\ufffe\uffff\ud800-\udfff]")
_HARD_SPACE = re.compile("[\xa0\u202f\u2007]")

_WESTERN = "À-ÏÑ-ÖØ-Üß-ïñ-öø-üœŒ’‘“”„–—…«»°µ€£¥¢¤×±²³½¼¾§®™©·•ºª¿¡\xa0"
_CENTRAL = "ąćęłńóśźżáčďéěíňřšťúůýžőűöüäôľĺŕăâîşţ"
# What a word in each encoding looks like when it has been read in the right one, the likeliest encoding first.
_NATIVE_WORD = {
    "cp1252": rf"(?!.*[^\x00-\x7f]{{4}})(?!.*[a-z][À-Ü³¿¾][a-z])(?![^\x00-\x7f]{{2,}}$)[\x00-\x7f{_WESTERN}]+",
    "cp1250": rf"(?i)(?=.*[a-z])[\x00-\x7f{_CENTRAL}„”–°]+",
    "cp1251": r"[\x00-@\[-`«»–—№]*(?:[А-ЯЁЄІЇ]+|[А-ЯЁЄІЇ]?[а-яёєії]+)(?:[\x00-@«»–—].*)?|[«»–—№].*",
}


def decode_text(data: bytes, report: Report, chosen: str | None = None, declared: str | None = None) -> str:
    """A byte-order mark wins over the encoding that the user has `chosen`, and that over the one `declared`."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    if declared and re.fullmatch(r"(?i)gb[-_]?(k|2312)", declared):
        declared = "gb18030"
    if encoding := encoding or chosen or declared:
        return _decode_as(data, encoding)
    if _is_mostly_utf8(data):
        return _decode_as(data, "utf-8")
    encoding = _guess(data)
    text = _decode_as(data, encoding)
    sample = _FOREIGN_WORD.search(text)
    report.note(
        tr(
            "The file does not say what encoding it has. It was read as {encoding}, {code}: if {sample} "
            "looks wrong, choose another encoding.",
            encoding=ENCODINGS[encoding],
            code=encoding,
            sample=cited(sample[0] if sample else ""),
        )
    )
    return text


def clean(text: str) -> str:
    """Trimmed, with accents in one form, plain spaces and no control characters."""
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _COLOUR_CODE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    return unicodedata.normalize("NFC", _HARD_SPACE.sub(" ", _UNSEEN.sub("", text))).strip()


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) < len(head) / 8 or min(even, odd) > max(even, odd) / 4:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ReadError(
            Fault(
                tr(
                    "Line {line} holds the byte {byte:#04x}, which does not fit the encoding {encoding}. "
                    "Retype that letter if the rest of the file is in this encoding, or choose another.",
                    line=line,
                    byte=data[error.start],
                    encoding=encoding,
                ),
                question="encoding",
            )
        ) from error
    except (LookupError, ValueError) as error:
        raise ReadError(
            Fault(tr("The encoding {encoding} is not known.", encoding=cited(encoding)), question="encoding")
        ) from error


def _is_mostly_utf8(data: bytes) -> bool:
    """Also true of UTF-8 with a stray byte, which any code page would garble from end to end."""
    try:
        data.decode()
    except UnicodeDecodeError:
        words = b" ".join(_foreign_words(data)).decode(errors="replace")
        broken = words.count("\ufffd")
        western = len(re.findall("[À-ÿ‘-”–—]", words))
        return western >= broken or len(_FOREIGN.findall(words)) > 4 * broken
    return True


def _foreign_words(data: bytes) -> list[bytes]:
    words: dict[bytes, None] = {}
    for found in _FOREIGN_BYTES.finditer(data):
        words[found[0]] = None
        if len(words) == _SAMPLE_WORDS:
            break
    return list(words)


def _guess(data: bytes) -> str:
    """Statistics need long texts, and a task list has few accents, so the usual encodings are tried by rule first."""
    words = _foreign_words(data)
    for encoding in ("cp1252", "cp949", "gb18030", "cp932", "cp1250", "cp1251", "cp950"):
        try:
            read = [word.decode(encoding) for word in words if len(word) < 200]
        except UnicodeDecodeError:
            continue
        if _looks_native(read, encoding):
            return encoding
    from charset_normalizer import from_bytes  # slow to import and seldom needed

    best = from_bytes(b" ".join(words), cp_isolation=list(ENCODINGS)[1:]).best()
    if best is None or best.encoding not in ENCODINGS:
        raise ReadError(Fault(tr("The file's text is in no encoding that could be recognised."), question="encoding"))
    return best.encoding


def _looks_native(words: list[str], encoding: str) -> bool:
    if pattern := _NATIVE_WORD.get(encoding):
        return sum(bool(re.fullmatch(pattern, word)) for word in words) >= 0.9 * len(words)
    letters = set(_FOREIGN.findall("".join(words)))
    if encoding == "cp949":
        # Korean shares its bytes with half of the common Chinese characters: only many syllables tell them apart.
        return len(letters) >= 12 and all("가" <= letter <= "힣" and _fits(letter, "euc_kr") for letter in letters)
    if encoding == "cp932":
        return sum("ぁ" <= letter <= "ヿ" for letter in letters) >= 0.15 * len(letters)
    if encoding == "cp950":
        return sum(letter.encode("cp950", "replace") < b"\xc6\xa0" for letter in letters) >= 0.9 * len(letters)
    return sum(_is_common_chinese(letter) for letter in letters) >= 0.8 * len(letters)


def _fits(letter: str, encoding: str) -> bool:
    return len(letter.encode(encoding, "ignore")) == 2


def _is_common_chinese(letter: str) -> bool:
    """Punctuation, or one of the 3,755 everyday characters of GB 2312."""
    code = letter.encode("gb2312", "ignore")
    return bool(code) and (code[0] <= 0xA3 or 0xB0 <= code[0] <= 0xD7)
