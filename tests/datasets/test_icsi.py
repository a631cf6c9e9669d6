import pytest

from mink_py.datasets.icsi import MeetingWord, by_speaker, read_meeting
from mink_py.errors import MinkError

MEETING = """\
1,2,a,A,1+1.5+o_k|1.6+2+go,s,m-c0,x,s,,,,,
2,3,b,A,2+3+{yes},s,m-c1,y,s,,,,,
3,4,c,Z,XXXX+XXXX+{@@},%,m-c1,y,%,,,,,
4,5,d,A,4+4.5+so|4.5+5+no,fg|s,m-c0,x,s,,,,,
5,6,e,D,,z,m-c0,x,z,,,,,

6,7,f,A,6+7+x_m_l,s,m-c0,x,s,,,,,
"""


def test_lines_without_times_or_of_several_utterances_are_left_out(tmp_path):
    (tmp_path / "m.dadb").write_text(MEETING)
    meeting = read_meeting(tmp_path / "m.dadb")
    assert meeting[0].words == [MeetingWord("o_k", 1, 1.5), MeetingWord("go", 1.6, 2)]
    assert [[each.text for each in said] for said in by_speaker(meeting)] == [["okay go", "xml"], ["yes"]]


@pytest.mark.parametrize("line", ["1,2,3", "1,2,a,A,go,s,c0", "1,2,a,A,1+nan+go,s,c0", "1,2,a,A,1+2+,s,c0"])
def test_a_damaged_line_is_named(tmp_path, line):
    (tmp_path / "m.dadb").write_text(MEETING + line)
    with pytest.raises(MinkError, match=r"m\.dadb:8"):
        read_meeting(tmp_path / "m.dadb")
