import pytest

from tourinv_tui.formats.errors import AmbiguousColumns

CYCLE = "a>b b>c c>a"
LISTS_OF_THE_CYCLE = [
    "a b\nb c\nc a",
    "a,b\nb,c\nc,a",
    "a\tb\nb\tc\nc\ta",
    "Our club's results\n\na b # close\nb c\n\nc a",
    "Club results\n\na b\nb c\nc a",
    "a b {}\nb c {}\nc a {}",
    "a b {'weight': 3}\nb a {'weight': 1}\nb c {'weight': 1}\nc a {'weight': 2}",
    "a b 3\nb a 1\nb c 1\nc a 2",
    "a -> b\nb->c\na <- c",
    "Results:\na > b\nb>c\na < c",
    "a → b → c → a",
    "a -> b, b -> c; c -> a",
    "{a -> b, b -> c, c -> a}",
    "a beats b\nc lost to b\nc def. a",
    "[('a', 'b'), ('b', 'c'), ('c', 'a')]",
    "[('a', 'b', None), ('b', 'c', None), ('c', 'a', None)]",
    '[["a", "b"], ["b", "c"], ["c", "a"]]',
    '[{"winner": "a", "loser": "b"}, {"winner": "b", "loser": "c"}, {"loser": "a", "winner": "c"}]',
    '[{"home": " a", "away": "b", "score": ["3", "1"]},'
    '{"home": "c", "away": "b", "score": [0, 2]},'
    '{"home": "a", "away": "c", "score": [1.0, 2.0]}]',
    "winner,loser\na,b\nb,c\nc,a",
    "Loser;Winner\nb;a\nc;b\na;c",
    "# loser winner\nb a\nc b\na c",
    "loser_name,loser_age,winner_id,winner_name\nb,20,1,a\nc,21,2,b\na,22,3,c",
    '"from","to"\n"1","a","b"\n"2","b","c"\n"3","c","a"',
    '"","V1","V2"\n"1","a","b"\n"2","b","c"\n"3","c","a"',
    "Target,Source,Type\nb,a,Directed\nc,b,Directed\na,c,Directed",
    "from,to,weight\na,a,0\na,b,2\nb,a,1\nb,c,1\nc,b,0\nc,a,1",
    "winner,loser\na,b\nb,a\na,b\nb,c\nc,a",
    "winner,loser\na,b\nwinner,loser\nb,c\nc,a",
    "a,b,3-1\nc,b,0:2\na,c,1–2",
    "a,b,3,1\nc,b,0,2\na,c,1,2",
    "a 3 b 1\nc 0 b 2\na 1 c 2",
    "a 3-1 b\nc 0-2 b\na 1-2 c",
    "a 3 - 1 b\nc 0 - 2 b\na 1 - 2 c",
    "a vs b 3-1\nc vs b 0-2\na vs c 1-2",
    "a - b 3:1\nc - b 0:2\na - c 1:2",
    "2020-01-02,19:30,a,b,3-1\n2020-01-03,20:00,c,b,0-2\n2020-01-04,18:00,a,c,1-2",
    "White,Black,Result\na,b,1-0\nc,b,0-1\na,c,0-1\na,c,1/2-1/2",
    "white,black,result\na,b,1\nc,b,0\na,c,0\na,c,0.5",
    "team,opponent,result\na,b,W\nc,b,L\na,c,L",
    "player1,player2,winner\na,b,a\nc,b,b\na,c,c\na,c,draw",
    "team_a,team_b,score_b,score_a\na,b,1,3\nc,b,2,0\na,c,2,1",
    "away,home,home_goals,away_goals\nb,a,3,1\nb,c,0,2\nc,a,1,2",
    "Visitor,PTS,Home,PTS\na,99,b,90\nc,80,b,91\na,70,c,71",
    "home,away,result\na,b,H\nc,b,A\na,c,A\nb,a,D",
    "Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,HTR,HS,AS,B365H\n"
    "E0,1/8/20,a,b,3,1,H,0,1,A,5,9,1.5\nE0,2/8/20,c,b,0,2,A,0,0,D,9,3,2.5\n"
    "E0,3/8/20,a,c,1,2,A,1,0,H,7,1,3",
    "season,home,away,goals\n2020-21,a,b,3-1\n2020-21,c,b,0-2 (a.e.t.)\n2020-21,a,c,1-2",
    "Cup,,\nRound 1,,\nhome,away,score\na,b,3-1\nRound 2,,\nc,b,0-2\na,c,1-2\nb,a,\nTotal,,9",
    'home,away,score,remark\na,b,3-1,"two\nlines"\nc,b,0-2,\na,c,1-2,5" of rain',
    "| match | score |\n|---|---|\n| a - b | 3-1 |\n| c - b | 0-2 |\n| a - c | 1-2 |",
]


