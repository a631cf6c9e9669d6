import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mink_py
from mink_py.pipeline import verdict_of
from mink_py.search.chart import LONGEST_EXACT

CLAUSE = "carry the book to the bedroom"
WORDS = """take bring turn go is there to on off from the a little my me it you mug light living room robot
left of and but then if that can please don't zorp , ?""".split()


@pytest.fixture(scope="module")
def robot():
    return mink_py.load(dictionary="robot")


def columns_of(stream):
    """The latest for each word."""
    foresight = stream._open.draft.foresight
    return [made[0] for made in foresight.searches._made[foresight.lexicons[0]]]


@pytest.mark.parametrize("clauses", [20, 143])
def test_a_long_list_of_orders_keeps_every_goal(robot, clauses):
    analysis = robot(" and ".join([CLAUSE] * clauses))
    assert [action["roles"]["Goal"]["head"] for action in analysis.actions] == list(range(6, 7 * clauses, 7))
    assert analysis.note is None


def test_a_negation_at_the_start_reaches_over_a_long_list(robot):
    analysis = robot("please don't " + " and ".join([CLAUSE] * 12))
    assert [action.get("negated") for action in analysis.actions] == [True] * 12
    assert analysis.note is None


def test_a_negation_that_the_search_cannot_carry_to_the_end_is_reported(robot):
    text = " and ".join([CLAUSE] * 4) + " but don't " + " and ".join([CLAUSE] * 8)
    assert "the search met its limit" in robot(text).to_dict()["note"]
    assert verdict_of(robot, text).limit == robot(text).note


def test_the_limit_of_the_search_by_every_rule_is_reported():
    mink = mink_py.load(dictionary="coordination")
    gifts = [
        f"{name} {gift}" for gift in ("apples", "mangoes", "films") for name in ("Manny", "John", "India")
    ]
    assert "every rule" in mink("Anna gave " + " and ".join(gifts)).note


def test_a_column_does_not_grow_with_the_utterance(robot):
    stream = robot.stream()
    stream.feed("put the mug" + " on the table" * 30)
    columns = columns_of(stream)
    assert len(columns) > 90
    for end, column in enumerate(columns, 1):
        assert sum(column.cells.get(start) is not None for start in range(1, end + 1)) <= LONGEST_EXACT


def test_a_noun_is_tried_as_a_verb_only_where_a_clause_could_begin(robot):
    def last_categories(text):
        stream = robot.stream()
        stream.feed(text)
        cell = columns_of(stream)[-1].cells.get(len(text.split()))
        return {item.category.text for item in cell.items()}

    assert "S/NP" in last_categories("take milk and water")
    assert last_categories("take the water") == {"NP", "NP/NP", r"NP\NP"}


def test_columns_outlive_a_revoke(robot):
    stream = robot.stream()
    stream.feed("take the red mug to the hall")
    early = columns_of(stream)[:4]
    stream.revoke(1)
    stream.feed("kitchen")
    assert columns_of(stream)[:4] == early
    assert stream.end()[-1].analysis.actions[0]["roles"]["Goal"]["text"] == "to the kitchen"


def test_the_forecast_of_a_revoked_word_is_not_the_verdict(robot):
    stream = robot.stream()
    stream.feed("take the mug to the hall door")
    stream.revoke(1)
    assert stream.end()[-1].analysis.to_dict() == robot("take the mug to the hall").to_dict()


def test_changing_a_forecast_does_not_change_the_verdict(robot):
    stream = robot.stream()
    forecast = [event for event in stream.feed("go to the hall") if event.event == "intent"][-1]
    forecast.intent["slots"].clear()
    assert stream.end()[-1].analysis.intents[0]["slots"] == {"Goal": "to the hall"}


def test_a_category_that_no_search_can_change_is_final_before_the_end(robot):
    events = [event.to_dict() for event in robot.stream().feed("take the mug and bring it to me")]
    assert [(e["id"], e["category"]) for e in events if e["event"] == "category" and e["final"]] == [
        (2, "NP/NP")
    ]


def test_a_domain_of_nouns_delays_no_category(mink, write_domain):
    def finals(pipeline):
        return [
            e
            for e in pipeline.stream().feed("take the red box and bring it to me")
            if e.to_dict().get("final")
        ]

    assert finals(mink_py.load(dictionary=write_domain("box < noun : crate"))) == finals(mink) != []


@settings(max_examples=60)
@given(
    *[
        st.lists(st.sampled_from(WORDS), min_size=least, max_size=most)
        for least, most in ((1, 12), (0, 3), (0, 8))
    ]
)
def test_a_stream_with_a_slip_gives_the_record_and_keeps_its_final_categories(robot, start, slip, rest):
    stream = robot.stream()
    events = stream.feed(" ".join(start))
    for word in slip:
        stream.feed(word)
    stream.revoke(len(slip))
    *events, last = events + [event for word in rest for event in stream.feed(word)] + stream.end()
    record = robot(" ".join(start + rest)).to_dict()
    assert last.analysis.to_dict() == record
    finals = sorted((e.id, e.category) for e in events if e.to_dict().get("final"))
    assert finals == [(token["id"], token["category"]) for token in record["tokens"]]
