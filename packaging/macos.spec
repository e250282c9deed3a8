from bundle import BUILD, collect
from hungarian_gui import __version__

BUNDLE(
    collect(),
    name="Hungarian Planner.app",
    icon=str(BUILD / "app.icns"),
    bundle_identifier="app.hungarian-planner",
    version=__version__,
    info_plist={"CFBundleExecutable": "hungarian-gui", "LSBackgroundOnly": False},
)
