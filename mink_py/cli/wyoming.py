"""`mink wyoming`."""

from typing import Annotated

import typer

from mink_py.cli import options
from mink_py.cli.errors import report
from mink_py.errors import MinkError, excerpt, import_extra


def wyoming(
    uri: Annotated[
        str, typer.Option("--uri", metavar="URI", help="tcp://HOST:PORT or unix://PATH. Port 0 is any.")
    ] = "tcp://127.0.0.1:10500",
    lists: options.ListsFile = None,
    area: Annotated[
        list[str] | None,
        typer.Option(
            metavar="[SATELLITE=]NAME",
            help="Where the speaker is, or one satellite by its entity or device id. Repeatable.",
        ),
    ] = None,
    several: Annotated[
        bool,
        typer.Option(
            "--several", help="Every client carries out several intents (Home Assistant 2026.6 on)."
        ),
    ] = False,
    dictionary: options.Dictionary = "home-assistant",
    model: options.Model = None,
    engine: options.Engine = "arc-eager",
) -> None:
    """Serve intents to Home Assistant's voice pipeline.

    An order that names no place is for the speaker's area; without --area, Mink asks for the room.
    """
    import_extra("wyoming", extra="wyoming", purpose="mink wyoming")
    from mink_py.integrations.wyoming.house import WatchedHouse
    from mink_py.integrations.wyoming.server import address_of, serve
    from mink_py.integrations.wyoming.service import IntentService

    try:
        address = address_of(uri)
    except MinkError as error:
        raise typer.BadParameter(str(error), param_hint="--uri") from None
    loading = options.Loading(dictionary=dictionary, model=model, engine=engine, lists=lists)
    house = WatchedHouse(loading.keywords(), _areas(area or []), report)
    if lists is None:
        report("Without --lists, no device or room is known by name. `mink home-lists` makes that file.")
    serve(IntentService(house, several=several), address, report)


def _areas(given: list[str]) -> dict[str, str]:
    areas: dict[str, str] = {}
    for each in given:
        satellite, _, name = map(str.strip, each.partition("=") if "=" in each else ("", "", each))
        if not name or areas.setdefault(satellite, name) != name:
            cause = "is a second area for the same speaker" if name else "names no area"
            raise typer.BadParameter(f"'{excerpt(each)}' {cause}", param_hint="--area")
    return areas
