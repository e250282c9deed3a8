"""The bundle's entry point, which is the window or the command by the name it was started as."""

import multiprocessing
import sys
from pathlib import Path

if __name__ == "__main__":
    multiprocessing.freeze_support()
    if Path(sys.executable).stem == "hungarian":
        from hungarian_gui.cli import main
    else:
        from hungarian_gui.ui.app import main
    sys.exit(main())
