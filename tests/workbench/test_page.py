"""The page in headless Chromium."""

import httpx
import pytest
from playwright.sync_api import expect

import mink_py
from mink_py.authoring.starting import new_set

expect.set_options(timeout=30_000)


@pytest.fixture
def blank(browser):
    """A tab in which no script may fail, and which may ask only loopback for anything."""
    page, failures, asked = browser.new_page(), [], []
    page.on("pageerror", lambda error: failures.append(error))
    page.on("request", lambda request: asked.append(request.url))
    yield page
    page.close()
    assert failures == []
    assert [url for url in asked if not url.startswith(("http://127.0.0.1:", "file:"))] == []


@pytest.fixture
def page(blank, url):
    blank.goto(url)
    expect(blank.locator("#fault-count")).to_have_text("No faults")
    return blank


def verdict(page):
    return expect(page.locator(".mink-verdict"))


def test_refused_then_added_saved_and_reloaded(page, folder):
    page.keyboard.type("get them")
    verdict(page).to_have_text("unclassified no dictionary has an entry for 'them'")
    expect(page.locator(".mink-fault .mink-form")).to_have_text("them")
    page.get_by_role("button", name="Add entry they : NP : they").click()
    verdict(page).to_have_text("command get(you, they)")
    assert "they" not in (folder / "nouns.mink").read_text()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("status")).to_have_text("Saved nouns.mink")
    page.get_by_role("button", name="Save as example").click()
    expect(page.locator("#example-count")).to_have_text("Examples: 1 of 1 pass")
    page.reload()
    verdict(page).to_have_text("command get(you, they)")
    expect(page.locator("#example-count")).to_have_text("Examples: 1 of 1 pass")
    assert (folder / "tests.examples").read_text() == "get them => command : get(you, they)\n"
    assert mink_py.load(dictionary=folder)("get them").meaning == "get(you, they)"


def test_from_the_keyboard_faults_are_marked_and_examples_run_again(page, folder):
    page.keyboard.type("get it")
    verdict(page).to_have_text("command get(you, it)")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#example-count")).to_have_text("Examples: 1 of 1 pass")
    page.get_by_label("File", exact=True).select_option("nouns.mink")
    for key in ("F2", "Control+Home", *["ArrowDown"] * 4, "End"):
        page.keyboard.press(key)
    page.keyboard.type("(")
    expect(page.locator("#numbers .faulty")).to_have_text("5")
    expect(page.locator("#faults")).to_contain_text("nouns.mink:5")
    expect(page.locator("#notice")).to_contain_text("what the saved files give")
    page.keyboard.type("x)")
    expect(page.locator("#example-count")).to_have_text("Examples: 0 of 1 pass")
    expect(page.locator("#examples")).to_contain_text("it means get(you, it(x))")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("status")).to_have_text("Saved nouns.mink")
    assert "it(x)" in (folder / "nouns.mink").read_text()
    page.keyboard.press("Tab")
    expect(page.get_by_label("nouns.mink", exact=True)).not_to_be_focused()
    page.keyboard.press("Escape")
    expect(page.get_by_label("Utterance")).to_be_focused()


def test_the_slider_replays_what_a_stream_had_said(page):
    page.keyboard.type("did you get it")
    verdict(page).to_have_text("question report(get(you, it))")
    for key in ("Tab", "Tab", "Home", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator(".mink-form")).to_have_text(["did", "you"])
    expect(page.locator(".mink-waiting .mink-form")).to_have_text("you")
    verdict(page).to_have_text("listening likely type: question")
    page.get_by_role("button", name="Replay").press("Enter")
    verdict(page).to_have_text("question report(get(you, it))")


@pytest.mark.parametrize(("choice", "kept"), [("Use the disk’s", "# theirs\n"), ("Replace it", "# mine\n")])
def test_a_file_that_changed_on_disk_is_the_author_s_to_settle(page, folder, choice, kept):
    page.get_by_label("File", exact=True).select_option("nouns.mink")
    area = page.get_by_label("nouns.mink", exact=True)
    area.fill("# mine\n")
    (folder / "nouns.mink").write_text("# theirs\n")
    page.keyboard.press("Control+s")
    expect(page.locator("#conflict")).to_contain_text("nouns.mink has changed on disk")
    assert (folder / "nouns.mink").read_text() == "# theirs\n"
    page.get_by_role("button", name=choice).click()
    expect(page.locator("#save")).to_be_disabled()
    expect(area).to_have_value(kept)
    assert (folder / "nouns.mink").read_text() == kept


def test_what_is_typed_stays_text(page):
    text = "</textarea></svg><img/src=x><b>get</b> &amp; it"
    page.get_by_label("Utterance").fill(text)
    expect(page.locator(".mink-text")).to_have_text(text)
    page.keyboard.press("Control+Enter")
    expect(page.locator("#examples")).to_contain_text(text)
    page.get_by_role("button", name="New file").click()
    page.keyboard.type("<img>.mink\n")
    page.get_by_label("<img>.mink", exact=True).fill(text)
    expect(page.locator("#faults")).to_contain_text("<img>.mink:1")
    expect(page.locator("#lines")).to_contain_text(text)
    expect(page.locator("main img")).to_have_count(0)


