"""The end of every report: what it was made from, and empty lines to sign on."""

from collections.abc import Sequence

from lotrecht.content import document as doc
from lotrecht.content.document import Block, Column, Content, Signatures, Styled, Table, section
from lotrecht.content.wording import file_name
from lotrecht.messages import Text, tr, verbatim
from lotrecht.results.provenance import Provenance
from lotrecht.version import __version__

PROGRAM = f"Lotrecht {__version__}"
CONTENTS = tr("Contents")
_UNSIGNED = tr(
    "This report is a record of a calculation. It certifies nothing until someone signs it. "
)
_ROLES = (tr("Prepared by"), tr("Checked by"))
_FIELDS = (tr("Name, place, date"), tr("Signature, stamp"))


def hashes(made: Provenance, case_file: str) -> list[tuple[Text, str]]:
    pack = tr("Rule pack {name}")
    return [
        (verbatim(f"Lotrecht {made.version}"), made.engine),
        (tr("Rules"), made.rules),
        *((pack.fill(name=name), digest) for name, digest in made.packs.items()),
        (tr("Input {file}").fill(file=file_name(case_file)), made.input),
    ]


def closing(digests: Sequence[tuple[Content, str]], disclaimer: Text) -> list[Block]:
    rows: list[list[Content]] = [[name, Styled("code", digest)] for name, digest in digests]
    table = Table([Column(share=1), Column("SHA-256", 2)], rows)
    return section(
        tr("Hashes and signature"),
        Signatures([table, doc.Paragraph([_UNSIGNED, disclaimer])], _ROLES, _FIELDS),
    )
