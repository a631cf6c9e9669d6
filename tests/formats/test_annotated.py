"""Examples with intents and slots, from Rasa's files, Snips's and tables."""

import csv
import io
import json
from textwrap import dedent

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from mink_py.errors import MinkError
from mink_py.formats.annotated import MarkedSlot, read_annotated
from mink_py.formats.columns import Wanted
from mink_py.formats.markup import write_marked

NLU = """\
version: "3.1"
nlu:
- intent: no
  examples: |
    - no thanks

    # a comment
    - not #1:   the other
- intent: 007
  metadata: {sentiment: neutral}
  examples:
  - text: |
      fly to [NYC](city:New York)
    metadata:
      source: log
- intent: faq/ask_name
  examples:
  - who are you
- synonym: New York
  examples: |
    - the big apple
- lookup: city
  examples: |
    - Zürich
    - Rome
- regex: zip
  examples: |
    - \\d{5}
stories:
- story: one
  steps:
  - intent: no
"""
ROWS = [("hello", "greet"), ("play [So What](song), please", "play"), ("hi", "greet"), ("play it", "play")]


def read(content, name="data", **options):
    file = io.BytesIO(content if isinstance(content, bytes) else content.encode())
    file.name = name
    return read_annotated([file], **options)


def marked(corpus):
    return [(write_marked(each), each.intent) for each in corpus.utterances]


def with_example(example):
    return f"nlu:\n- intent: go\n  examples: |\n    - fine\n    - {example}\n"


def workbook(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def table(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize(
    "saved",
    [
        NLU,
        NLU.replace("\n", "\r\n").encode("utf-8-sig"),
        NLU.encode("utf-16"),
        NLU.encode("cp1252"),
        NLU.replace(" ", "\xa0"),
    ],
    ids=["plain", "windows", "utf-16", "cp1252", "pasted"],
)
def test_rasas_yaml_gives_examples_lists_and_what_was_left_out(saved):
    corpus = read(saved)
    assert [(each.text, each.intent, str(each.place)) for each in corpus.utterances] == [
        ("no thanks", "no", "data:5"),
        ("not #1: the other", "no", "data:8"),
        ("fly to NYC", "007", "data:13"),
        ("who are you", "faq/ask_name", "data:18"),
    ]
    assert (corpus.synonyms, corpus.lookups) == (
        {"New York": ["the big apple"]},
        {"city": ["Zürich", "Rome"]},
    )
    assert corpus.left_out == [
        "data: only 'nlu' is read, and not stories",
        "data:26: the regex 'zip' is not used; mark some of its values in the examples",
    ]
    assert not corpus.refused


@pytest.mark.parametrize(
    ("mark", "name", "value"),
    [
        ("[Rome](city)", "city", None),
        ("[ Rome ](city:Roma (Lazio))", "city", "Roma (Lazio)"),
        ('[Rome]{"entity": "city", "value": "a}b"}', "city", "a}b"),
        ('[Rome]{"entity": "city", "role": "to", "group": "1", "value": 1}', "city.to", "1"),
        ('[Rome][{"entity": "city"}, {"entity": "place"}]', "city", None),
        ("[Rome]{“entity”: “city”}", "city", None),
    ],
)
def test_each_of_rasas_marks_gives_a_slot(mark, name, value):
    example = read(with_example(f"go  to {mark} [laughs]")).utterances[1]
    assert (example.text, example.slots) == ("go to Rome [laughs]", (MarkedSlot(name, 6, 10, value, "city"),))


@pytest.mark.parametrize(
    ("example", "cause"),
    [
        ("to [Rome](city", "has no ')'"),
        ("to Rome](city)", "the brackets do not pair up"),
        ("to [Rome(city)", "the brackets do not pair up"),
        ("to [[Rome](city) airport](place)", "the brackets do not pair up"),
        ("to [Rome] (city)", "there is a space"),
        ("to [Rome]{entity: city}", "not valid JSON"),
        ('to [Rome]{"value": "Roma"}', "needs a name"),
        ("to [Rome]()", "the slot has no name"),
        ("to [](city)", "has no words"),
        ("go " * 1_001, "limit of 1,000 words"),
        ("[a](b)" * 20_000, "limit of 100,000 characters"),
    ],
    ids=lambda each: each[:30],
)
def test_a_broken_mark_is_refused_and_costs_no_other_example(example, cause):
    corpus = read(with_example(example))
    assert marked(corpus) == [("fine", "go")]
    assert [(each.line, cause in each.cause) for each in corpus.refused] == [(5, True)]


def aliases(levels):
    return "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(levels))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.yml", " \n", "a.yml: the file is empty"),
        ("a.yml", "nlu:\n- intent: go\n\texamples: x", "a.yml:3: the line is indented with a tab"),
        ("a.yml", "nlu:\n- intent: go\n  examples:\n  - [a](b) c", "a.yml:4: .*write 'examples: |'"),
        ("a.yml", "nlu:\n- intent: go\n  examples: >\n    - a\n    - b", "a.yml:2: write 'examples: |'"),
        ("a.yml", "nlu:\n- intent: go\n  example: |\n    - a", "a.yml:2: 'example' is not known"),
        ("a.yml", "nlu:\n- intent: go\n  examples: |\n    hello", "a.yml:4: 'hello' .* does not begin with"),
        ("a.yml", "nlu:\n  intent: go", "a.yml:2: 'nlu' is a list"),
        ("a.yml", "intents:\n- go\nresponses: {}", "a.yml: it has no examples .* only intents, responses"),
        ("a.yml", "type: intent\nutterances:\n- go", "a.yml: this is Snips's YAML"),
        ("a.yml", "nlu: &a [*a]", r"a.yml:1: '\*a' refers to nothing"),
        ("a.yml", aliases(12), "a.yml:7: the aliases stand for more than the limit"),
        ("a.yml", "nlu: " + "[" * 200, "a.yml:1: the YAML is nested past the limit"),
        ("a.yml", "nlu:\n- \x1b[0m", r"a.yml:2: YAML cannot hold the character '\\x1b'"),
        ("a.json", '{"Go": [{"data": [\n{"text": "go"}', "a.json:2: not valid JSON: it ends too soon"),
        ("a.json", '{"Go": [{"data": []}],\n"Go": []}', "a.json:1: this object has 'Go' twice"),
        ("a.json", '{"Go": [\n{"data": [{"text": 1}]}]}', "a.json:2: utterance 1 of 'Go': expected"),
        ("a.json", '{"Go": [{"data": ' + "[" * 50_000, "a.json:1: the JSON is nested too deeply"),
        ("a.jsonl", '{"text": "go", "goal": "x"}', "--label-column: choose from text, goal"),
        ("a.jsonl", '{"text": "a a", "intent": "x", "slots": {"b": "a"}}', "a.jsonl:1: 'a' is in the text 2"),
        ("a.txt", "hello there\ngood morning\n", "a.txt: expected a table with a text and an intent"),
        ("a.csv", "text,intent\n,greet\n", "a.csv:2: there is an intent but no text"),
    ],
    ids=lambda each: each[:30],
)
def test_a_bad_file_is_named_with_the_place_and_the_cause(name, content, message):
    with pytest.raises(MinkError, match=message.replace("|", r"\|")):
        read(content, name)


