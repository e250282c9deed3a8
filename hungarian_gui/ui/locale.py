"""The user's way of writing numbers."""

from PySide6.QtCore import QLocale

from hungarian_gui.plan.formats import Marks


def user_marks() -> Marks:
    locale = QLocale()
    if locale.decimalPoint() == ",":
        return Marks(",", locale.groupSeparator())
    return Marks(".", locale.groupSeparator() if locale.decimalPoint() == "." else ",")
