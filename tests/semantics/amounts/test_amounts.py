import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.parsing.tokenizer import tokenize
from mink_py.semantics.amounts.reading import Amounts

seeded = settings(derandomize=True, max_examples=150, deadline=None)
ONES = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
sixteen seventeen eighteen nineteen""".split()
TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
SCALES = {"trillion": 10**12, "billion": 10**9, "million": 10**6, "thousand": 1000, "hundred": 100}


def spelled(number, british=False):
    if number < 20:
        return ONES[number]
    if number < 100:
        return TENS[number // 10 - 2] + ("-" if british else " ").join(["", ONES[number % 10]]) * bool(
            number % 10
        )
    name, scale = next(each for each in SCALES.items() if each[1] <= number)
    count, rest = divmod(number, scale)
    link = " and " if british and rest < 100 else " "
    return f"{spelled(count, british)} {name}" + (link + spelled(rest, british)) * bool(rest)


def whole_readings(text, kind):
    words = tokenize(text)
    return [each for each in Amounts(words).at(0) if each.end == len(words) and each.kind == kind]


def values(text, kind="number"):
    return [each.value for each in whole_readings(text, kind)]


@seeded
@given(st.integers(0, 10**15 - 1) | st.integers(0, 10**6), st.booleans())
def test_a_spelled_number_is_read_back(number, british):
    assert values(spelled(number, british)) == values(f"{number:,}") == values(str(number)) == [number]
    assert values(f"minus {spelled(number, british)}") == [-number]


@seeded
@given(st.integers(0, 9999), st.text("0123456789", min_size=1, max_size=5))
def test_a_spelled_decimal_is_read_back(whole, digits):
    said = f"{spelled(whole)} point {' '.join(ONES[int(digit)] for digit in digits)}"
    assert values(said) == [float(f"{whole}.{digits}")]


@seeded
@given(st.integers(2, 200), st.integers(2, 59), st.integers(2, 59))
def test_a_duration_keeps_its_parts(hours, minutes, seconds):
    said = f"{spelled(hours)} hours, {minutes} minutes and {spelled(seconds)} seconds"
    (amount,) = whole_readings(said, "duration")
    assert amount.parts == (("hours", hours), ("minutes", minutes), ("seconds", seconds))
    assert amount.value == 3600 * hours + 60 * minutes + seconds


@seeded
@given(st.integers(0, 23), st.integers(1, 59))
def test_a_time_is_read_back_however_it_is_said(hour, minute):
    def face(hour):
        return hour % 12 or 12, "pm" if 12 <= hour < 24 else "am"

    (this, half), (next_, next_half) = face(hour), face(hour + 1)
    for said in (
        f"{spelled(this)} {'oh ' * (minute < 10)}{spelled(minute)} {half}",
        f"{this}:{minute:02}{half}",
        f"{spelled(minute)} minutes past {spelled(this)} {half}",
        f"{60 - minute} minutes to {next_} {next_half}",
    ):
        assert values(said, "time") == [f"{hour:02}:{minute:02}"]


@pytest.mark.parametrize(
    "text, value",
    [("second", 2), ("twenty-first", 21), ("3rd", 3), ("one hundred and twelfth", 112), ("fortieth", 40)],
)
def test_ordinals(text, value):
    assert values(text, "ordinal") == [value]


def test_words_that_take_context_are_not_sure():
    assert [(each.kind, each.value, each.sure) for each in Amounts(["seven", "thirty"]).at(0)[:2]] == [
        ("time", "07:30", False),
        ("number", 730, False),
    ]


@pytest.mark.parametrize(
    "word", ["9" * 50_000, "1e999", "1/0", "1.2.3", "mp3", "3d", "25:61", "nan", "٣", "-"]
)
def test_what_is_no_amount_has_no_reading(word):
    assert Amounts([word]).at(0) == []


def test_a_number_does_not_grow_without_end():
    assert Amounts(["nine"] + ["trillion"] * 999).at(0)[0].value == 9 * 10**12
    assert Amounts(["point"] + ["nine"] * 999).at(0)[0].end == 16


PIECES = """a an and of half quarter third thirds point minus oh zero one two twenty hundred thousand million
dozen couple hour minutes second past to pm noon o'clock - ,
0 7 30 1/2 ½ ² 1.5 7:30 1h30 m -4 the""".split()


@settings(seeded, max_examples=300)
@given(st.lists(st.sampled_from(PIECES) | st.text(min_size=1, max_size=3), max_size=9))
def test_any_words_give_readings_inside_them(words):
    amounts = Amounts(words)
    assert all(
        each.start == at < each.end <= len(words) for at in range(len(words)) for each in amounts.at(at)
    )