def test_aliases_and_merges_are_followed_and_a_tag_runs_nothing():
    corpus = read(
        dedent("""\
        nlu:
        - &first
          intent: !!python/name:os.getcwd on
          examples: &same "- go"
        - {<<: *first, intent: off}
        ---
        nlu: [{intent: "null", examples: *same}]
        """)
    )
    assert marked(corpus) == [("go", "on"), ("go", "off"), ("go", "null")]


def test_of_a_rasa_project_only_the_data_is_read(tmp_path):
    files = {
        "domain.yml": "intents: [go]",
        "tests/nlu.yml": with_example("a test"),
        "data/nlu/go.yaml": with_example("onward"),
        "data/.old/go.yml": with_example("hidden"),
        "data/rules.yml": "rules:\n- rule: x\n  steps:\n  - intent: go",
        "data/more.csv": "intent,text\nstop,halt",
        "data/prices.csv": "tea,cheap\ncake,cheap\ngreen tea,cheap",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    corpus = read_annotated([tmp_path])
    assert marked(corpus) == [("halt", "stop"), ("fine", "go"), ("onward", "go")]
    assert [note.partition(": ")[2] for note in corpus.left_out] == [
        "no column is headed 'intent'",
        "it has no examples under 'nlu', only rules",
    ]


def test_rasas_first_formats_are_read():
    entities = [{"start": 3, "end": 6, "entity": "city", "value": "New York"}]
    data = {
        "common_examples": [{"text": "to NYC", "intent": "go", "entities": entities}],
        "entity_synonyms": [{"value": "New York", "synonyms": ["NY"]}],
        "lookup_tables": [{"name": "city", "elements": ["Rome"]}],
    }
    markdown = "## intent:go\n* to [NYC](city:New York) <!-- a\nnote -->\n## synonym:New York\n- NY\n"
    for content in (json.dumps({"rasa_nlu_data": data}, indent=1), markdown + "## lookup:city\n- Rome"):
        corpus = read(content)
        assert [each[:3] for each in corpus.utterances] == [
            ("to NYC", "go", (("city", 3, 6, "New York", "city"),))
        ]
        assert (corpus.synonyms, corpus.lookups) == ({"New York": ["NY"]}, {"city": ["Rome"]})


def test_snips_writes_an_emoji_in_two_halves():
    content = (
        '{"Play": [\n{"data": [{"text": "é "}]},\n{"data": [{"text": "\ud83c\udf55 ", "entity": "list"}]}]}'
    )
    example = read(content.encode("utf-8", "surrogatepass")).utterances[1]
    assert example == ("🍕", "Play", (("list", 0, 1, None, "list"),), ("data", 3))


def test_a_snips_dataset_has_entities_that_slots_share():
    room = {"data": [{"value": "lounge", "synonyms": ["den"]}], "automatically_extensible": False}
    parts = [{"text": "to the "}, {"text": "den", "entity": "room", "slot_name": "goal"}]
    dataset = {
        "entities": {"room": room, "snips/number": {}},
        "intents": {"go": {"utterances": [{"data": parts}]}},
    }
    room["data"] *= 4_000  # the intents are then far into the file
    corpus = read(json.dumps(dataset))
    assert corpus.utterances[0].slots == (("goal", 7, 10, None, "room"),)
    assert (corpus.lookups, corpus.synonyms, corpus.closed) == (
        {"room": ["lounge"]},
        {"lounge": ["den"]},
        {"room"},
    )


@pytest.mark.parametrize(
    "content",
    [
        table([("text", "intent"), *ROWS]),
        table(ROWS),
        table([row[::-1] for row in ROWS], "\t"),
        table([("My bot",), (), ("Id", "Intent name", "Example"), *((7, i, t) for t, i in ROWS)], ";"),
        table([("said", "intent"), *ROWS]),
        table([("text", "goal"), *ROWS]),
        table([("text", "intent"), *ROWS[:2], ("text", "intent"), *ROWS[2:]]),
        workbook([("Utterance", "Label"), *ROWS]),
        "".join(json.dumps({"text": text, "intent": intent}) + "\n" for text, intent in ROWS),
        json.dumps([{"query": text, "intent": {"name": intent}} for text, intent in ROWS], indent=1),
    ],
    ids=range(10),
)
def test_a_table_is_read_however_it_is_laid_out(content):
    corpus = read(content)
    assert (marked(corpus), corpus.refused, corpus.left_out) == (ROWS, [], [])


def test_what_a_table_has_beside_its_examples_is_named():
    corpus = read("a,b,slots\ngo,x,\nstop,,\nwait,,\n", wanted=Wanted("a", "b"))
    assert marked(corpus) == [("go", "x")]
    assert corpus.left_out == [
        "data:3: this text has no intent, nor have 1 more",
        "data: the column 'slots' is not read; mark slots in the text, as [Rome](city)",
    ]


NAMES = st.sampled_from(["no", "on", "007", "1e3", "null", "faq/ask", "a+b", "Book Table", "größe"])
WORDS = st.lists(st.text("abé🍕'\",;:#|&*-=\\", min_size=1, max_size=4), min_size=1, max_size=3).map(" ".join)
EXAMPLES = st.lists(
    st.tuples(NAMES, st.lists(st.tuples(WORDS, st.none() | NAMES), min_size=1, max_size=3)),
    min_size=1,
    max_size=4,
)


@settings(max_examples=60)
@given(EXAMPLES)
def test_every_format_gives_back_what_was_written(examples):
    rows = [
        (" ".join(f"[{words}]({slot})" if slot else words for words, slot in parts), intent)
        for intent, parts in examples
    ]
    snips = [
        {intent: [{"data": [{"text": f"{words} ", "entity": slot} for words, slot in parts]}]}
        for intent, parts in examples
    ]
    for content in (
        "nlu:\n" + "".join(f"- intent: {intent}\n  examples: |\n    - {text}\n" for text, intent in rows),
        yaml.safe_dump({"nlu": [{"intent": intent, "examples": [{"text": text}]} for text, intent in rows]}),
        "\n".join(map(json.dumps, snips)),
        "\n".join(json.dumps({"text": text, "intent": intent}) for text, intent in rows),
        table([("text", "intent"), *rows]),
    ):
        assert marked(read(content)) == rows


SAMPLES = [
    NLU,
    table([("text", "intent"), *ROWS]),
    '{"intents": {"a": {"utterances": [{"data": [{"text": "b", "entity": "c"}]}]}}, '
    '"entities": {"c": {"data": []}}}',
    '{"rasa_nlu_data": {"common_examples": [{"text": "ab", "intent": "c", '
    '"entities": [{"start": 0, "end": 1}]}]}}',
]
DAMAGE = st.sampled_from(["", *'[]{}()":,-\n\t*&|1\0', "null", "[]", "{}", "\\ud800"])


@settings(max_examples=300)
@given(st.sampled_from(SAMPLES), st.integers(0, 500), st.integers(0, 8), DAMAGE)
def test_a_damaged_file_gives_sound_examples_or_a_message(sample, at, length, damage):
    at %= len(sample)
    try:
        corpus = read(sample[:at] + damage + sample[at + length :])
    except MinkError as error:
        assert str(error).startswith("data:")
        return
    for example in corpus.utterances:
        assert example.intent and example.text == " ".join(example.text.split())
        assert all(example.text[slot.start : slot.end].strip() for slot in example.slots)
