"""A set of intents beside hassil, with 1,000 devices, in CPU time: python benchmarks/intents.py [SET]

Needs the extra `hassil`. Both get the same names and the same utterances, in turn.
The first round warms them, and no later utterance is met twice.
"""

import random
import sys
from collections.abc import Callable
from itertools import product
from statistics import median
from time import process_time

import home_assistant_intents
from hassil import Intents, TextSlotList, recognize_best

import mink_py

DEVICES = 1_000
ROUNDS = 5
AREAS = "Kitchen,Bedroom,Living Room,Bathroom,Hall,Garage,Garden,Office,Porch,Attic".split(",")
PLACINGS = "Ceiling,Corner,Desk,Wall,Window,Shelf,Table,Floor,Side,Main".split(",")
KINDS = {"light": ("Lamp", "Light", "Spot"), "fan": ("Fan",), "switch": ("Plug",)}
# Orders that both know, and talk that neither should take for one.
WORDINGS = (
    "turn on the {name}",
    "switch {name} off",
    "could you please turn off the {name}",
    "turn off the lights in the {area}",
    "set the {light} brightness to {number} percent",
    "is the {name} on",
    "set a timer for {number} minutes",
    "add {number} eggs to my shopping list",
    "I think we left number {number} near the {area} last week",
)


def devices() -> list[tuple[str, str]]:
    kinds = [(domain, kind) for domain, names in KINDS.items() for kind in names]
    rows = product(AREAS, PLACINGS, kinds, (1, 2))
    return [(domain, f"{area} {placing} {kind} {n}") for area, placing, (domain, kind), n in rows][:DEVICES]


def utterances(names: list[tuple[str, str]]) -> list[list[str]]:
    chance, lights = random.Random(0), [name for domain, name in names if domain == "light"]
    texts = {
        wording.format(
            name=chance.choice(names)[1],
            light=chance.choice(lights),
            area=chance.choice(AREAS),
            number=chance.randint(2, 99),
        ).lower(): None
        for _ in range(30)
        for wording in WORDINGS
    }
    shuffled = chance.sample(list(texts), len(texts))
    return [shuffled[at::ROUNDS] for at in range(ROUNDS)]


def with_mink(dictionary: str, names: list[tuple[str, str]]) -> Callable[[str], bool]:
    lists = {domain: [name for kind, name in names if kind == domain] for domain in KINDS}
    mink = mink_py.load(dictionary=dictionary, lists=lists | {"area": AREAS})
    return lambda text: bool(mink(text).intents)


def with_hassil(names: list[tuple[str, str]]) -> Callable[[str], bool]:
    intents = Intents.from_dict(home_assistant_intents.get_intents("en"))
    rows = {
        "name": [(name, name, {"domain": domain}) for domain, name in names],
        "area": [(area, area) for area in AREAS],
        "floor": [],
    }
    lists = {slot: TextSlotList.from_tuples(each, allow_template=False) for slot, each in rows.items()}
    return lambda text: recognize_best(text, intents, lists, best_slot_name="name") is not None


def main() -> None:
    names, start = devices(), process_time()
    mink = with_mink(sys.argv[1] if sys.argv[1:] else "home-assistant", names)
    print(f"Mink loads with {len(names):,} devices in {process_time() - start:.2f} s.\n")
    sides, rounds, found = (mink, with_hassil(names)), [], [0, 0]
    for texts in utterances(names):
        spent = [0.0, 0.0]
        for text, (at, side) in product(texts, enumerate(sides)):
            start = process_time()
            found[at] += side(text)
            spent[at] += 1e3 * (process_time() - start) / len(texts)
        rounds.append(spent)
    ratios = [ours / theirs for ours, theirs in rounds[1:]]
    ours, theirs = (median(side) for side in zip(*rounds[1:], strict=True))
    spread = f"{median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
    print("| | Mink | hassil | Ratio: median (least to most) |\n|---|---|---|---|")
    print(f"| For each utterance | {ours:.1f} ms | {theirs:.1f} ms | {spread} |")
    print(f"| Utterances that gave an intent | {found[0]} | {found[1]} | |")
    sys.exit(median(ratios) > 1)


if __name__ == "__main__":
    main()
