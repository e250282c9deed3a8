from bundle import BUILD, collect
from hungarian_gui import __version__
from PyInstaller.utils.win32 import versioninfo as info

numbers = (*map(int, __version__.split(".")), 0)
texts = {
    "ProductName": "Hungarian Planner",
    "FileDescription": "Hungarian Planner",
    "ProductVersion": __version__,
    "FileVersion": __version__,
}
table = info.StringTable("040904B0", [info.StringStruct(*item) for item in texts.items()])
collect(
    icon=str(BUILD / "app.ico"),
    version=info.VSVersionInfo(
        ffi=info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        kids=[
            info.StringFileInfo([table]),
            info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])]),
        ],
    ),
)
