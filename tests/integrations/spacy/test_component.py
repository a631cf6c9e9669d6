import doctest
import io
import json
import pickle
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from spacy import displacy
from spacy.matcher import DependencyMatcher
from spacy.tokens import Doc, DocBin
from spacy.training import Example

from mink_py.errors import MinkError
from mink_py.semantics.fallback.model_file import SHIPPED as SHIPPED_FALLBACK

TWO = "Open the door. Did you get it?"


def pipeline(*before, **config):
    nlp = spacy.blank("en")
    for name in before:
        nlp.add_pipe(name)
    nlp.add_pipe("mink", config=config)
    return nlp


def verdicts(doc):
    return [(span.text, span._.utterance_type) for span in doc._.utterances]


def results(doc):
    return [span._.analysis for span in doc._.utterances], [(t._.ccg, t.head.i, t.dep_, t.pos_) for t in doc]


def parsed(vocab, deps):
    """ "Sit on it", as another parser left it."""
    heads = [0, 0, 1] if "pobj" in deps else [0, 2, 0]
    return Doc(vocab, words=["Sit", "on", "it"], heads=heads, deps=deps, pos=["VERB", "ADP", "PRON"])


def test_a_blank_pipeline_gets_tags_lemmas_arcs_and_categories(nlp):
    doc = nlp("did you get it")
    assert [(t.lemma_, t.pos_, t.tag_, t.head.i, t.dep_, t._.ccg) for t in doc] == [
        ("do", "AUX", "VBD", 2, "aux", "S/S"),
        ("you", "PRON", "PRP", 2, "nsubj", "NP"),
        ("get", "VERB", "VB", 2, "ROOT", "(S\\NP)/NP"),
        ("it", "PRON", "PRP", 2, "obj", "NP"),
    ]


def test_the_config_takes_the_options_of_load():
    doc = pipeline(dictionary="minimal", strict=True)("did you get it")
    assert (doc._.utterance_type, doc._.meaning) == ("question", "report(get(you, it))")
    assert doc[:]._.meaning == "report(get(you, it))"


def test_only_a_whole_sentence_has_a_type(nlp):
    doc = nlp(TWO)
    assert [sentence._.utterance_type for sentence in doc.sents] == ["command", "question"]
    assert doc._.utterances == list(doc.sents)
    assert (doc._.utterance_type, doc._.meaning, doc[1:3]._.utterance_type) == (None, None, None)


def test_earlier_sentence_boundaries_are_kept(nlp):
    doc = Doc(nlp.vocab, words=["open", "the", "door"], sent_starts=[True, True, False])
    assert [span.text for span in nlp(doc)._.utterances] == ["open", "the door"]


@pytest.mark.parametrize(
    "sentences",
    [
        ["yeah okay no just let it go you know"],
        ['"Is it here?" she asked.', 'Dr. Lee said "no."', '"Wait... why?!"', "It costs 2.50"],
        ["stop.", "go left."],
        ["I think that\nit is raining."],
    ],
)
def test_by_default_punctuation_ends_a_sentence_and_a_short_line_stays_whole(nlp, sentences):
    assert [sentence.text for sentence in nlp(" ".join(sentences)).sents] == sentences


def test_the_parser_cuts_a_long_transcript_and_with_segment_a_short_one(nlp, mink):
    talk = "i went home it was late what did you do "
    for doc in (nlp(talk * 5), pipeline(segment=True)(talk)):
        assert [span.text for span in doc.sents] == [analysis.text for analysis in mink.segment([doc.text])]
        assert len(doc._.utterances) > 1


def test_without_segment_a_doc_is_one_utterance():
    assert [span.text for span in pipeline(segment=False)(TWO)._.utterances] == [TWO]


def test_displacy_and_the_dependency_matcher_work(nlp):
    doc = nlp("get the blue box")
    matcher = DependencyMatcher(nlp.vocab)
    verb = {"RIGHT_ID": "verb", "RIGHT_ATTRS": {"LEMMA": "get"}}
    matcher.add(
        "GET", [[verb, {"LEFT_ID": "verb", "REL_OP": ">", "RIGHT_ID": "o", "RIGHT_ATTRS": {"DEP": "obj"}}]]
    )
    assert [tokens for _, tokens in matcher(doc)] == [[0, 3]]
    assert ">amod</textPath>" in displacy.render(doc)


