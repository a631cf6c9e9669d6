"""Brings treebanks to one convention, that of the English Web Treebank."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from mink_py.parsing.editing import LinkedWord, tree_of, words_of
from mink_py.parsing.model import Tag
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree

# The Penn tags that go with each UPOS. The first is for words that have none of them.
PENN_TAGS = {
    "ADJ": "JJ JJR JJS",
    "ADP": "IN RP",
    "ADV": "RB WRB RBR RBS",
    "AUX": "VBP VBZ VBD VB VBN VBG MD",
    "CCONJ": "CC",
    "DET": "DT PDT WDT",
    "INTJ": "UH",
    "NOUN": "NN NNS",
    "NUM": "CD",
    "PART": "RB TO POS",
    "PRON": "PRP PRP$ DT WDT WP WP$ NN EX",
    "PROPN": "NNP NNPS",
    "PUNCT": ", . : `` '' -LRB- -RRB- HYPH",
    "SCONJ": "IN",
    "SYM": "SYM $",
    "VERB": "VB VBP VBZ VBD VBN VBG",
    "X": "FW",
}
_VALID = frozenset(Tag(upos, xpos) for upos, tags in PENN_TAGS.items() for xpos in tags.split())
_RETAGGED = {Tag("SCONJ", "WRB"): Tag("ADV", "WRB"), Tag("AUX", "POS"): Tag("AUX", "VBZ")}
_RELABELLED = {
    "obl:tmod": "obl:unmarked",
    "obl:npmod": "obl:unmarked",
    "nmod:tmod": "nmod:unmarked",
    "nmod:npmod": "nmod:unmarked",
    "obl:agent": "obl",
    "flat:foreign": "flat",
    "csubj:pass": "csubj",
    "csubj:outer": "csubj",
    "root": "dep",  # only ever on a word that has a head, since `tree_of` labels the true root
}

PennTags = Mapping[tuple[str, str], Counter[str]]


def harmonize(trees: Sequence[Tree]) -> list[Tree]:
    """Projective trees in which every word has a valid pair of tags."""
    penn_tags = _count_penn_tags(trees)
    return [_harmonized(tree, penn_tags) for tree in trees]


def _count_penn_tags(trees: Iterable[Tree]) -> PennTags:
    counts: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for form, upos, xpos in zip(tree.forms, tree.upos, tree.xpos, strict=True):
            if (upos, xpos) in _VALID:
                counts[normalize(form), upos][xpos] += 1
    return counts


def _harmonized(tree: Tree, penn_tags: PennTags) -> Tree:
    words = words_of(tree)
    dependents: defaultdict[LinkedWord | None, list[LinkedWord]] = defaultdict(list)
    for word in words:
        dependents[word.head].append(word)
    for word in words:
        if word.form == "like" and any(each.lemma in ("will", "would") for each in dependents[word]):
            word.upos = "VERB"
        word.deprel = _RELABELLED.get(word.deprel, word.deprel)
        _retag(word, penn_tags)
    for word in words:
        _mend_verb_tag(word, dependents)
    if set(tree.xpos) == {"_"}:
        _mend_atis_relations(words, dependents)
    mended = tree_of(words)
    return replace(mended, heads=projectivize(mended.heads))


def _retag(word: LinkedWord, penn_tags: PennTags) -> None:
    word.upos, word.xpos = _RETAGGED.get(Tag(word.upos, word.xpos), (word.upos, word.xpos))
    if word.upos not in PENN_TAGS:
        word.upos = "X"
    if word.deprel == "discourse" and word.upos in ("ADJ", "ADV"):
        word.upos = "INTJ"
    if word.upos == "CCONJ" and word.form.lower() == "so":
        word.upos, word.deprel = "ADV", "advmod"
    if word.xpos == "WRB" and word.deprel == "mark":
        word.deprel = "advmod"
    if (word.upos, word.xpos) not in _VALID:
        key = normalize(word.form)
        seen = penn_tags.get((key, word.upos))
        word.xpos = seen.most_common(1)[0][0] if seen else _penn_tag_by_ending(key, word)
        if word.xpos == "RP" and word.deprel == "case":
            word.xpos = "IN"


def _penn_tag_by_ending(key: str, word: LinkedWord) -> str:
    if word.lemma.lower() not in (key, "_"):
        if word.upos == "NOUN" and key.endswith("s"):
            return "NNS"
        if word.upos == "VERB":
            return "VBG" if key.endswith("ing") else "VBZ" if key.endswith("s") else "VBN"
    return PENN_TAGS[word.upos].split()[0]


def _mend_verb_tag(verb: LinkedWord, dependents: Mapping[LinkedWord | None, list[LinkedWord]]) -> None:
    """VB and VBP look alike, and automatic tags confuse them. The clause tells them apart."""
    if verb.xpos not in ("VB", "VBP") or verb.upos != "VERB":
        return
    relations = {word.deprel.partition(":")[0] for word in dependents[verb]}
    if "aux" in relations or any(word.xpos == "TO" for word in dependents[verb]):
        verb.xpos = "VB"
    elif relations & {"nsubj", "expl"}:
        verb.xpos = "VBP"
    elif verb.deprel == "xcomp":
        verb.xpos = "VB"


def _mend_atis_relations(
    words: list[LinkedWord], dependents: Mapping[LinkedWord | None, list[LinkedWord]]
) -> None:
    """Where ATIS, the treebank with no Penn tags, departs from the others."""
    position = {word: at for at, word in enumerate(words)}
    for word in words:
        if word.head is None:
            continue
        relations = {dependent.deprel for dependent in dependents[word]}
        if word.deprel == "acl:relcl" and not relations & {"nsubj", "aux", "cop"}:
            word.deprel = "acl"
        elif word.deprel.endswith(":unmarked") and "case" in relations:
            word.deprel = word.deprel.partition(":")[0]
        elif word.deprel.startswith("nmod") and word.upos in ("NOUN", "PROPN") and "case" not in relations:
            word.deprel = "compound" if position[word] < position[word.head] else "nmod:unmarked"
