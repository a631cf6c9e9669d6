import mink_py
from mink_py.pipeline import verdict_of
from mink_py.results.outline import outline


def roles(analysis):
    return [(fact["predicate"], [(r["role"], r["id"]) for r in fact["roles"]]) for fact in analysis.facts]


def test_a_passive_is_undone(mink):
    assert mink("she was given two books by John").facts == [
        {
            "id": 3,
            "predicate": "give",
            "negated": False,
            "roles": [
                {"role": "recipient", "id": 1},
                {"role": "object", "id": 5},
                {"role": "subject", "id": 7},
            ],
        }
    ]


def test_no_meaning_has_no_facts(mink):
    assert mink("the barking dog").facts == []


def test_ids_count_the_words_that_were_set_aside(mink):
    analysis = mink("[noise] open the door")
    assert [analysis.tokens[fact["id"] - 1].form for fact in analysis.facts] == ["open"]


def test_a_filler_that_is_ruled_out_has_no_role(mink, tree):
    words = "take/VERB/VB/0/root tea/NOUN/NN/1/obj but/CCONJ/CC/5/cc not/PART/RB/5/advmod milk/NOUN/NN/2/conj"
    analysis = mink.analyze_tree(tree(words))
    assert roles(analysis) == [("take", [("subject", None), ("object", 2)])]
    assert not analysis.facts[0]["negated"]


def test_a_domains_frames_give_facts():
    robot = mink_py.load(dictionary="robot")
    assert roles(robot("bring the mug to me")) == [("bring", [("subject", None), ("object", 3), ("to", 5)])]
    assert roles(robot("bring me the mug")) == [
        ("bring", [("subject", None), ("recipient", 2), ("object", 4)])
    ]
    assert roles(robot("switch the radio off")) == [("switch-off", [("subject", None), ("object", 3)])]
    assert [fact["negated"] for fact in robot("don't take the mug").facts] == [True]


def test_the_outline_says_what_stands_above_a_predicate(mink):
    mentions = outline(verdict_of(mink, "did you not try to open the red door").traced())
    (opening,) = [each for each in mentions if each.name == "open"]
    assert [part.name for part in opening.ancestors()] == ["try", "not", "past", "report"]
    assert [list(operand.words) for operand in opening.operands] == [[2], [7, 8, 9]]


def test_a_long_chain_of_clauses_does_not_recurse(mink, tree):
    words = [
        f"I/PRON/PRP/{2 * n + 2}/nsubj know/VERB/VBP/{2 * n}/{'ccomp' if n else 'root'}" for n in range(500)
    ]
    facts = mink.analyze_tree(tree(" ".join(words))).facts
    assert len(facts) == 500
    assert facts[0]["roles"] == [{"role": "subject", "id": 1}, {"role": "complement", "id": 4}]
