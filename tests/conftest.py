"""Lets the window's tests run with no display."""

import os

os.environ["QT_QPA_PLATFORM"] = "offscreen"
