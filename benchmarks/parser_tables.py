"""The tables of docs/training.md: the shipped parser's scores, the Mink paper's Table 3, and lookahead.

    python benchmarks/parser_tables.py [--only shipped|paper] [--every 4]

It needs the corpora, and prints Markdown. The paper's tables come from six models, trained here without
augmentation on every fourth sentence of EWT train; `--every 1` uses them all.
"""

import argparse
from collections.abc import Iterable, Iterator
from functools import cache

from mink_py.datasets import corpora
from mink_py.evaluation.parser import ParserScores, gold_trees, score_parser
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree
from mink_py.training.parser.trainer import Settings, train

NEWS_LIKE = ("news", "bio", "voyage", "academic")
# A name, a corpus, its splits, its genres, and whether it is scored as speech.
TEST_SETS = (
    ("EWT dev", "ewt", ("dev",), (), False),
    ("EWT test", "ewt", ("test",), (), False),
    ("GUM dev and more-dev, spoken genres, spoken form", "gum", ("dev", "more-dev"), ("spoken",), True),
    ("GUM test, spoken genres, spoken form", "gum", ("test",), ("spoken",), True),
    ("GUM dev and more-dev: news, bio, voyage, academic", "gum", ("dev", "more-dev"), NEWS_LIKE, False),
    ("GUM test, the same genres", "gum", ("test",), NEWS_LIKE, False),
    ("CHILDES dev, spoken form", "childes", ("dev",), (), True),
)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("--only", choices=["shipped", "paper"])
    options.add_argument("--every", type=int, choices=range(1, 101), default=4, metavar="N")
    arguments = options.parse_args()
    if arguments.only != "paper":
        show(["Data", "Words", "UPOS", "UAS", "LAS"], shipped_rows())
    if arguments.only != "shipped":
        paper_tables(read("ewt", "train")[:: arguments.every], read("ewt", "test"))


def shipped_rows() -> Iterator[list[str]]:
    parser = Parser.load()
    for name, corpus, splits, genres, spoken in TEST_SETS:
        scores = score_parser(parser, read(corpus, *splits, genres=genres), spoken=spoken)
        yield [name, f"{scores.words:,}", *figures(scores)]


def paper_tables(sample: list[Tree], test: list[Tree]) -> None:
    @cache
    def trained(features: str, lookahead: int) -> Parser:
        return Parser(train(sample, Settings(lookahead, features, augment=False)))

    def scored(features: str, lookahead: int, gold_tags: bool = False) -> list[str]:
        return figures(score_parser(trained(features, lookahead), test, gold_tags=gold_tags))

    print(f"Trained on {len(sample):,} sentences ({sum(map(len, sample)):,} words); scored on EWT test.\n")
    show(
        ["Features", "UAS, gold tags", "LAS, gold tags", "UAS, own tags", "LAS, own tags"],
        ([name, *scored(name, 1, True)[1:], *scored(name, 1)[1:]] for name in ("1", "2", "3", "rich")),
    )
    show(["Lookahead", "UPOS", "UAS", "LAS"], ([str(words), *scored("rich", words)] for words in range(3)))


def read(corpus: str, *splits: str, genres: tuple[str, ...] = ()) -> list[Tree]:
    files = [file for split in splits for file in corpora.files(corpus, split)]
    return list(gold_trees(files, genres=genres))


def figures(scores: ParserScores) -> list[str]:
    return [f"{figure:.1f}" for figure in (scores.upos, scores.uas, scores.las)]


def show(header: list[str], rows: Iterable[list[str]]) -> None:
    print("|", " | ".join(header), "|\n" + "|---" * len(header) + "|")
    for row in rows:
        print("|", " | ".join(row), "|", flush=True)
    print()


if __name__ == "__main__":
    main()
