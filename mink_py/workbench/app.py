"""Puts the page, the routes and the guard together."""

from collections.abc import Callable, Sequence
from importlib import metadata, resources
from pathlib import PurePath

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from mink_py.display.picture import style
from mink_py.errors import MinkError
from mink_py.parsing.tokenizer import tokenize
from mink_py.pipeline import Pipeline
from mink_py.plugin.dictionary_sets import own_folder
from mink_py.semantics.reader.sources import files_in
from mink_py.workbench.answers import Refusal, answer, refuse
from mink_py.workbench.api import DESCRIPTION, api_routes
from mink_py.workbench.bench import Bench
from mink_py.workbench.editor import Editor
from mink_py.workbench.guard import Guard
from mink_py.workbench.replay import View, show

MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
# Only spaCy can split this, and importing spaCy would hold up a keystroke for a second or more.
UNUSUAL_TEXT = "<e.g.>λ/3km"
PAGE_HEADERS = {
    # The picture's sizes are style attributes.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def create_app(bench: Bench, names: Sequence[str] = ()) -> FastAPI:
    """With `names` for other machines to call it by, it has no editor, and reads the dictionary only once."""
    # FastAPI's own pages of documentation would load scripts from another site.
    version = metadata.version("mink-py")
    app = FastAPI(title="Mink", version=version, description=DESCRIPTION, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, names=names, editor=not names)
    for kind in (MinkError, OSError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _refuse)
    if names:
        pipelines = {strict: bench.pipeline(strict=strict) for strict in (False, True)}
        app.include_router(api_routes(lambda: pipelines[bench.strict]))
        _add_picture(app, pipelines)
    else:
        _warm_up(bench)
        app.include_router(api_routes(bench.pipeline))
        app.include_router(Editor(bench).routes())
    tokenize(UNUSUAL_TEXT)
    settings = {"editor": not names, "strict": bench.strict}
    app.get("/settings", include_in_schema=False)(lambda: answer(settings))
    _add_page(app)
    return app


def _warm_up(bench: Bench) -> None:
    """Spares the first keystroke the loading. Faults in one's own folder are the editor's to show."""
    try:
        bench.pipeline()("get it")
        bench.pipeline(bench.trial())("get it")
        bench.trial().judge("get it")
    except Refusal:
        folder = own_folder(bench.dictionary)
        if folder is None or not files_in(folder):
            raise


def _add_picture(app: FastAPI, pipelines: dict[bool, Pipeline]) -> None:
    @app.post("/picture", include_in_schema=False)
    def picture(view: View) -> Response:
        return answer(show(pipelines[view.strict], view))


def _add_page(app: FastAPI) -> None:
    """A route for each file, so that no request ever names a path on disk."""
    files = {file.name: file for file in resources.files(__package__).joinpath("static").iterdir()}
    texts = {
        name: file.read_text("utf-8") for name, file in files.items() if PurePath(name).suffix in MEDIA_TYPES
    }
    for name, text in {**texts, "picture.css": style()}.items():
        route = "/" if name == "index.html" else f"/static/{name}"
        app.get(route, include_in_schema=False)(_serving(text, MEDIA_TYPES[PurePath(name).suffix]))


def _serving(text: str, media_type: str) -> Callable[[], Response]:
    return lambda: Response(text, headers=PAGE_HEADERS, media_type=media_type)


def _refuse(_: Request, error: Exception) -> Response:
    match error:
        case MinkError():
            return refuse(error)
        case HTTPException():
            response = refuse(Refusal(error.status_code, error.detail.lower()))
            response.headers.update(error.headers or {})
            return response
        case RequestValidationError():
            first = error.errors()[0]
            if len(first["loc"]) < 2 or first["type"] == "json_invalid":
                return refuse(MinkError('the body must be a JSON object, such as {"text": "get it"}'))
            return refuse(MinkError(f'"{first["loc"][1]}": {first["msg"].lower()}'))
    return refuse(Refusal(500, f"a file cannot be used: {getattr(error, 'strerror', error)}"))
