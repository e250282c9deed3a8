"""Builds dist/hungarian-planner for this system, and an archive of it with its SHA-256."""

import hashlib
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import PyInstaller.__main__
from bundle import BUILD, HERE, ROOT
from notices import gather_licences
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from hungarian_gui import __version__

DIST = ROOT / "dist"
SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")


def main() -> None:
    shutil.rmtree(DIST, ignore_errors=True)
    BUILD.mkdir(exist_ok=True)
    draw_icons()
    places = ["--distpath", str(DIST), "--workpath", str(BUILD)]
    PyInstaller.__main__.run(
        [str(HERE / f"{SYSTEM}.spec"), "--noconfirm", "--log-level=WARN", *places]
    )
    folder = DIST / "hungarian-planner"
    gather_licences(folder / "licences", (BUILD / "bundled.txt").read_text("utf-8").splitlines())
    if SYSTEM == "linux":
        for name in ("hungarian-planner.desktop", "add-to-menu.sh"):
            shutil.copy(HERE / name, folder)
    elif SYSTEM == "windows" and (compiler := shutil.which("iscc")):
        subprocess.run([compiler, f"/DVersion={__version__}", HERE / "installer.iss"], check=True)
    archive = pack(folder)
    digest = hashlib.sha256(archive.read_bytes()).hexdigest()
    Path(f"{archive}.sha256").write_text(f"{digest}  {archive.name}\n")
    size = sum(path.lstat().st_size for path in folder.rglob("*"))
    print(f"{archive.name}: {archive.stat().st_size / 1e6:.0f} MB, unpacked {size / 1e6:.0f} MB")


def draw_icons() -> None:
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icons" / "app.svg")).render(painter)
    for name in ("app.ico", "app.icns"):
        if not image.save(str(BUILD / name)):
            sys.exit(f"Qt could not write {name}.")


def pack(folder: Path) -> Path:
    name = DIST / f"hungarian-planner-{__version__}-{SYSTEM}-{platform.machine().lower()}"
    if SYSTEM == "macos":
        (staged := DIST / "Hungarian Planner").mkdir()
        shutil.move(DIST / "Hungarian Planner.app", staged)
        shutil.copytree(folder / "licences", staged / "licences")
        folder = staged
    kind = "zip" if SYSTEM == "windows" else "xztar"
    return Path(shutil.make_archive(str(name), kind, DIST, folder.name))


if __name__ == "__main__":
    main()
