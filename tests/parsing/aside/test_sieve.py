import pickle
import random
import sys
import unicodedata
from itertools import chain

import pytest

import mink_py
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tokenizer import tokenize
from mink_py.parsing.tree import Tree


def listed(items):
    return [item for line in items.strip().splitlines() for item in line.strip().split("|")]


LABELS = listed(
    """
    SPEAKER 1:|Ana:|ana:|Dr. Lee (host):|Q:|A:|>>|>> ANA:|<v Ana>|<v.loud Mary Ann>|[00:01:12]
    00:01:12.500|(1)|2.|a)|(b)|iv.|B.|-|•|*|–|Step 3:|step 3.|Step one:|1.2.|10)|#3:|SPEAKER_00:
    speaker 2:|Speaker B:|[Ana]|[SPEAKER_01]:|Mary-Jane O'Neil:|José:|Ana (00:12):|Ana [10:30]:
    Ana 00:01:12:|[10:30 AM] Ana:|10:30 Ana:|(00:12)|00:12|[0:12]|Will:
    [00:00:01.000 --> 00:00:04.000]|00:00:01,000 --> 00:00:04,000|[2024-01-05 10:30:00]
    00:01:12 -|- [ ]|Ａｎａ：|Mr. Smith:|1. [00:01:12] SPEAKER 1: -|[Music] Ana:
    Q1:|[00:01:12]:|Ana [00:01:12]:|Interviewer:
    @ana:|<ana>|Ana\u200b:|J. Smith:|[1]|User:|Smith, John:
    """
)
MARKERS = listed(
    """
    [unk]|<unk>|[BLANK_AUDIO]|<s>|</s>|<sil>|[clears throat]|(silence)|[Music]|[ Silence ]
    (upbeat music)|♪|*coughs*|[door creaks]|[inaudible 00:12]|[no audio]|{NOISE}|%HESITATION|[?]
    \u200b|\ufeff
    """
)
MARKERS.append("<|endoftext|>")
PLAIN = [
    "don't open the door",
    "Is the oven on?",
    "bring the mug to the kitchen",
    "did you get it",
    "I can't go",
]


def essence(analysis):
    """All that is said of the words that are kept."""
    tokens = [token for token in analysis.tokens if token.id not in analysis.set_aside]
    ids = {0: 0, None: None} | {token.id: id for id, token in enumerate(tokens, 1)}
    rows = [(each.lemma, each.upos, ids[each.head], each.deprel, each.category) for each in tokens]
    roles = [
        {role: ids[filler["head"]] for role, filler in each["roles"].items()} for each in analysis.actions
    ]
    return analysis.type, analysis.meaning, analysis.reason, analysis.category, rows, roles


def assert_as_plain(mink, text, plain):
    analysis = mink(text)
    assert essence(analysis) == essence(mink(plain)), text
    assert "".join(token.form for token in analysis.tokens) == "".join(text.split())
    heads = [token.head for token in analysis.tokens]
    assert heads.count(0) == 1 and projectivize(heads) == heads
    stream = mink.stream()
    events = stream.feed(text) + stream.end()
    assert events[-1].analysis.to_dict() == {**analysis.to_dict(), "text": " ".join(text.split())}, text


@pytest.fixture(
    scope="module", params=[{}, {"dictionary": "robot", "strict": True}, {"dictionary": "minimal"}]
)
def any_mink(request):
    return mink_py.load(**request.param)


def test_a_label_in_front_changes_nothing(any_mink):
    for label in LABELS:
        for plain in PLAIN[:3]:
            assert_as_plain(any_mink, f"{label} {plain}", plain)


def test_a_marker_anywhere_changes_nothing(any_mink):
    for marker in MARKERS:
        for plain in PLAIN[:3]:
            words = plain.split()
            for at in range(len(words) + 1):
                assert_as_plain(any_mink, " ".join([*words[:at], marker, *words[at:]]), plain)