@pytest.mark.parametrize("content", LISTS_OF_THE_CYCLE)
def test_a_list_gives_its_tournament(content, arcs):
    assert arcs(content) == CYCLE


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("a b", "a>b"),
        ("1 0", "1>0"),
        ("winner,loser\na,b", "a>b"),
        ("a,b,0-1", "b>a"),
        ("a,b,1,3", "b>a"),
        ("0 1\n2 0\n1 2", "0>1 1>2 2>0"),
        ("1 2\n0 1\n2 0", "0>1 1>2 2>0"),
        ("[(0, 1), (0, 2), (1, 2)]", "0>1 0>2 1>2"),
        ("home,away,hg,ag\n1,2,0,1\n2,3,1,0\n3,1,2,1", "2>1 2>3 3>1"),
        ("NA EU\nEU x\nx NA", "EU>x NA>EU x>NA"),
        ("b 0\n0 a\nb a", "0>a b>0 b>a"),
        ("Brighton & Hove,Spurs", "Brighton & Hove>Spurs"),
        ("a > b > c", "a>b a>c b>c"),
        ("a A\nA b\nb a", "A>b a>A b>a"),
        ("Real Madrid 0-1 FC Porto", "FC Porto>Real Madrid"),
        (
            "St Pauli 2-1 Mainz 05\nMainz 05 1-0 Ulm\nUlm 0-1 St Pauli",
            "Mainz 05>Ulm St Pauli>Mainz 05 St Pauli>Ulm",
        ),
        ("Tal, M. > Euwe, M.", "Tal, M.>Euwe, M."),
        ("[bold] [/]\n[/] =1+1\n=1+1 [bold]", "=1+1>[bold] [/]>=1+1 [bold]>[/]"),
        ("Zoë,b\nb,c\nc, Zoe\u0308", "Zoë>b b>c c>Zoë"),
    ],
)
def test_small_lists_and_awkward_names(content, expected, arcs):
    assert arcs(content) == expected


def test_numbered_vertices_keep_their_order(read):
    assert read("2 1\n3 2\n1 3").graph.labels == ("1", "2", "3")


def test_meetings_go_by_wins_and_not_by_goals(arcs):
    assert arcs("a,b,9-0\na,b,0-1\nb,a,1-0") == "b>a"


def test_the_vertex_listed_first_is_first_in_the_file(arcs):
    assert arcs("score,away,home\n1-1,b,a", ties="first") == "b>a"


def test_a_long_list_is_read_to_its_end(read):
    rows = (f"v{v} v{u}" for v in range(120) for u in range(v))
    assert read("\n".join(rows)).graph.is_transitive


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("p,q\nb,a\nc,b\na,c", {"winner": "q", "loser": "P"}),
        ("p,q\nb,a\nc,b\na,c", {"winner": "2", "loser": "1"}),
        ("home,away\na,b\nb,c\nc,a", {"winner": "home", "loser": "away"}),
        ("p,q,m,k\na,b,3,1\nc,b,0,2\na,c,1,2", {"teams": ("p", "q"), "score": ("m", "k")}),
        ("p,q,m,k\na,b,3-1,0-1\nc,b,0-2,1-0\na,c,1-2,1-0", {"score": ("m",)}),
        ("p,q,m\na,b,a\nc,b,b\na,c,c", {"teams": ("p", "q"), "winner": "m"}),
        ("away,home,score\na,b,3-1\nc,b,0-2\na,c,1-2", {"teams": ("away", "home")}),
        ("team,opponent,result,score\na,b,W,3-1\nc,b,L,2-0\na,c,L,2-1", {"score": ("result",)}),
        ("a b 1\nc b 0\na c 0", {"score": ("3",)}),
    ],
)
def test_columns_in_doubt_are_listed_and_can_be_named(content, options, read, arcs):
    with pytest.raises(AmbiguousColumns) as caught:
        read(content)
    first_row = content.split("\n")[0]
    assert caught.value.columns in (tuple(first_row.split(",")), ("1", "2", "3"))
    assert "--winner" in str(caught.value)
    assert "--" not in caught.value.cause
    assert arcs(content, **options) == CYCLE


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("winner loser\na b\nb b\nc a", "Line 3: 'b' beats itself"),
        ("a beats b\nb beats b", "Line 2: 'b' beats itself"),
        ("Ann Bo\nBo Cy\nCy ann", "Line 3: 'ann' differs from 'Ann' (line 1)"),
        ("De Wit,Bo\nBo,Cy\nCy,DeWit", "Line 3: 'DeWit' differs from 'De Wit'"),
        ("Ann Bo\nBo Cy\nCy Ann.", "Line 3: 'Ann.' differs from 'Ann'"),
        ("home,away,score", "no rows of results"),
        ("loser,winner", "no rows of results"),
        ("a b\nb c d\nc a", "Line 2: the row has 3 cells"),
        ("a b\nb\nc a\nb c", "Line 2: the match names only one side"),
        ("a -> b\nb - c\nc -> a", "Line 2: 'b - c' is not a match"),
        ("home,away,score\na,b,3-1\nc,b,02-Jan\na,c,1-2", "Line 3: '02-Jan' is not a score"),
        ("winner,loser\na,b\nb,a", "1 pair is drawn or missing: a – b"),
    ],
)
def test_a_fault_is_named(content, message, refusal):
    assert message in refusal(content)


def test_an_unknown_column_is_refused_with_those_that_exist(refusal):
    assert "named 'z'. The columns are 'p', 'q'" in refusal(
        "p,q\nb,a\nc,b\na,c", winner="z", loser="p"
    )


def test_unplayed_matches_are_noted(read):
    assert read("home,away,score\na,b,1-0\nb,a,postponed").notes == ("1 line holds no result: 3.",)


def test_a_heading_does_not_become_a_vertex(refusal):
    lost_a_column = "right,winner\nAnn,left\nBo,right\nCy,tie\nAnn,right"
    assert "looks like a heading" in refusal(lost_a_column, ties="keep")
