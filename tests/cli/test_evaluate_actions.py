import json

import pytest


def huric(text, *frames):
    tokens = "".join(f'<token id="{at}" surface="{word}"/>' for at, word in enumerate(text.split(), 1))
    written = "".join(
        f'<frame name="{name}"><frameElements>'
        + "".join(f'<frameElement type="{role}" semanticHead="{head}"/>' for role, head in roles.items())
        + "</frameElements></frame>"
        for name, roles in frames
    )
    command = f"<command><tokens>{tokens}</tokens>{written}</command>"
    return f"<huricExample><commands>{command}</commands></huricExample>"


def test_frames_roles_and_whole_commands_are_scored_apart(cli, tmp_path):
    (tmp_path / "1.hrc").write_text(huric("grab the pear", ("Taking", {"Theme": 3})))
    (tmp_path / "2.hrc").write_text(huric("carry it to Anna", ("Bringing", {"Theme": 2, "Beneficiary": 3})))
    (tmp_path / "3.hrc").write_text(huric("juggle", ("Juggling", {})), encoding="utf-16")
    record = json.loads(cli("evaluate", "actions", tmp_path, "--format", "json").stdout)
    assert (record["commands"], record["right"]) == (3, 1)
    assert record["frames"] == {"precision": 1.0, "recall": 0.6667, "f": 0.8, "support": 3}
    assert record["roles"] == {"precision": 0.6667, "recall": 0.6667, "f": 0.6667, "support": 3}
    assert (
        "found     Bringing(Theme=it, Beneficiary=Anna)"
        in cli("evaluate", "actions", tmp_path, "--mistakes").stdout
    )


def test_a_role_with_no_named_head_takes_it_from_the_arcs(cli, tmp_path):
    role = '<frameElement type="Theme"><token id="2"/><token id="3"/></frameElement>'
    arcs = '<dep from="3" to="2"/><dep from="1" to="3"/>'
    text = huric("grab the pear", ("Taking", {})).replace("<frameElements>", f"{arcs}<frameElements>{role}")
    (tmp_path / "1.hrc").write_text(text)
    assert cli("evaluate", "actions", tmp_path).stdout.endswith("1 of 1 commands are exactly right: 100.0%\n")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "no HuRIC files"),
        ("<huricExample>", "1.hrc: this is not well-formed XML"),
        ("<html/>", "there is no <command>"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a/>', "declare no entities"),
        (huric(""), "needs <tokens>"),
        (huric("go", ("Motion", {"Goal": 9})), "'Goal' is none of the tokens"),
    ],
)
def test_a_bad_file_is_named(cli, tmp_path, text, cause):
    if text is not None:
        (tmp_path / "1.hrc").write_text(text)
    result = cli("evaluate", "actions", tmp_path)
    assert (result.returncode, result.stdout) == (1, "")
    assert cause in result.stderr


def test_the_robot_meets_its_targets_on_huric(cli, corpora):
    record = json.loads(cli("evaluate", "actions", corpora / "huric", "--format", "json").stdout)
    assert record["commands"] == 327
    assert record["exact"] >= 0.70
    assert record["frames"]["f"] >= 0.92
