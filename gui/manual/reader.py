"""One page of Markdown, with its pictures fitted to the width and its links at work."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from gui import theme
from gui.manual.contents import anchor_of

MARGIN = 20


class Reader(QTextBrowser):
    # A link was clicked: the file and the anchor.
    followed = Signal(Path, str)

    def __init__(self) -> None:
        super().__init__()
        self.path = Path()
        self._pictures: list[tuple[int, QImage]] = []
        self.setOpenLinks(False)
        self.setFrameShape(self.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.anchorClicked.connect(self._follow)

    def show_file(self, path: Path, anchor: str = "") -> None:
        self.path = path
        self.setSearchPaths([str(path.parent)])
        self.document().setMarkdown(path.read_text("utf-8"))
        self.document().setDocumentMargin(MARGIN)
        self._space_out()
        self._pictures = list(self._find_pictures())
        self._fit_pictures()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel())
        heading = next((block for block in headings if anchor_of(block.text()) == anchor), None)
        top = self.document().documentLayout().blockBoundingRect(heading).top() - MARGIN / 2 if heading else 0
        self.document().size()  # lays all of it out, so that the scroll bar reaches that far
        self.verticalScrollBar().setValue(round(top))

    def find_next(self, words: str) -> bool:
        return bool(words) and self.find(words)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _follow(self, link: QUrl) -> None:
        target = (self.path.parent / link.path()).resolve() if link.path() else self.path
        if link.scheme():
            QDesktopServices.openUrl(link)
        elif target.suffix == ".md" and target.is_file():
            self.followed.emit(target, link.fragment())
        elif target.exists():
            QDesktopServices.openUrl(QUrl.fromLocalFile(target))

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _space_out(self) -> None:
        """Qt sets Markdown tightly, and lets a long line of code widen the whole page."""
        colors = theme.colors()
        for block in self._blocks():
            cursor, form = QTextCursor(block), block.blockFormat()
            if form.headingLevel():
                form.setTopMargin(MARGIN)
                form.setBottomMargin(MARGIN / 3)
            elif form.hasProperty(QTextFormat.Property.BlockCodeLanguage):
                form.setNonBreakableLines(False)
                form.setBackground(QColor(colors.shade))
            cursor.setBlockFormat(form)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(5)
                look.setBorderBrush(QColor(colors.border))
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setTopMargin(6)
                look.setBottomMargin(6)
                table.setFormat(look)

    def _find_pictures(self) -> Iterator[tuple[int, QImage]]:
        for block in self._blocks():
            for part in block.textFormats():
                if part.format.isImageFormat():
                    picture = QImage(self.path.parent / part.format.toImageFormat().name())
                    yield block.position() + part.start, picture.convertToFormat(QImage.Format.Format_RGB32)

    def _fit_pictures(self) -> None:
        """Scaled here, because the text's own scaling makes small print unreadable."""
        room, ratio = self.viewport().width() - 2 * MARGIN, self.devicePixelRatio()
        for position, picture in self._pictures:
            if picture.isNull() or room <= 0:
                continue
            cursor = QTextCursor(self.document())
            cursor.setPosition(position)
            cursor.setPosition(position + 1, QTextCursor.MoveMode.KeepAnchor)
            form, width = cursor.charFormat().toImageFormat(), min(room, picture.width())
            fitted = picture.scaledToWidth(round(width * ratio), Qt.TransformationMode.SmoothTransformation)
            fitted.setDevicePixelRatio(ratio)
            self.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(form.name()), fitted)
            form.setWidth(width)
            cursor.setCharFormat(form)
