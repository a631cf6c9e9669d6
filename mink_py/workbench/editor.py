"""The routes behind the page's editor. They are for the page alone, and exist only on loopback."""

from pathlib import Path
from typing import Any

from fastapi import APIRouter, Response
from pydantic import Field

from mink_py.authoring import checking
from mink_py.authoring.examples import FIRST_FILE, add_example, example_files
from mink_py.authoring.explaining import Explanation, explain
from mink_py.authoring.starting import new_set
from mink_py.authoring.testing import run_examples
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.semantics.faults import Fault, Place
from mink_py.workbench import entries
from mink_py.workbench.answers import Refusal, answer
from mink_py.workbench.bench import Bench
from mink_py.workbench.folder import WRITING, Folder, is_plain_name
from mink_py.workbench.guard import EDITOR_PATH
from mink_py.workbench.replay import View, show
from mink_py.workbench.schema import Exact, Unicode

MOST_LISTED = 200


class Drafted(Exact):
    drafts: dict[str, Unicode] = Field(default_factory=dict)  # the unsaved text of files, by name


class Trial(View, Drafted):
    pass


class Insertion(Trial):
    entry: str


class Saving(Exact):
    name: str
    text: Unicode
    version: str | None


class Copying(Exact):
    folder: str


class Editor:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._folder = Folder(bench.dictionary)

    def routes(self) -> APIRouter:
        routes = APIRouter(prefix=EDITOR_PATH, include_in_schema=False)
        routes.get("/files")(self.files)
        for action in (
            self.picture,
            self.entries,
            self.check,
            self.place,
            self.save,
            self.example,
            self.copy,
        ):
            routes.post(f"/{action.__name__}")(action)
        return routes

    def files(self) -> Response:
        files = [file._asdict() for file in self._folder.files()]
        name = str(self._bench.dictionary)
        return answer({"dictionary": name, "writable": self._folder.is_writable, "files": files})

    def picture(self, trial: Trial) -> Response:
        """While the drafts do not load, the saved files answer."""
        drafts = self._drafts(trial)
        try:
            mink = self._bench.pipeline(self._bench.trial(drafts), strict=trial.strict)
        except Refusal:
            saved = self._bench.pipeline(self._bench.trial(), strict=trial.strict)
            return answer({**show(saved, trial), "stale": True})
        return answer(show(mink, trial))

    def entries(self, trial: Trial) -> Response:
        workspace = self._bench.trial(self._drafts(trial))
        suggestions = list(entries.suggestions(workspace, trial.text, strict=trial.strict))[:MOST_LISTED]
        explained = explain(workspace, trial.text, strict=trial.strict)
        choices, matched = self._choices(explained), self._matched(explained)
        return answer({"suggestions": suggestions, "choices": choices, "matched": matched})

    def check(self, drafted: Drafted) -> Response:
        workspace = self._bench.workspace(self._drafts(drafted))
        try:
            faults = [self._fault(fault) for fault in checking.check(workspace)[:MOST_LISTED]]
        except MinkError as error:
            return answer({"faults": [{"cause": str(error)}], "examples": None})
        return answer({"faults": faults, "examples": self._examples(workspace)})

    def place(self, insertion: Insertion) -> Response:
        self._folder.require_writable()
        path = entries.file_for(self._bench, self._drafts(insertion), insertion.text, insertion.entry)
        return answer({"file": self._inside(path)})

    def save(self, saving: Saving) -> Response:
        return answer(self._folder.save(saving.name, saving.text, saving.version)._asdict())

    def example(self, trial: Trial) -> Response:
        self._folder.require_writable()
        workspace = self._bench.trial(self._drafts(trial))
        for path in example_files(workspace) or [self._folder.path_of(FIRST_FILE)]:
            self._inside(path)
        with WRITING:
            return answer(self._where(add_example(workspace, trial.text, strict=trial.strict).place))

    def copy(self, copying: Copying) -> Response:
        """Into a new folder in the one where the server was started. The server then has the copy open."""
        folder = Path(copying.folder)
        with WRITING:
            if self._folder.is_writable:
                raise Refusal(409, "this set is already your own; reload the page")
            if not is_plain_name(copying.folder) or folder.is_symlink():
                raise Refusal(403, "give the new folder a plain name, with no slash and no leading dot")
            new_set(folder, self._bench.dictionary)
            self._bench.dictionary, self._folder = folder, Folder(folder)
        return self.files()

    def _drafts(self, drafted: Drafted) -> dict[Path, str]:
        return {self._folder.path_of(name): text for name, text in drafted.drafts.items()}

    def _inside(self, path: Path) -> str:
        if (name := self._folder.name_of(path)) is None:
            raise Refusal(403, f"{path.name} is a link to a file outside the dictionary's folder")
        return name

    def _matched(self, explained: Explanation) -> list[dict[str, Any]]:
        """The lines that gave each order; or the nearest intents, with the parts that they lack."""
        found = [
            (each.record["name"], "" if each.is_asked_for else "is not asked for", each.place)
            for each in explained.orders
        ]
        found += [(each.name, f"lacks {' '.join(each.lacking)}", each.place) for each in explained.missed]
        return [
            {"name": name, "remark": remark, **self._where(place)}
            for name, remark, place in list(dict.fromkeys(found))[:MOST_LISTED]
            if place
        ]

    def _choices(self, explained: Explanation) -> list[dict[str, Any]]:
        """The entries chosen by the dictionary that converts, or else by one that tried."""
        attempts = explained.attempts
        best = max(attempts, key=lambda each: (each.meaning is not None, len(each.choices)), default=None)
        return [
            {"words": words, "category": category, "term": term, **(self._where(place) if place else {})}
            for words, category, term, place in (best.choices[:MOST_LISTED] if best else ())
        ]

    def _examples(self, workspace: Workspace) -> dict[str, Any] | None:
        try:
            results = run_examples(workspace).results
        except MinkError:  # it is among the faults
            return None
        failing_first = sorted(results, key=lambda result: result.failure is None)
        listed = [
            {"text": each.text, "strict": each.strict, "type": each.stated, "failure": failure}
            | self._where(each.place)
            for each, failure in ((result.example, result.failure) for result in failing_first[:MOST_LISTED])
        ]
        passed = sum(result.failure is None for result in results)
        return {"count": len(results), "passed": passed, "listed": listed}

    def _fault(self, fault: Fault) -> dict[str, Any]:
        return {**self._where(fault.place), "line": fault.line, "column": fault.column, "cause": fault.cause}

    def _where(self, place: Place) -> dict[str, Any]:
        """A file of another set is named with its folder, and is not `own`."""
        name = self._folder.name_of(place.file)
        return {"file": name or "/".join(Path(place.file).parts[-2:]), "line": place.line, "own": bool(name)}
