import json

WORDS = [
    ("we", "PRON", 2, "nsubj"),
    ("see", "VERB", 0, "root"),
    ("the", "DET", 4, "det"),
    ("box", "NOUN", 2, "obj"),
]


def test_the_means_are_over_words(cli, tmp_path):
    rows = [
        f"{id}\t{form}\t{form}\t{upos}\t_\t_\t{head}\t{deprel}\t_\t_\n"
        for id, (form, upos, head, deprel) in enumerate(WORDS, 1)
    ]
    path = tmp_path / "one.conllu"
    path.write_text("".join(rows) + "\n")
    assert json.loads(cli("evaluate", "strategies", path, "--format", "json").stdout) == {
        "sentences": 1,
        "derived": 1,
        "words": 4,
        "strategies": {"normal": {"stack": 1.75, "wait": 0.75}, "revealing": {"stack": 1.0, "wait": 0.0}},
    }
    assert "normal           1.75       0.75" in cli("evaluate", "strategies", path).stdout
