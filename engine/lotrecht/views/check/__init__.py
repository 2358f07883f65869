"""The report of `lotrecht check`."""

from collections.abc import Sequence

from lotrecht.content import wording
from lotrecht.content.depth import Depth
from lotrecht.content.document import Block, Contents, Document, section
from lotrecht.content.symbols import subscripted
from lotrecht.content.wording import file_name
from lotrecht.masonry.drawings.plan import plan
from lotrecht.messages import Language, Text, tr
from lotrecht.results.provenance import provenance_of
from lotrecht.results.result import Result
from lotrecht.views.check import overview
from lotrecht.views.check.basis import basis
from lotrecht.views.check.checks import checks
from lotrecht.views.check.working import working
from lotrecht.views.closing import PROGRAM, closing, hashes
from lotrecht.views.schedule_notes import schedule_notes
from lotrecht.views.steps import Narrator

CONTENTS = tr("Contents")


def check_view(result: Result, language: Language, depth: Depth = Depth.governing) -> Document:
    say = Narrator(result.case.rulebook, language)
    blocks = [
        overview.verdict(result, say),
        *overview.owed(result, say),
        *overview.proofs(result),
        *section(overview.FINDINGS, overview.numbered(overview.findings(result, say)), level=3),
        *overview.open_points(result, say),
        *overview.not_checked(result),
        *body(result, say, depth),
    ]
    return titled(tr("Structural verification"), result, say, blocks)


def body(result: Result, say: Narrator, depth: Depth, first: Sequence[Block] = ()) -> list[Block]:
    """All that follows the overview. The plan fills page one, or else the contents do."""
    case, drawn = result.case, plan(result, say.language)
    return [
        *schedule_notes(case, say.language),
        *filter(None, [drawn]),
        Contents(CONTENTS, ends_page=drawn is None),
        *first,
        *basis(result, say),
        *section(tr("Checks"), *checks(result, say)),
        *([] if depth == Depth.summary else working(result, say, depth == Depth.full)),
        *closing(hashes(provenance_of(case), case.file), wording.disclaimer(result.citations)),
    ]


def titled(kind: Text, result: Result, say: Narrator, blocks: list[Block]) -> Document:
    case, name = result.case, file_name(result.case.file)
    footer = f"{PROGRAM} · {name} · {case.digest[:12]}"
    return Document(
        say.language, kind, case.title or name, footer, blocks, subscripted(case.rulebook)
    )
