"""`mink workbench`."""

from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.errors import report
from mink_py.errors import import_extra


def workbench(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8765,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Listen here. Beyond loopback there is no editor.")
    ] = "127.0.0.1",
    names: Annotated[
        list[str] | None,
        typer.Option("--allow-host", metavar="NAME", help="Answer to this name too, with no editor."),
    ] = None,
    loading: options.Loading = options.LOADING,
) -> None:
    """Serve a page for trying utterances and editing a dictionary.

    Other programs can use its POST /analyze and its WebSocket at /stream.
    """
    for module in ("fastapi", "uvicorn", "websockets"):
        import_extra(module, extra="web", purpose="mink workbench")
    from mink_py.workbench.bench import Bench
    from mink_py.workbench.server import serve

    bench = Bench(**loading.keywords())
    serve(bench, host, port, names or [], report)
