import json

MEETING = """\
0,1,a,A,0+0.3+take|0.3+0.4+the|0.4+0.8+box,s,c0,x,s,,,,,
1,2,b,A,1+1.3+o_k,s,c1,y,s,,,,,
9,10,c,A,9+9.1+to|9.1+9.2+the|9.2+9.6+hall,s,c0,x,s,,,,,
"""


def test_scores_each_speaker_with_times_and_without(cli, tmp_path):
    (tmp_path / "m.dadb").write_text(MEETING)
    scores = json.loads(cli("evaluate", "boundaries", tmp_path, "--format", "json").stdout)
    assert [(row["documents"], row["gold"], row["f"]) for row in scores.values()] == [(2, 1, 1), (2, 1, 0)]
    assert cli("evaluate", "boundaries", tmp_path / "m.dadb").stdout.splitlines()[2:] == [
        "With times         1.000   1.000  1.000",
        "Without times          -   0.000  0.000",
    ]


def test_refuses_to_score_nothing(cli, tmp_path):
    assert "the folder has no .dadb file" in cli("evaluate", "boundaries", tmp_path).stderr
    (tmp_path / "m.dadb").write_text("\n")
    assert cli("evaluate", "boundaries", tmp_path).stderr == "there are no utterances with times to score\n"
