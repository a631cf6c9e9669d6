import random

import pytest

from mink_py.ccg.labels import labels_of
from mink_py.ccg.places import own_category
from mink_py.ccg.provisional import settled_part, try_derive
from mink_py.ccg.regrouping import make_phrase
from mink_py.parsing.projective import projectivize
from mink_py.parsing.tree import Tree
from mink_py.semantics.utterance import Utterance

# Each is a wrong parse, and the meaning that the words have.
MENDS = [
    (
        "stay/VERB/VB/0/root in/ADP/IN/3/case Lyon/PROPN/NNP/1/obl ,/PUNCT/,/5/punct France/PROPN/NNP/3/conj",
        "in(stay(you), name(lyon, france))",
    ),
    ("it/PRON/PRP/3/nsubj was/AUX/VBD/3/cop/be poked/VERB/VBN/0/root/poke", "past(passive(poke(it)))"),
    (
        "I/PRON/PRP/2/nsubj/I bet/VERB/VBP/0/root Ann/PROPN/NNP/2/iobj cash/NOUN/NN/2/obj "
        "it/PRON/PRP/6/nsubj rains/VERB/VBZ/4/acl:relcl/rain",
        "bet(I, ann, cash, rain(it))",
    ),
    (
        "it/PRON/PRP/3/nsubj:pass was/AUX/VBD/3/cop/be stolen/VERB/VBN/0/root/steal by/ADP/IN/5/case "
        "Ben/PROPN/NNP/3/obl",
        "past(passive(by(steal(it), ben)))",
    ),
    (
        "Ann/PROPN/NNP/3/nsubj:pass was/AUX/VBD/3/aux:pass/be taught/VERB/VBN/0/root/teach "
        "Greek/ADJ/JJ/3/xcomp",
        "past(passive(teach(ann, greek)))",
    ),
    ("hold/VERB/VB/0/root her/PRON/PRP/1/iobj/she bag/NOUN/NN/1/obj", "hold(you, of(bag, she))"),
    ("drive/VERB/VB/0/root her/PRON/PRP/1/iobj/she home/NOUN/NN/1/obj", "home(drive(you, she))"),
    (
        "say/VERB/VB/0/root goodbye/INTJ/UH/1/obj to/ADP/IN/4/case Ann/PROPN/NNP/2/obl",
        "to(say(you, goodbye), ann)",
    ),
    (
        "stamp/NOUN/NN/0/root and/CCONJ/CC/3/cc post/VERB/VB/1/conj it/PRON/PRP/3/obj",
        "and(stamp(you, it), post(you, it))",
    ),
    (
        "peel/VERB/VB/0/root ,/PUNCT/,/3/punct core/NOUN/NN/1/conj and/CCONJ/CC/5/cc slice/VERB/VB/1/conj "
        "it/PRON/PRP/5/obj",
        "and(and(peel(you, it), core(you, it)), slice(you, it))",
    ),
    ("empty/ADJ/JJ/3/amod office/NOUN/NN/3/compound bin/NOUN/NN/0/root", "empty(you, kind(bin, office))"),
    (
        "driver/NOUN/NN/3/nsubj ,/PUNCT/,/1/punct stop/VERB/VBP/0/root",
        "address(driver, stop(you))",
    ),
    (
        "have/VERB/VB/0/root the/DET/DT/3/det kids/NOUN/NNS/1/obj/kid left/ADJ/JJ/1/xcomp",
        "report(perfect(leave(the(plural(kid)))))",
    ),
    (
        "the/DET/DT/2/det dog/NOUN/NN/0/root that/PRON/WDT/4/nsubj bit/VERB/VBD/2/acl:relcl/bite "
        "Ann/PROPN/NNP/6/nsubj ran/VERB/VBD/4/ccomp/run",
        "past(run(the(such-that(dog, λx.past(bite(x, ann))))))",
    ),
    (
        "eat/VERB/VB/0/root cake/NOUN/NN/1/obj that/SCONJ/IN/5/mark Ann/PROPN/NNP/5/nsubj "
        "made/VERB/VBD/2/acl/make",
        "eat(you, such-that(cake, λx.past(make(ann, x))))",
    ),
    (
        "Ann/PROPN/NNP/4/nsubj and/CCONJ/CC/3/cc Ben/PROPN/NNP/4/nsubj left/VERB/VBD/0/root/leave",
        "past(leave(and(ann, ben)))",
    ),
    (
        "it/PRON/PRP/3/nsubj was/AUX/VBD/3/cop/be lent/ADJ/JJ/0/root to/ADP/IN/5/case Ann/PROPN/NNP/3/obl "
        "by/ADP/IN/7/case Ben/PROPN/NNP/5/nmod",
        "past(passive(by(to(lend(it), ann), ben)))",
    ),
    (
        "save/VERB/VB/0/root and/CCONJ/CC/3/cc close/VERB/VB/1/conj it/PRON/PRP/3/obj",
        "and(save(you, it), close(you, it))",
    ),
    (
        "come/VERB/VB/0/root and/CCONJ/CC/3/cc see/VERB/VB/1/conj it/PRON/PRP/3/obj",
        "and(come(you), see(you, it))",
    ),
    (
        "switch/VERB/VB/0/root on/ADP/IN/4/case the/DET/DT/4/det oven/NOUN/NN/1/obl",
        "on(switch(you, the(oven)))",
    ),
    (
        "use/VERB/VB/0/root knives/NOUN/NNS/1/obj/knife to/PART/TO/4/mark eat/VERB/VB/1/xcomp",
        "also(use(you, plural(knife)), λx.eat(x))",
    ),
    (
        "we/PRON/PRP/2/nsubj allow/VERB/VBP/0/root dogs/NOUN/NNS/2/obj/dog to/PART/TO/5/mark "
        "swim/VERB/VB/2/advcl",
        "allow(we, plural(dog), swim(plural(dog)))",
    ),
    (
        "we/PRON/PRP/2/nsubj go/VERB/VBP/0/root on/ADP/RP/2/compound:prt reading/VERB/VBG/2/advcl/read",
        "on(go(we, read(we)))",
    ),
    (
        "I/PRON/PRP/2/nsubj guess/VERB/VBP/0/root we/PRON/PRP/4/nsubj win/VERB/VBP/2/parataxis",
        "guess(I, win(we))",
    ),
    (
        "it/PRON/PRP/2/nsubj looks/VERB/VBZ/0/root/look like/SCONJ/IN/5/mark we/PRON/PRP/5/nsubj "
        "win/VERB/VBP/2/advcl",
        "look(it, like(win(we)))",
    ),
    (
        "stop/VERB/VB/0/root ,/PUNCT/,/1/punct she/PRON/PRP/4/nsubj said/VERB/VBD/1/parataxis/say",
        "past(say(she, stop(you)))",
    ),
    (
        "trouble/NOUN/NN/4/nsubj:outer is/AUX/VBZ/4/cop/be it/PRON/PRP/4/nsubj leaks/VERB/VBZ/0/root/leak",
        "be(trouble, leak(it))",
    ),
    (
        "buying/VERB/VBG/3/advcl/buy land/NOUN/NN/3/nsubj takes/VERB/VBZ/0/root/take time/NOUN/NN/3/obj",
        "take(act(λx.buy(x, land)), time)",
    ),
    (
        "salt/NOUN/NN/0/root in/ADP/IN/3/case soup/NOUN/NN/4/nsubj helps/VERB/VBZ/1/parataxis/help",
        "help(in(salt, soup))",
    ),
    (
        "I/PRON/PRP/2/nsubj hope/VERB/VBP/0/root Ann/PROPN/NNP/2/obj will/AUX/MD/5/aux come/VERB/VB/2/ccomp",
        "hope(I, will(come(ann)))",
    ),
    (
        "we/PRON/PRP/2/nsubj have/VERB/VBP/0/root safely/ADV/RB/4/advmod landed/VERB/VBN/2/ccomp/land",
        "perfect(safely(land(we)))",
    ),
    (
        "eat/VERB/VB/0/root cake/NOUN/NN/1/obj which/PRON/WDT/5/obj Ann/PROPN/NNP/5/nsubj "
        "made/VERB/VBD/1/advcl/make",
        "eat(you, such-that(cake, λx.past(make(ann, x))))",
    ),
    (
        "eat/VERB/VB/0/root apple/NOUN/NN/1/obj pie/NOUN/NN/1/obj",
        "eat(you, kind(pie, apple))",
    ),
    (
        "I/PRON/PRP/2/nsubj met/VERB/VBD/0/root/meet Ann/PROPN/NNP/2/obj grumpily/PROPN/NNP/3/flat",
        "grumpily(past(meet(I, ann)))",
    ),
    ("fax/NOUN/NN/0/root Ann/PROPN/NNP/1/appos", "fax(you, ann)"),
    (
        "thanks/NOUN/NN/0/root it/PRON/PRP/3/nsubj worked/VERB/VBD/1/acl:relcl/work",
        "past(work(it))",
    ),
    (
        "neither/CCONJ/CC/2/cc:preconj bell/NOUN/NN/0/root nor/CCONJ/CC/5/cc phone/NOUN/NN/5/compound "
        "rings/NOUN/NNS/2/conj/ring",
        "ring(neither(nor(bell, phone)))",
    ),
    (
        "feed/VERB/VB/0/root cats/NOUN/NNS/1/obj/cat that/PRON/WDT/4/nsubj purr/VERB/VBP/1/acl:relcl",
        "feed(you, such-that(plural(cat), λx.purr(x)))",
    ),
]


