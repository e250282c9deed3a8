"""Sets the project up in .venv, then opens the window or runs the tests.

python run.py [FILE]       the window
python run.py test [...]   the tests; further arguments go to pytest
python run.py bench [...]  the benchmarks, or the parts of them that are named
python run.py setup        set up only, with the tools for linting and building too
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = {"test": "[test]", "bench": "[bench]", "setup": "[test,lint,bundle]"}

# What Qt loads from the system, with the Debian package of each.
ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
ON_SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Hungarian Planner needs Python 3.11 or newer.")
    command = arguments[0] if arguments else ""
    if sys.platform == "linux":
        install_libraries(ALWAYS if command == "test" else ALWAYS | ON_SCREEN)
    install_packages(EXTRAS.get(command, ""))
    if command == "setup":
        return 0
    if command == "test":
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    if command == "bench":
        return subprocess.call([PYTHON, "benchmarks", *arguments[1:]], cwd=ROOT)
    return subprocess.call([PYTHON, "-m", "hungarian_gui", *arguments])


def install_packages(extras: str) -> None:
    wanted = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    stamp = VENV / f"installed-{hashlib.sha256(wanted + extras.encode()).hexdigest()[:16]}"
    if stamp.exists():
        return
    print("Setting up in .venv. This takes a minute, once.", flush=True)
    try:
        if not PYTHON.with_stem("pip").exists():
            venv.create(VENV, with_pip=True)
    except (subprocess.CalledProcessError, SystemExit):
        sys.exit("Python's venv module is incomplete. Run: sudo apt-get install python3-venv")
    pip = [PYTHON, "-m", "pip", "install", "-q", "-c", "constraints.txt", "-e", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT):
        sys.exit("The packages could not be installed. Check the network, and run this again.")
    stamp.touch()


def install_libraries(libraries: dict[str, str]) -> None:
    missing = [library for library in libraries if not loads(library)]
    if not missing:
        return
    if shutil.which("apt-get"):
        packages = " ".join(libraries[library] for library in missing)
        script = f"apt-get update -q && apt-get install -qy {packages} fonts-dejavu-core"
    elif shutil.which("dnf"):
        script = "dnf install -y " + " ".join(f'"{library}()(64bit)"' for library in missing)
    else:
        sys.exit(f"Qt needs these libraries; install them and run this again: {' '.join(missing)}")
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if (sudo and not shutil.which("sudo")) or subprocess.call([*sudo, "sh", "-c", script]):
        sys.exit(
            f"Qt needs some system libraries. Run this, then try again:\nsudo sh -c '{script}'"
        )


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
