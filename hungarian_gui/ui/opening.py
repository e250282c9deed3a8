"""Brings plans into the window: new ones, files, pasted tables, examples and recovered work."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from hungarian_gui.errors import UserError
from hungarian_gui.files.examples import Example
from hungarian_gui.files.formats import open_book
from hungarian_gui.files.formats.text import book_of_text
from hungarian_gui.files.hplan import open_plan
from hungarian_gui.files.reading.choices import Choices, Imported, Offer
from hungarian_gui.files.sheet import Book
from hungarian_gui.plan.lines import new_plan
from hungarian_gui.plan.merge import merged
from hungarian_gui.plan.model import Plan
from hungarian_gui.progress import Progress, part
from hungarian_gui.ui.banners import Banners
from hungarian_gui.ui.document import Document
from hungarian_gui.ui.preferences import Preferences
from hungarian_gui.ui.recovery import Copy, Recovery
from hungarian_gui.ui.saving import Saving, start_folder
from hungarian_gui.ui.tasks import Tasks

T = TypeVar("T")
Use = Callable[[Imported, Path | None], object]
FILTERS = (
    "Plans and tables (*.hplan *.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt *.html *.htm);;"
    "All files (*)"
)


class Opening:
    def __init__(
        self,
        window: QWidget,
        document: Document,
        tasks: Tasks,
        banners: Banners,
        preferences: Preferences,
        saving: Saving,
        recovery: Recovery,
    ) -> None:
        self._window, self._document, self._tasks = window, document, tasks
        self._banners, self._preferences = banners, preferences
        self._saving, self._recovery = saving, recovery
        self.imported: Imported | None = None
        self.source: Path | None = None
        self._offer_recovery()

    def new(self) -> None:
        self._replace(replace(new_plan(), title="Plan"), "Untitled")

    def example(self, example: Example) -> None:
        self._read(
            example.title, lambda _: example.load(), lambda p: self._replace(p, example.title)
        )

    def choose(self) -> None:
        if path := self._ask("Open a plan or a table"):
            self.open(path)

    def open(self, path: Path) -> None:
        def opened(plan: Plan) -> None:
            self._preferences.note_recent(path)
            self._replace(plan, path.stem, path)

        if path.suffix.lower() == ".hplan":
            self._read(path.name, partial(open_plan, path), opened)
        else:
            self._import(path, Choices(), self._open_imported)

    def paste(self) -> None:
        text = QApplication.clipboard().text()
        if text.strip():
            self._import(None, Choices(), self._open_imported, text)
        else:
            self._banners.complain("Nothing is copied. Copy the table in your spreadsheet first.")

    def reload(self) -> None:
        if self.imported and self.source:
            self._import(self.source, self.imported.choices, partial(self._merge, "Reload", True))

    def update_from_file(self) -> None:
        if path := self._ask("Choose the newer table or roster"):
            self._import(path, Choices(), partial(self._merge, f"Update from {path.name}", False))

    def change_reading(self) -> None:
        if imported := self.imported:
            self._preview(imported.book, imported.choices, self.source, self._read_differently)

    def side_table(self, table: str) -> None:
        from hungarian_gui.files.reading.book import apply_side_table

        if not (path := self._ask(f"Choose the table of {table}")):
            return
        plan = self._document.plan

        def take(outcome: tuple[Plan, tuple[str, ...]]) -> None:
            self._saving.imported_files.add(path.resolve())
            if self._document.plan is not plan:
                self._banners.complain(f"The plan changed meanwhile. Import {path.name} again.")
            elif self._document.edit(f"Import {table}", lambda _: outcome[0]):
                self._banners.report("info", outcome[1])

        self._read(path.name, partial(apply_side_table, plan, path, table), take)

    def _import(self, path: Path | None, choices: Choices, use: Use, text: str = "") -> None:
        from hungarian_gui.files.reading.book import read_book

        def work(progress: Progress) -> tuple[Book, Imported | None]:
            if path:
                book = open_book(path, choices.encoding, choices.separator, part(progress, 0, 0.6))
            else:
                book = book_of_text(text, "the clipboard")
            try:
                return book, read_book(book, choices, part(progress, 0.6, 1))
            except UserError:
                return book, None

        def done(outcome: tuple[Book, Imported | None]) -> None:
            book, imported = outcome
            if imported and (imported.findings.sure or choices != Choices()):
                use(imported, path)
            else:
                self._preview(book, choices, path, use)

        self._read(path.name if path else "the clipboard", work, done)

    def _preview(self, book: Book, choices: Choices, path: Path | None, use: Use) -> None:
        from hungarian_gui.ui.preview.dialog import ImportDialog

        dialog = ImportDialog(book, choices, self._tasks, path, self._window)
        accepted = dialog.exec()
        dialog.deleteLater()
        if accepted and dialog.imported:
            use(dialog.imported, path)

    def _open_imported(self, imported: Imported, path: Path | None) -> None:
        name = path.stem if path else "Pasted table"
        self._replace(
            imported.plan, name, saved=bool(path), then=partial(self._note, imported, path)
        )

    def _read_differently(self, imported: Imported, path: Path | None) -> None:
        title = self._document.plan.title
        if self.imported and self._document.plan != replace(self.imported.plan, title=title):
            self._merge("Read differently", True, imported, path)
        elif self._document.edit("Read differently", lambda _: replace(imported.plan, title=title)):
            self._note(imported, path)

    def _merge(self, step: str, same_file: bool, imported: Imported, path: Path | None) -> None:
        original = self.imported.plan if self.imported and same_file else None
        plan, notes = merged(self._document.plan, imported.plan, original)
        self._document.edit(step, lambda _: plan)
        self._note(imported, path)
        self._banners.report("info", notes)

    def _note(self, imported: Imported, path: Path | None) -> None:
        self.imported, self.source = imported, path
        if path:
            self._preferences.note_recent(path)
            self._saving.imported_files.add(path.resolve())
        offers = imported.findings.offers
        notes = [n for n in imported.findings.notes if n not in {o.reason for o in offers}]
        self._banners.tell("import", "info", notes, ("Change…", self.change_reading))
        self._offer(offers)
        self._document.changed.emit()

    def _offer(self, offers: list[Offer]) -> None:
        def accept(offer: Offer) -> None:
            self._document.edit(offer.label, offer.apply)
            self._offer([other for other in offers if other is not offer])

        buttons = ((offer.label, partial(accept, offer)) for offer in offers)
        self._banners.tell("offers", "warning", [offer.reason for offer in offers], *buttons)

    def _replace(
        self,
        plan: Plan,
        name: str,
        path: Path | None = None,
        saved: bool = True,
        then: Callable[[], object] = lambda: None,
    ) -> None:
        def proceed() -> None:
            self.imported = self.source = None
            for topic in ("import", "offers", "last action"):
                self._banners.dismiss(topic)
            self._document.open(replace(plan, title=plan.title or name), name, path, saved)
            then()

        self._saving.when_safe(proceed)

    def _offer_recovery(self) -> None:
        self._banners.dismiss("orphan")
        if self._recovery.orphans:
            copy = self._recovery.orphans[-1]
            self._banners.tell(
                "orphan",
                "warning",
                f"Unsaved work from {copy.written:%d %B at %H:%M} was kept when the program ended.",
                ("Restore", partial(self._restore, copy)),
                ("Discard", partial(self._discard, copy)),
            )

    def _restore(self, copy: Copy) -> None:
        def adopt() -> None:
            self._recovery.adopt(copy)
            self._offer_recovery()

        def restore(plan: Plan) -> None:
            self._replace(plan, "Recovered plan", saved=False, then=adopt)

        self._read("unsaved work", partial(open_plan, copy.path), restore)

    def _discard(self, copy: Copy) -> None:
        self._recovery.orphans.remove(copy)
        copy.discard()
        self._offer_recovery()

    def _read(self, name: str, work: Callable[[Progress], T], done: Callable[[T], object]) -> None:
        self._tasks.start("read", work, done, self._banners.complain, f"Reading {name}…")

    def _ask(self, title: str) -> Path | None:
        folder = start_folder(self._preferences)
        name, _ = QFileDialog.getOpenFileName(self._window, title, folder, FILTERS)
        if name:
            self._preferences.set("folder", str(Path(name).parent))
        return Path(name) if name else None
