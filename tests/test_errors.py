import pytest

from mink_py.errors import MinkError, import_extra


def test_a_missing_extra_gives_the_command_that_installs_it():
    with pytest.raises(MinkError) as refusal:
        import_extra("mink_absent", extra="speech", purpose="mink listen")
    assert str(refusal.value) == (
        "mink listen needs the 'speech' extra (No module named 'mink_absent'). "
        'In a clone of Mink, run: pip install ".[speech]"'
    )