@pytest.mark.parametrize(("words", "meaning"), MENDS)
def test_a_wrong_parse_gets_the_right_meaning_and_is_reported_as_given(mink, tree, words, meaning):
    given = tree(words)
    analysis = mink.analyze_tree(given)
    assert analysis.meaning == meaning
    assert [(token.head, token.deprel) for token in analysis.tokens] == list(
        zip(given.heads, given.deprels, strict=True)
    )


WORDS = [
    word.split("/")
    for word in """
    that/PRON/WDT that/SCONJ/IN who/PRON/WP what/PRON/WP where/ADV/WRB did/AUX/VBD/do 's/AUX/VBZ/be
    was/AUX/VBD/be should/AUX/MD gave/VERB/VBD/give give/VERB/VB sold/VERB/VBN/sell said/VERB/VBD/say
    lent/NOUN/NN turn/VERB/VB on/ADP/IN to/ADP/IN by/ADP/IN the/DET/DT the/DET/DT cat/NOUN/NN box/NOUN/NN
    Ann/PROPN/NNP and/CCONJ/CC or/CCONJ/CC not/PART/RB whether/SCONJ/IN ,/PUNCT/, -/PUNCT/HYPH left/ADV/RB
    to/PART/TO buying/VERB/VBG/buy hope/VERB/VBP have/VERB/VBP play/VERB/VB easy/ADJ/JJ which/PRON/WDT
    thanks/NOUN/NN it/PRON/PRP whose/PRON/WP$ neither/CCONJ/CC rings/NOUN/NNS/ring grumpily/PROPN/NNP
    """.split()
]
DEPRELS = """nsubj nsubj obj obj iobj obl nmod case det mark aux aux:pass cop cc conj acl acl:relcl
ccomp xcomp advcl parataxis appos compound flat punct advmod nsubj:outer""".split()