def test_another_parsers_annotation_is_left_alone_and_the_answer_is_still_right(nlp, mink):
    doc = nlp(parsed(nlp.vocab, ["ROOT", "prep", "pobj"]))
    assert [(t.head.i, t.dep_, t.lemma_) for t in doc] == [(0, "ROOT", ""), (0, "prep", ""), (1, "pobj", "")]
    assert (doc._.utterance_type, doc._.meaning) == ("command", mink("Sit on it").meaning)


def test_overwrite_replaces_another_parsers_annotation():
    nlp = pipeline(overwrite=True)
    doc = nlp(parsed(nlp.vocab, ["ROOT", "prep", "pobj"]))
    assert [(t.head.i, t.dep_) for t in doc] == [(0, "ROOT"), (2, "case"), (0, "obl")]
    assert [token.text for token in doc[2].subtree] == ["on", "it"]


def test_an_earlier_taggers_tags_are_kept_beside_minks_arcs(nlp):
    doc = nlp(Doc(nlp.vocab, words=["get", "it"], tags=["one", "two"]))
    assert [(t.tag_, t.pos_, t.dep_) for t in doc] == [("one", "VERB", "ROOT"), ("two", "PRON", "obj")]


def test_keep_trees_builds_on_a_ud_tree_and_refuses_any_other():
    nlp = pipeline(keep_trees=True)
    doc = nlp(parsed(nlp.vocab, ["ROOT", "case", "obl:odd"]))
    assert doc._.utterance_type == "command"
    assert [token["deprel"] for token in doc[:]._.analysis["tokens"]] == ["root", "case", "obl:odd"]
    with pytest.raises(MinkError, match=r"token 1 \('on'\) has the tag 'ADP' and the label 'prep'"):
        nlp(parsed(nlp.vocab, ["ROOT", "prep", "pobj"]))
    with pytest.raises(MinkError, match="add a UD parser before Mink"):
        nlp("Sit on it")


def test_a_word_that_spacy_splits_is_still_understood(nlp, mink):
    doc = nlp("show me your id")
    assert doc._.meaning == mink("show me your id").meaning
    assert [(t.text, t.head.i, t.dep_) for t in doc[3:]] == [("i", 0, "obj"), ("d", 3, "goeswith")]


def test_a_token_of_two_words_is_still_understood(nlp, mink):
    doc = nlp(Doc(nlp.vocab, words=["don't", "go"]))
    assert doc._.meaning == mink("don't go").meaning
    assert [(t.head.i, t.dep_) for t in doc] == [(1, "aux"), (1, "ROOT")]


def test_whitespace_tokens_belong_to_a_sentence_and_change_no_answer(nlp):
    doc = nlp("  Open   the\ndoor\n\nDid you\tget it? \n")
    assert verdicts(doc) == [("Open   the\ndoor", "command"), ("Did you\tget it?", "question")]
    assert [sentence._.utterance_type for sentence in doc.sents] == ["command", "question"]
    assert {(t.pos_, t.dep_, t._.ccg) for t in doc if t.is_space} == {("SPACE", "dep", None)}


@pytest.mark.parametrize("text", ["", " ", "\n\n"])
def test_a_doc_without_words_has_no_utterances(nlp, text):
    assert (nlp(text)._.utterances, nlp(text)._.utterance_type) == ([], None)


@given(
    st.lists(st.sampled_from(["get", "id", "n't", "it", ".", "?", "-", " ", "  ", "\n\n", "é"]), max_size=12)
)
def test_however_a_doc_is_cut_its_sentences_are_its_utterances(nlp, pieces):
    pairs = ["".join(pieces[start : start + 2]) for start in range(0, len(pieces), 2)]
    for doc in (nlp("go" + "".join(pieces)), nlp(Doc(nlp.vocab, words=["go", *pairs]))):
        assert [sentence.text.strip() for sentence in doc.sents] == [
            span.text.strip() for span in doc._.utterances
        ]
        assert all(sentence._.utterance_type for sentence in doc.sents)


def test_a_document_of_a_hundred_thousand_words(nlp):
    doc = nlp("Put the blue box on the table. Did you get it yesterday? " * 7143)
    assert len(doc) == 100_002
    assert [span._.utterance_type for span in doc._.utterances] == ["command", "question"] * 7143


def test_a_sentence_past_the_limit_is_refused_and_the_others_are_done():
    with pytest.warns(UserWarning, match="Mink refused tokens 0 to 1000"):
        doc = pipeline("sentencizer")("go " * 1000 + ". Get it.")
    assert [sentence._.utterance_type for sentence in doc.sents] == [None, "command"]
    assert "1,000 words" in doc._.utterances[0]._.analysis["error"]


