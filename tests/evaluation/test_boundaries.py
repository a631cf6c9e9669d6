from mink_py.evaluation.boundaries import BoundaryScores


def test_only_exact_boundaries_count_and_the_end_of_a_document_does_not():
    scores = BoundaryScores()
    scores.add([["a", "b"], ["c"], ["d.e"]], [["a"], ["b"], ["c", "d."], ["e"]])
    scores.add([["a"]], [["a"]])
    assert scores.to_dict() == {
        "documents": 2,
        "gold": 2,
        "found": 3,
        "right": 1,
        "precision": 1 / 3,
        "recall": 1 / 2,
        "f": 0.4,
    }
