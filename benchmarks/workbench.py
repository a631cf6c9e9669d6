"""Whether the workbench's picture keeps up with typing, and whether streams at once disturb each other.

    python benchmarks/workbench.py [--dictionary NAME|FOLDER] [--streams 50]

A keystroke is timed in Chromium, from its key event to the end of the first frame that shows its picture.
Each stream sends utterances of its own, with a wrong word revoked in each, first alone and then with all the
others. It needs the `web` and `dev` extras, and exits with 1 if a target is missed.
"""

import argparse
import asyncio
import json
import random
import statistics
import sys
import time

from websockets.asyncio.client import connect
from workbench_driver import chromium, running

KEYSTROKE_TARGET = 100  # milliseconds, for 95 keystrokes in 100
KEY_PAUSE = 0.1  # seconds: a quick typist
UTTERANCES = [
    "did you get it",
    "Put the blue box on the table, please.",
    "I don't think she's gone to the kitchen",
    "where is the mug that you took from the shelf?",
    "go past the old mill and then turn left at the big white house before you reach the river",
]
UTTERANCES_A_STREAM = 10
LAST_MESSAGE = "{}"  # is refused, which shows that every event before it has come

TIME_NEXT_KEY = """() => {
  window.latency = new Promise((resolve) => addEventListener("keydown", (key) => {
    new MutationObserver((_, observer) => {
      const typed = document.getElementById("utterance").value.trim();
      if (document.querySelector(".mink-text")?.textContent !== typed) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - key.timeStamp)));
    }).observe(document.getElementById("picture"), { childList: true });
  }, { once: true }));
}"""


def keystroke_latencies(url: str) -> list[float]:
    latencies = []
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1360, "height": 800})
        page.goto(url)
        page.wait_for_selector("#fault-count:not(:empty)")
        for utterance in UTTERANCES:
            page.fill("#utterance", "")
            for key in utterance:
                time.sleep(KEY_PAUSE)
                page.evaluate(TIME_NEXT_KEY)
                page.keyboard.press(key)
                latencies.append(page.evaluate("window.latency"))
    return latencies


def script(seed: int) -> list[str]:
    chance = random.Random(seed)
    messages: list[dict[str, object]] = []
    for utterance in chance.choices(UTTERANCES, k=UTTERANCES_A_STREAM):
        said: list[dict[str, object]] = [{"word": word} for word in utterance.split()]
        slip = chance.randrange(len(said))
        said[slip:slip] = [{"word": f"slip{seed}"}, {"revoke": 1}]
        messages += [*said, {"end": True}]
    return [*map(json.dumps, messages), LAST_MESSAGE]


async def converse(url: str, messages: list[str], start: asyncio.Barrier) -> list[dict[str, object]]:
    async with connect(f"ws{url.removeprefix('http')}stream", max_queue=None, proxy=None) as stream:
        await start.wait()
        for message in messages:
            await stream.send(message)
            await asyncio.sleep(0)  # the other streams' turn
        events = []
        while "error" not in (event := json.loads(await stream.recv())):
            events.append(event)
        return events


async def streams_agree(url: str, count: int) -> bool:
    scripts = [script(seed) for seed in range(count)]
    began = time.perf_counter()
    alone = [await converse(url, messages, asyncio.Barrier(1)) for messages in scripts]
    between, start = time.perf_counter(), asyncio.Barrier(count)
    together = await asyncio.gather(*(converse(url, messages, start) for messages in scripts))
    at_once = time.perf_counter() - between
    same = sum(
        one == other and [event["event"] for event in one].count("utterance") == UTTERANCES_A_STREAM
        for one, other in zip(alone, together, strict=True)
    )
    print(
        f"streams: {same} of {count} got the events that they get alone ({sum(map(len, together)):,} events)"
    )
    rate = sum(map(len, scripts)) / at_once
    print(
        f"  {rate:,.0f} messages a second, in {at_once / (between - began):.2f} of the time taken one by one"
    )
    return same == count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--dictionary", default="english")
    parser.add_argument("--streams", type=int, default=50)
    options = parser.parse_args()
    with running("--dictionary", options.dictionary) as url:
        latencies = keystroke_latencies(url)
        median, most = statistics.median(latencies), statistics.quantiles(latencies, n=20)[-1]
        print(f"keystrokes: {len(latencies)}, median {median:.0f} ms, 95th percentile {most:.0f} ms")
        late = sum(latency > KEYSTROKE_TARGET for latency in latencies)
        print(f"  slowest {max(latencies):.0f} ms; {late} took more than {KEYSTROKE_TARGET} ms")
        agree = asyncio.run(streams_agree(url, options.streams))
    sys.exit(0 if agree and most <= KEYSTROKE_TARGET else 1)


if __name__ == "__main__":
    main()
