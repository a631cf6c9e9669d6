import pytest

LAMPS = """format 2
type command
extends english
class light
intent TurnOn
  + verb = "turn"|"switch"
  + "on"
  + name = light
intent Buy
  + verb = "add"
  + item = $text
  + "to" "shopping list"
"""


@pytest.fixture(scope="session")
def lamps(tmp_path_factory):
    """A small set's folder."""
    folder = tmp_path_factory.mktemp("lamps")
    (folder / "command.mink").write_text(LAMPS)
    return folder