@pytest.mark.parametrize(
    "label", ["-", "•", ">>", "2.", "2)", "Ana:", "[unk]", "<i>", "[00:01:12]", "<v Ana>"]
)
def test_a_label_needs_no_space(mink, label):
    assert_as_plain(mink, f"{label}Don't open the door", "Don't open the door")


@pytest.mark.parametrize(
    "text",
    listed(
        """
        Remember: lock the door|Don't: open the door|Do not: open it|NEVER: open the door
        No: open the door|Avoid: open it|2 people came|10:30 is too late|10:30 AM is too late
        2.5 is enough|John said: open the door|Tell Ana: open the door|[not] open the door
        do (not) open the door|[don't] open it|<never> open it|DO_NOT: open it|open [the door]|10.
        5-year-old dogs bark|-5 is cold|Ana, open the door|Tomorrow: open the door
        play (the music) again|Ana:|J. Smith left|I am here|is 2 * 3 < 7|Step two metres forward
        Step 3 is hard|vitamin d helps|Ana - open the door
        """
    ),
)
def test_look_alikes_are_kept(mink, text):
    assert mink(text).set_aside == {}


def test_why_a_word_was_set_aside_is_known(mink):
    analysis = mink("Ana: [unk] open <sil> the \u200b door (inaudible)")
    assert analysis.set_aside == {
        **dict.fromkeys([1, 2], "label"),
        **dict.fromkeys([3, 9, 10, 11], "unheard"),
        5: "noise",
        7: "spelling",
    }
    assert analysis.workings.steps[-1] == (1, 11, "punct", "S")
    assert pickle.loads(pickle.dumps(analysis)).set_aside == analysis.set_aside


@pytest.mark.parametrize("text", ["[Music]", "[unk] <sil>", "\u200b", "(silence)"])
def test_markers_alone_are_unclassified(mink, text):
    analysis = mink(text)
    assert (analysis.type, analysis.reason) == ("unclassified", "there are no words")
    stream = mink.stream()
    assert (stream.feed(text) + stream.end())[-1].analysis.to_dict() == analysis.to_dict()


def test_every_apostrophe_reads_as_the_plain_one(mink):
    for apostrophe in "`´‘’‛′ʹʻʼʽˈˊˋ΄՚׳᾽ꞌ＇\x92":
        for plain in ("Don't open the door", "it's raining", "I can't go"):
            text = plain.replace("'", apostrophe)
            assert_as_plain(mink, text, plain)


def test_no_invisible_character_changes_a_word(mink):
    formats = [chr(code) for code in range(sys.maxunicode // 8) if unicodedata.category(chr(code)) == "Cf"]
    plain, chance = "Don't open the door.", random.Random(1)
    for char in [*formats, *"\u034f\ufe0f\x00\x7f\U000e0041"]:
        for at in range(len(plain) + 1) if char in "\u200b\u00ad" else chance.sample(range(len(plain)), 2):
            assert_as_plain(mink, plain[:at] + char + plain[at:], plain)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        *[
            (f"{dont} open it", "don't open it")
            for dont in (
                "don t",
                "don 't",
                "don' t",
                "don ' t",
                "dont",
                "do nt",
                "don ’t",
                "don \u0301t",
                "ｄｏｎ＇ｔ",
            )
        ],
        ("\x1b[1;31mDon't\x1b[0m open it\x1b[0m", "Don't open it"),
        ("{\\an8}Don't open it", "Don't open it"),
        ("<p>Don&#39;t open it</p>", "Don't open it"),
        ("don&rsquo;t open it", "don't open it"),
        ('<font color="red">Don\'t open</font> it', "Don't open it"),
        ('do<span class="a b">n\'t</span> open it', "don't open it"),
        ("DON T OPEN IT", "DON'T OPEN IT"),
        ("can 't you go", "can't you go"),
        ("you can t go", "you can't go"),
        ("we can 't open the door", "we can't open the door"),
        ("it won t open", "it won't open"),
        ("it isn t open", "it isn't open"),
        ("it s raining", "it's raining"),
        ("im hungry", "i'm hungry"),
        ("we ll go", "we'll go"),
        ("let s go", "let's go"),
        ("ﬁnd the ﬂag", "find the flag"),
        ("𝐝𝐨 𝐧𝐨𝐭 go", "do not go"),
        ("is it open？", "is it open?"),
        ("do\u00a0not\u2009open\u3000it", "do not open it"),
        ("do\u2800not\u3164open it", "do not open it"),
        ("do\u200bnot open it", "do not open it"),
        ("don't\u200bopen it", "don't open it"),
    ],
)
def test_other_spellings_read_as_the_plain_one(mink, text, plain):
    assert_as_plain(mink, text, plain)


