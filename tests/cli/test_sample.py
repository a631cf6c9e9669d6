import json

HEAD = "format 2\ntype command\nextends english\n"


def test_samples_are_examples_that_pass(cli, tmp_path):
    cli("dict", "new", tmp_path / "set")
    result = cli("dict", "sample", tmp_path / "set", "-n", 15)
    assert (result.returncode, len(result.stdout.splitlines())) == (0, 15)
    (lists,) = (tmp_path / "set").glob("*.json")
    (tmp_path / "set/sampled.examples").write_text(f"lists {lists.name}\n{result.stdout}")
    assert cli("dict", "test", tmp_path / "set").returncode == 0


def test_json_has_the_intent_that_was_asked_for(cli):
    result = cli("dict", "sample", "home-assistant", "--intent", "HassTurnOff", "-n", 5, "--format", "json")
    assert [json.loads(line)["intent"]["name"] for line in result.stdout.splitlines()] == ["HassTurnOff"] * 5


def test_what_does_not_parse_back_is_counted_and_shown_on_request(cli, tmp_path):
    (tmp_path / "command.mink").write_text(f'{HEAD}intent A\n  + verb = "hop"\nintent B\n  + verb = "hop"\n')
    quiet = cli("dict", "sample", tmp_path, "--intent", "B")
    assert (quiet.returncode, quiet.stdout) == (1, "")
    assert quiet.stderr == "0 of 12 parsed back to their intents; --mistakes lists the others\n"
    shown = cli("dict", "sample", tmp_path, "--intent", "B", "--mistakes")
    assert "# hop => B(), but it gives A()" in shown.stdout.splitlines()


def test_an_unknown_intent_and_a_set_with_none_are_refused(cli):
    assert "orderDrink" in cli("dict", "sample", "coffee", "--intent", "orderdrinks").stderr
    for arguments in (("sample", "minimal"), ("export", "arpa", "--dictionary", "minimal")):
        result = cli("dict", *arguments)
        assert (result.returncode, "no intent or frame" in result.stderr) == (1, True)


def test_a_learned_intent_is_sampled_from_its_examples_with_other_values(cli, tmp_path):
    orders = ["call [Ana](who)", "phone [Bob](who) at work", "ring [Eve](who)", "call [Bob](who) back"]
    rows = [*(f"{text}\tCall" for text in orders), "pay [5](sum) euros\tPay", "send [20](sum) euros\tPay"]
    (tmp_path / "examples.tsv").write_text("\n".join(["text\tintent", *rows]))
    cli("dict", "learn", tmp_path / "examples.tsv", "--folds", 0, "--output", tmp_path / "set")
    lines = cli("dict", "sample", tmp_path / "set", "-n", 200, "--spoken").stdout.splitlines()
    assert {"phone eve at work => Call(who=eve)", "pay twenty euros => Pay(sum=20)"} <= set(lines)
