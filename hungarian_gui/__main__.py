"""`python -m hungarian_gui` opens the window."""

import sys

if __name__ == "__main__":
    from hungarian_gui.ui.app import main

    sys.exit(main())
