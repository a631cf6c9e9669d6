"""Makes docs/workbench.png: the page, with the set that `mink dict new` starts.

    python benchmarks/workbench_screenshot.py

It needs the `web` and `dev` extras.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

from workbench_driver import chromium, running

from mink_py.authoring.starting import new_set

PICTURE = Path(__file__).parents[1] / "docs/workbench.png"
UTTERANCE = "turn on the lounge telly but don't set the volume to ten"


def main() -> None:
    with TemporaryDirectory() as temporary, chromium() as browser:
        new_set(folder := Path(temporary, "home"))
        with running("--dictionary", folder) as url:
            page = browser.new_page(viewport={"width": 1280, "height": 760}, device_scale_factor=1.25)
            page.goto(url)
            page.fill("#utterance", UTTERANCE)
            page.wait_for_selector("#matched li")
            page.wait_for_selector("#examples li")
            page.click("#matched li:last-child button")
            page.focus("#utterance")
            page.mouse.move(0, 0)
            page.screenshot(path=PICTURE)
    print(f"{PICTURE}: {PICTURE.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
