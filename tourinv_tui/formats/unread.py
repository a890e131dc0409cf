"""Kinds of file that are not read, and are refused by name with a way to convert them."""

import re

from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_BY_FIRST_BYTES = {
    rb"\xd0\xcf\x11\xe0": "an old or locked Excel workbook. Save it as .xlsx or CSV",
    rb"BZh[1-9]1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|\x1f\x8b": "packed, and not just by gzip. Unpack it",
    rb"%PDF-|\x89PNG|\xff\xd8\xff|\x93NUMPY|MATLAB \d\.\d MAT|RDX\d\n|X\n\0\0": (
        "not text. Save the tournament as CSV"
    ),
    rb">>(graph|sparse)6<<|(:?[A-~][?-~]*\r?\n)+\Z": (
        "graph6 or sparse6, or else a list of single words; neither has directions. "
        "For nauty's tournaments, run gentourng with -z or with no format flag"
    ),
}
_BY_TEXT = {
    r"^(?:\[\w{3} \w{3}/\d+\]|=+ \w.*\n(?:.*\n){0,12}?\W*(?:Matchday|Round) \d+)[^,;\t]*?$": (
        "openfootball's Football.TXT, which is not read. Use the football.json or CSV edition of "
        "the same season, or convert it to CSV with the columns home,away,score"
    ),
    r"\bGraph< *\d+ *\|": "an undirected graph of Magma, which does not say who beats whom",
    r"(?-i:\bDigraph)\( *(?:rec\(|(?:\d+|\[[^\[\]]*\]) *, *\[)": (
        "a digraph of GAP in a form that is not read. Paste what OutNeighbours(D) prints"
    ),
    r"^(?:graphs := \[|TYPE : HCP|Graph \d+ has \d+ vertices)": (
        "output of nauty's listg in a form that is not read. Run it with -a, -e or no flag"
    ),
    r"^dl\s+n\s*=\s*\d": "UCINET's DL, which is not read. Export it as Pajek or CSV",
    r"^ *001 +\d+ [^\t\n]{75}": (
        "FIDE's TRF, which is not read. Export the games from the pairing program as PGN, or as "
        "CSV with the columns white,black,result"
    ),
}
_BLT = re.compile(
    r"\s*+\d++ ++\d++.*+\s*+(?:-\d.*+\s*+)?"
    r"(?:[\d(#].* 0(?: *+#.*+)?\s*+)++0 *+(?:#.*+)?\n\s*+[^\s\d]"
)
_OF_BLT = (
    "a BLT file of ballots, which is not read. Keep only its ballots, and write each as in ABIF: "
    "'7 4 3 0' becomes '7:4>3'"
)
_SAMPLED_CHARACTERS = 2**12


def _kind(document: Document) -> str | None:
    for start, kind in _BY_FIRST_BYTES.items():
        if re.match(start, document.content.head):
            return kind
    for signature, kind in _BY_TEXT.items():
        if re.search(signature, document.text[:_SAMPLED_CHARACTERS], re.MULTILINE | re.IGNORECASE):
            return kind
    return _OF_BLT if document.opening(_BLT) else None


def refuse(document: Document) -> Results:
    raise InputError(f"The file is {_kind(document)}.")


FORMAT = Format((), "a file that is not read", lambda document: bool(_kind(document)), refuse)