def test_a_word_that_was_not_made_out_is_one_token():
    assert tokenize("[unk], <unk> go</s>") == ["[unk]", ",", "<unk>", "go", "</s>"]


def test_another_parsers_tree_is_reported_as_given(mink):
    upos, heads = ["PROPN", "PUNCT", "VERB", "PRON"], [0, 1, 1, 3]
    deprels = ["root", "punct", "parataxis", "obj"]
    analysis = mink.analyze_tree(Tree(["Ana", ":", "get", "it"], ["_"] * 4, upos, ["_"] * 4, heads, deprels))
    assert analysis.meaning == "get(you, it)"
    assert [(each.upos, each.head, each.deprel) for each in analysis.tokens] == list(
        zip(upos, heads, deprels, strict=True)
    )


def test_labels_begin_the_utterances_of_running_text(mink):
    found = mink.segment(["Ana: Close the door. [Music] SPEAKER 2: Is it locked? [00:01:12] It is locked."])
    assert [(each.text, each.type) for each in found] == [
        ("Ana: Close the door. [Music]", "command"),
        ("SPEAKER 2: Is it locked?", "question"),
        ("[00:01:12] It is locked.", "statement"),
    ]


def test_endless_markers_do_not_pile_up(mink):
    assert [len(each.tokens) for each in mink.segment(["[Music] " * 2100])] == [1000, 1000, 100]


@pytest.mark.parametrize("segment", [False, True])
def test_a_stream_of_any_words_keeps_its_promises(any_mink, segment):
    chance = random.Random(2)
    pool = " ".join([*LABELS, *MARKERS, *PLAIN * 12, "don t can 't it s . ? " * 5]).split()
    for _ in range(40):
        words = []
        while len(words) < 8:
            at = chance.randrange(len(pool))
            words += pool[at : at + chance.randint(1, 5)]
        straight, wavering = any_mink.stream(segment=segment), any_mink.stream(segment=segment)
        events = []
        for word in words:
            strays = chance.choices(pool, k=1 if segment else chance.randint(1, 3))
            wavering.feed(" ".join(strays))
            if wavering.revocable >= len(strays):
                wavering.revoke(len(strays))
            else:  # the stray word closed an utterance within itself
                wavering = any_mink.stream(segment=segment)
                for earlier in words[: len(events)]:
                    wavering.feed(earlier)
            events.append([event.to_dict() for event in straight.feed(word)])
            assert [event.to_dict() for event in wavering.feed(word)] == events[-1], words
        forms, arcs, finals, said = {}, {}, {}, []
        for event in [*chain(*events), *(event.to_dict() for event in straight.end())]:
            if event["event"] == "token":
                assert (
                    forms.setdefault(event["id"], event["form"]) == event["form"]
                )  # again, to correct a tag
            elif event["event"] == "arc":
                arcs[event["dependent"]] = (event["head"], event["deprel"])
            elif event["event"] == "category" and event["final"]:
                assert finals.setdefault(event["id"], event["category"]) == event["category"]
            elif event["event"] == "utterance":
                tokens = event["tokens"]
                assert list(forms.items()) == [(token["id"], token["form"]) for token in tokens], words
                assert arcs == {token["id"]: (token["head"], token["deprel"]) for token in tokens}, words
                assert finals == {token["id"]: token["category"] for token in tokens}, words
                assert segment or tokens == any_mink(" ".join(words)).to_dict()["tokens"], words
                said += forms.values()
                forms, arcs, finals = {}, {}, {}
        assert said == tokenize(" ".join(words))
