"""XML without entity declarations, with which a tiny file can expand to gigabytes."""

from xml.parsers import expat

from tourinv_tui.plumbing.errors import InputError


def new_parser() -> expat.XMLParserType:
    parser = expat.ParserCreate()
    parser.EntityDeclHandler = _refuse
    parser.AttlistDeclHandler = _refuse  # A default value is copied into every element.
    return parser


def _refuse(*_declaration: object) -> None:
    raise InputError("The XML declares entities or attributes of its own, which are not read.")
