import re

from hungarian_gui.assets import asset


def test_the_manual_links_every_page_and_picture_and_nothing_else():
    docs = asset("docs")
    linked = {
        (page.parent / target).resolve()
        for page in (*docs.rglob("*.md"), docs.parent / "README.md")
        for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    }
    assert linked | {docs / "index.md"} == {path for path in docs.rglob("*") if path.is_file()}