@pytest.mark.parametrize(
    "copy",
    [
        lambda doc, vocab: Doc(vocab).from_bytes(doc.to_bytes()),
        lambda doc, vocab: next(
            DocBin(store_user_data=True)
            .from_bytes(DocBin(store_user_data=True, docs=[doc]).to_bytes())
            .get_docs(vocab)
        ),
        lambda doc, vocab: pickle.loads(pickle.dumps(doc)),
    ],
    ids=["to_bytes", "DocBin", "pickle"],
)
def test_results_survive_serialization(nlp, copy):
    again = copy(nlp(TWO), spacy.vocab.Vocab())
    assert verdicts(again) == [("Open the door.", "command"), ("Did you get it?", "question")]
    assert results(again) == results(nlp(TWO))


def test_results_follow_their_words_when_docs_are_joined_or_cut(nlp):
    joined = Doc.from_docs([nlp("Open the door."), nlp("Did you get it?")])
    assert verdicts(joined) == [("Open the door.", "command"), ("Did you get it?", "question")]
    assert verdicts(joined[4:].as_doc(copy_user_data=True)) == [("Did you get it?", "question")]


def test_a_saved_pipeline_carries_its_dictionary_and_model(own_dictionary, own_model, tmp_path):
    nlp = pipeline(dictionary=str(own_dictionary), model=str(own_model))
    config, stored, pickled = nlp.config, nlp.to_bytes(), pickle.dumps(nlp)
    nlp.to_disk(tmp_path / "saved")
    shutil.rmtree(own_dictionary)
    own_model.unlink()
    spacy.load(tmp_path / "saved").to_disk(tmp_path / "saved again")
    for again in (
        spacy.load(tmp_path / "saved again"),
        spacy.util.load_model_from_config(config).from_bytes(stored),
        pickle.loads(pickled),
    ):
        doc = again("get it")
        assert (doc._.utterance_type, doc._.meaning, doc[0].lemma_) == ("order", "fetch(the-thing)", "obtain")


def test_a_saved_pipeline_carries_its_fallback_classifier(tmp_path):
    own = shutil.copy(SHIPPED_FALLBACK, tmp_path / "own.fallback")
    nlp = pipeline(dictionary="minimal", fallback=str(own))
    nlp.to_disk(tmp_path / "saved")
    own.unlink()
    record = spacy.load(tmp_path / "saved")("where is the mug")[:]._.analysis
    assert (record["type"], record["source"]) == ("question", "model")


def test_the_component_takes_part_in_spacys_own_workflows(nlp):
    sourced = spacy.blank("en")
    sourced.add_pipe("mink", name="understanding")
    sourced.initialize()
    sourced.add_pipe("mink", source=nlp)
    assert sourced.analyze_pipes()["problems"] == {"understanding": [], "mink": []}
    assert sourced.evaluate([Example(sourced.make_doc(TWO), nlp(TWO))])["token_acc"] == 1
    assert results(sourced(TWO)) == results(nlp(TWO))


def test_the_config_may_override_a_saved_option(own_dictionary, own_model, tmp_path):
    pipeline(dictionary=str(own_dictionary), model=str(own_model)).to_disk(tmp_path / "saved")
    own_model.unlink()
    nlp = spacy.load(tmp_path / "saved", config={"components.mink.dictionary": "minimal"})
    for again in (nlp, pipeline().from_bytes(nlp.to_bytes())):
        doc = again("get it")
        assert (doc._.meaning, doc[0].lemma_) == ("get(you, it)", "obtain")


@pytest.mark.parametrize(
    ("option", "saved", "default"),
    [("dictionary", "minimal", "english"), ("strict", True, False), ("fallback", True, False)],
)
def test_the_config_may_set_an_option_back_to_its_default(tmp_path, option, saved, default):
    pipeline(**{option: saved}).to_disk(tmp_path / "saved")
    nlp = spacy.load(tmp_path / "saved", config={"components": {"mink": {option: default}}})
    nlp.to_disk(tmp_path / "again")
    for loaded, value in (
        (nlp, default),
        (spacy.load(tmp_path / "again"), default),
        (spacy.load(tmp_path / "saved"), saved),
        (pipeline().from_disk(tmp_path / "saved"), saved),
    ):
        assert loaded.get_pipe("mink").mink.options[option] == value


