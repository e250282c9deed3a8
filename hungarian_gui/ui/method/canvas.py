"""Shows a picture as large as fits, and scrolls it when it would be too small to read."""

from html import escape

from PySide6.QtCore import QEvent, QPointF, QSizeF
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent, QTransform
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from hungarian_gui.ui.method.picture import TYPE_SIZE, Picture, screen_inks

_MARGIN = 8


class Canvas(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self._whole = False
        self._scale = 1.0
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setSingleStep(24)

    def show_picture(self, picture: Picture, whole: bool) -> None:
        """`whole` shrinks it as far as it takes to do without scrolling."""
        self.picture, self._whole = picture, whole
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.picture:
            return
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(self._placement(self.picture))
            corner = QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
            self.picture.paint(painter, screen_inks(self.palette()), corner / self._scale)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self.picture:
            point = self._placement(self.picture).inverted()[0].map(QPointF(event.pos()))
            tip = self.picture.tip(point)
            QToolTip.showText(event.globalPos(), tip and f"<qt>{escape(tip)}</qt>", self)
            return True
        return super().viewportEvent(event)

    def _fit(self) -> None:
        if not self.picture:
            return
        size, room = self.picture.size, self.maximumViewportSize()
        natural = self.fontInfo().pixelSize() / TYPE_SIZE
        fitting = min(
            (room.width() - 2 * _MARGIN) / size.width(),
            (room.height() - 2 * _MARGIN) / size.height(),
        )
        self._scale = min(max(fitting, 0.05 if self._whole else 0.85 * natural), 1.5 * natural)
        spare, view = self._spare(self.picture), self.viewport()
        self.horizontalScrollBar().setRange(0, max(0, round(-spare.width())))
        self.horizontalScrollBar().setPageStep(view.width())
        self.verticalScrollBar().setRange(0, max(0, round(-spare.height())))
        self.verticalScrollBar().setPageStep(view.height())
        view.update()

    def _spare(self, picture: Picture) -> QSizeF:
        return QSizeF(self.viewport().size()) - picture.size * self._scale

    def _placement(self, picture: Picture) -> QTransform:
        spare = self._spare(picture)
        x = max(spare.width() / 2, 0) - self.horizontalScrollBar().value()
        y = max(spare.height() / 2, 0) - self.verticalScrollBar().value()
        return QTransform(self._scale, 0, 0, self._scale, x, y)