@pytest.mark.parametrize("width", [360, 1280])
def test_a_long_utterance_scrolls_inside_its_drawing(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.get_by_label("Utterance").fill("did you get that one and " * 12 + "it")
    expect(page.locator(".mink-word")).to_have_count(73)
    for selector, overflows in (("html", False), ("#analysis", False), (".mink-diagram", True)):
        assert page.locator(selector).evaluate("box => box.scrollWidth > box.clientWidth") is overflows
    page.get_by_label("Utterance").fill("it " * 1001)
    expect(page.locator("#notice")).to_contain_text("1,000 words")


def test_a_shipped_set_is_read_only_until_it_is_copied(blank, driver, tmp_path):
    with driver.running("--dictionary", "minimal", cwd=tmp_path) as url:
        for route, body in (
            ("save", {"name": "new.mink", "text": "", "version": None}),
            ("example", {"text": "get it"}),
            ("copy", {"folder": "../out"}),
            ("copy", {"folder": str(tmp_path / "out")}),
        ):
            assert httpx.post(f"{url}editor/{route}", json=body, trust_env=False).status_code == 403
        blank.goto(url)
        expect(blank.get_by_label("command.mink", exact=True)).not_to_be_editable()
        blank.get_by_label("Utterance").fill("take it")
        blank.get_by_role("button", name="Add entry take").click()
        blank.keyboard.press("Enter")
        verdict(blank).to_have_text("command take(you, it)")
        blank.keyboard.press("Control+s")
        expect(blank.get_by_role("status")).to_have_text("Saved command.mink")
    assert mink_py.load(dictionary=tmp_path / "my-minimal")("take it").type == "command"
    assert mink_py.load(dictionary="minimal")("take it").type == "unclassified"


def test_without_the_editor_the_page_still_draws(blank, public):
    blank.goto(public[0])
    blank.get_by_label("Utterance").fill("start the radio")
    verdict(blank).to_have_text("command SwitchOn(Agent=you, Device=the(radio))")
    expect(blank.get_by_label("Strict")).to_be_checked()
    expect(blank.locator("#dictionary")).to_be_hidden()


def test_no_two_texts_overlap_in_a_written_page(blank, cli, tmp_path):
    texts = ["I'd pick it up, if I were you", "John likes mangoes from India madly and Mary hates them"]
    cli("analyze", "--format", "html", "--output", tmp_path / "page.html", *texts)
    blank.goto((tmp_path / "page.html").as_uri())
    boxes = blank.locator("svg text").evaluate_all(
        "all => all.map(text => text.getBoundingClientRect().toJSON())"
    )
    assert len(boxes) > 100
    for position, one in enumerate(boxes):
        for other in boxes[:position]:
            across = min(one["right"], other["right"]) - max(one["left"], other["left"])
            down = min(one["bottom"], other["bottom"]) - max(one["top"], other["top"])
            assert min(across, down) < 1


def test_facts_and_quantities_stand_under_the_verdict(page):
    page.keyboard.type("get it")
    expect(page.locator(".mink-results dd")).to_have_text(["get(subject=you, object=it)"])
    page.keyboard.type(" at noon")
    expect(page.locator(".mink-results dd")).to_have_text(["12:00 (noon)"])


@pytest.fixture
def started(blank, url, folder):
    """The page with the set that `mink dict new` starts."""
    for path in folder.iterdir():
        path.unlink()
    new_set(folder)
    blank.goto(url)
    expect(blank.locator("#example-count")).to_have_text("Examples: 11 of 11 pass")
    return blank


def test_intents_and_withheld_orders_are_shown_with_their_words_and_saved(started, folder):
    text = "turn on the telly in the lounge and set the volume"
    started.get_by_label("Utterance").fill(text)
    expect(started.locator(".mink-order > p")).to_have_text(
        ["intent SwitchOn", "withheld: missing SetVolume Please tell me the level."]
    )
    expect(started.locator(".mink-order dt")).to_have_text(["device", "room", "level"])
    expect(started.locator(".mink-order dd")).to_have_text(["television telly", "Living Room lounge", "?"])
    expect(started.locator("#matched button")).to_have_text(["words.mink:18", "words.mink:30"])
    started.keyboard.press("Control+Enter")
    expect(started.locator("#example-count")).to_have_text("Examples: 12 of 12 pass")
    outcome = "SwitchOn(device=television, room=Living Room); withheld missing SetVolume()"
    assert (folder / "tests.examples").read_text().endswith(f"{text} => {outcome}\n")
    started.get_by_label("Utterance").fill("is the lamp")
    expect(started.locator("#matched")).to_contain_text('lacks + state = "on"|"off"')


def test_the_examples_lists_can_be_edited(started, folder):
    started.get_by_label("Utterance").fill("turn on the lamp in the attic")
    expect(started.locator(".mink-withheld")).to_contain_text('about "in the attic"')
    started.get_by_label("File", exact=True).select_option("lists.json")
    area = started.get_by_label("lists.json", exact=True)
    area.fill('{\n"room": ["Attic"')
    expect(started.locator("#faults")).to_contain_text("lists.json:2this is not JSON")
    area.fill('{"room": ["Attic"]}')
    expect(started.locator(".mink-intent dd code")).to_have_text(["lamp", "Attic"])
    expect(started.locator("#example-count")).to_have_text("Examples: 9 of 11 pass")
    started.keyboard.press("Control+s")
    expect(started.get_by_role("status")).to_have_text("Saved lists.json")
    assert "Attic" in (folder / "lists.json").read_text()