def random_tree(chance):
    words = chance.choices(WORDS, k=chance.randint(1, 10))
    order = chance.sample(range(1, len(words) + 1), len(words))
    heads = [0] * len(words)
    for position, word in enumerate(order[1:], 1):
        heads[word - 1] = chance.choice(order[:position])
    deprels = [chance.choice(DEPRELS) if head else "root" for head in heads]
    forms, upos, xpos = ([word[column] for word in words] for column in range(3))
    lemmas = [word[3] if len(word) > 3 else word[0] for word in words]
    return Tree(forms, lemmas, upos, xpos, projectivize(heads), deprels)


def test_any_tree_is_mended_to_a_tree_and_has_facts_of_its_own_words(mink):
    chance, mended = random.Random(0), 0
    for _ in range(6000):
        given = random_tree(chance)
        utterance = Utterance(given)
        mended += utterance.deprels is not given.deprels
        assert len(utterance.dependents[0]) == 1
        for fact in mink.analyze_tree(given).facts:
            assert all(0 < (each["id"] or 1) <= len(given) for each in (fact, *fact["roles"]))
    assert mended > 50


@pytest.mark.parametrize(
    "text",
    [
        "Ann gave the rose that the old cat ate to the boy",
        "the cake was given to the tall boy by a friend",
        "the cat and a dog slept",
        "Ben liked the ball that a girl that the frog drew lent Ann",
    ],
)
def test_a_mend_changes_no_category_that_a_stream_called_final(mink, text):
    stream = mink.stream()
    events = [event for word in text.split() for event in stream.feed(word)] + stream.end()
    final = {(each.id, each.category) for each in events if each.event == "category" and each.final}
    assert final == {(token.id, token.category) for token in mink(text).tokens}


def settled_categories(tree):
    """What a stream would call final, as each word but the root leaves the stack."""
    settled = {}

    def phrase_of(word):
        own = [phrase_of(each) for each, head in enumerate(tree.heads, 1) if head == word]
        left, right = [each for each in own if each.word < word], [each for each in own if each.word > word]
        columns = (tree.forms, tree.lemmas, tree.upos, tree.xpos, tree.deprels)
        form, lemma, *labels = (column[word - 1] for column in columns)
        phrase = make_phrase(word, form.lower(), lemma, labels_of(*labels), left[::-1], right)
        if tree.heads[word - 1] and (span := settled_part(phrase)):
            leaves = try_derive(phrase, own_category(phrase))[1]
            settled.update(
                {each.head: each.category for each in leaves if span.start <= each.head <= span.end}
            )
        return phrase

    phrase_of(tree.heads.index(0) + 1)
    return settled


def test_no_mend_of_any_tree_changes_a_settled_category():
    chance = random.Random(1)
    for _ in range(3000):
        given = random_tree(chance)
        categories = Utterance(given).tagging.categories
        settled = settled_categories(given)
        assert {word: categories[word - 1] for word in settled} == settled, given