def test_the_config_may_drop_a_saved_model(own_dictionary, own_model, tmp_path):
    pipeline(dictionary=str(own_dictionary), model=str(own_model)).to_disk(tmp_path / "saved")
    doc = spacy.load(tmp_path / "saved", config={"components.mink.model": None})("get it")
    assert (doc._.utterance_type, doc[0].lemma_) == ("order", "get")


def test_a_pipeline_read_into_a_default_one_keeps_its_options_when_it_is_saved_again(tmp_path):
    pipeline().from_bytes(pipeline(dictionary="minimal").to_bytes()).to_disk(tmp_path)
    assert spacy.load(tmp_path).get_pipe("mink").mink.options["dictionary"] == "minimal"


def test_a_model_folder_is_stored_and_a_hub_name_is_only_named(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner/weights").write_text("1")
    for model, members in ((str(tmp_path), ["model/inner/weights"]), ("some-org/some-model", [])):
        stored = pipeline(engine="adjoining", model=model).get_pipe("mink").to_bytes()
        names = zipfile.ZipFile(io.BytesIO(stored)).namelist()
        assert [name for name in names if name.startswith("model")] == members


def test_spacy_evaluate_scores_the_tags_arcs_and_sentences(nlp, tmp_path):
    gold = nlp("did you get it")
    gold[0].tag_, gold[1].pos_, gold[2].lemma_, gold[3].dep_ = "VB", "NOUN", "got", "iobj"
    DocBin(docs=[gold]).to_disk(tmp_path / "gold.spacy")
    nlp.to_disk(tmp_path / "saved")
    command = [sys.executable, "-m", "spacy", "evaluate", "saved", "gold.spacy", "--output", "scores.json"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    scores = json.loads((tmp_path / "scores.json").read_text())
    names = ("tag_acc", "pos_acc", "lemma_acc", "dep_las", "dep_uas", "sents_f")
    assert [scores[name] for name in names] == [0.75, 0.75, 0.75, 0.75, 1, 1]


def test_a_fault_in_a_dictionary_names_the_users_file(own_dictionary):
    (own_dictionary / "words/nouns.mink").write_text("it : NP/ : x\n")
    with pytest.raises(MinkError, match=f"^{own_dictionary}/words/nouns.mink:1:"):
        pipeline(dictionary=str(own_dictionary))("get it")


@pytest.mark.parametrize("keep", [0, 100, -10])
def test_a_damaged_saved_pipeline_is_named(nlp, tmp_path, keep):
    nlp.to_disk(tmp_path)
    stored = tmp_path / "mink/bundle.zip"
    stored.write_bytes(stored.read_bytes()[:keep])
    with pytest.raises(MinkError, match=r"bundle\.zip: .*stored pipeline.*Save it again"):
        spacy.load(tmp_path)


def test_a_pipeline_from_a_newer_mink_is_refused(nlp):
    with zipfile.ZipFile(stored := io.BytesIO(), "w") as bundle:
        bundle.writestr("bundle.json", '{"version": 2}')
    with pytest.raises(MinkError, match=r"has format version 2, .* upgrade Mink"):
        pipeline().get_pipe("mink").from_bytes(stored.getvalue())


def test_a_wrong_path_is_reported_at_the_first_use():
    with pytest.raises(MinkError, match="absent"):
        pipeline(dictionary="absent").initialize()


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_pipe_works_in_two_processes_with_no_import_of_mink(method, own_dictionary):
    script = f"""
import multiprocessing, spacy
multiprocessing.set_start_method({method!r})
nlp = spacy.blank("en")
nlp.add_pipe("mink", config={{"dictionary": {str(own_dictionary)!r}}})
for doc in nlp.pipe(["get it", "it", "get it"], n_process=2, batch_size=1):
    print(doc._.utterance_type, doc._.meaning, doc[0]._.ccg, doc[0].dep_)
"""
    printed = subprocess.run(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, text=True, timeout=120
    ).stdout
    order = "order fetch(the-thing) S/NP ROOT"
    assert printed.splitlines() == [order, "unclassified None NP ROOT", order]


def test_a_doc_from_a_newer_mink_is_refused(nlp):
    doc = nlp("get it")
    doc.user_data["._.", "mink_utterance", 0, 6] = (2, "")
    with pytest.raises(MinkError, match="in format 2, not 1; upgrade Mink"):
        _ = doc._.meaning


def test_the_examples_in_the_docs_run():
    assert doctest.testfile(str(Path(__file__).parents[3] / "docs/spacy.md"), False, encoding="utf-8") == (
        0,
        8,
    )
