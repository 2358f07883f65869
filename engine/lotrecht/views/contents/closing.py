"""The end of every report: what it was made from, and empty lines to sign on."""

from collections.abc import Sequence

from lotrecht.messages import Text, verbatim
from lotrecht.results.provenance import Provenance
from lotrecht.version import __version__
from lotrecht.views.document import (
    Block,
    Column,
    Content,
    Paragraph,
    Signatures,
    Styled,
    Table,
    section,
)
from lotrecht.views.wording import file_name

PROGRAM = f"Lotrecht {__version__}"
_UNSIGNED = Text(
    "Dieser Bericht ist ein Rechenprotokoll. Ohne Unterschrift bescheinigt er nichts. ",
    "This report is a record of a calculation. It certifies nothing until someone signs it. ",
)
_ROLES = (Text("Aufgestellt", "Prepared by"), Text("Geprüft", "Checked by"))
_FIELDS = (
    Text("Name, Ort, Datum", "Name, place, date"),
    Text("Unterschrift, Stempel", "Signature, stamp"),
)


def hashes(made: Provenance, case_file: str) -> list[tuple[Text, str]]:
    pack = Text("Regelpaket {name}", "Rule pack {name}")
    return [
        (verbatim(f"Lotrecht {made.version}"), made.engine),
        (Text("Regelwerk", "Rules"), made.rules),
        *((pack.fill(name=name), digest) for name, digest in made.packs.items()),
        (Text("Eingabe {file}", "Input {file}").fill(file=file_name(case_file)), made.input),
    ]


def closing(digests: Sequence[tuple[Content, str]], disclaimer: Text) -> list[Block]:
    rows: list[list[Content]] = [[name, Styled("code", digest)] for name, digest in digests]
    table = Table([Column(share=1), Column("SHA-256", 2)], rows)
    return section(
        Text("Prüfsummen und Unterschrift", "Hashes and signature"),
        Signatures([table, Paragraph([_UNSIGNED, disclaimer])], _ROLES, _FIELDS),
    )
