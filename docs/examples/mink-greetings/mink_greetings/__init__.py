from pathlib import Path

from mink_py.hooks import hookimpl


@hookimpl
def mink_dictionaries() -> dict[str, Path]:
    return {"english": Path(__file__).with_name("greeting.mink")}
