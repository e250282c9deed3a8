"""Finds the icons, examples and manual, in a checkout, a wheel or a bundle."""

from pathlib import Path


def asset(*parts: str) -> Path:
    """The path of a shipped file, named as in the checkout: `asset("resources", "icons")`."""
    package = Path(__file__).resolve().parent
    root = package if (package / "resources").is_dir() else package.parent
    return root.joinpath(*parts)
