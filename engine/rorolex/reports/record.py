"""The whole record, for an auditor: every law that is held, with each test that was put to the ship."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised
from rorolex.reports.documents.blocks import Banner, Block, Heading, Points, Prose
from rorolex.results.assessment import Assessment
from rorolex.results.reasons import Reason
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import deciding_provisions, sentence
from rorolex.wording.citations import Line, ListItem
from rorolex.wording.conclusions import caveat_notices, label_of
from rorolex.wording.reasons import reason_text, worded_reasons, working_text


def blocks(assessment: Assessment) -> Iterator[Block]:
    """There is a record only if the assessment has every law."""
    if not assessment.all_results:
        return
    yield Heading("The whole record", on_new_page=True)
    for result in dict.fromkeys([*assessment.shown, *assessment.all_results]):
        yield Banner(vd.title_of(result), vd.status_label(result), result.status)
        verdict = [sentence(vd.verdict_text(result), result, deciding_provisions(result))]
        yield Prose([Line(vd.version_text(result)), *verdict] if result.version else verdict)
        yield Points(list(_points(result)))


def _points(result: Result) -> Iterator[ListItem]:
    yield from _reasons(result.reasons, result, 0)
    yield from (ListItem(line) for line in vd.outcome_lines(result))
    for provision, reasons in result.ruled_out:
        yield ListItem(sentence(f"Ruled out: {provision.summary}", result, [provision]))
        yield from _reasons(reasons, result, 1)
    derived = {conclusion.target: conclusion for conclusion, _ in result.derivations}
    for conclusion in (found for found in result.conclusions if found.consequence is not None):
        yield ListItem(sentence(f"Concluded: {label_of(conclusion, result)}", result, conclusion.provisions))
        if derivation := derived.get(conclusion.target):
            yield from _reasons(derivation.reasons, result, 1)
            if derivation.working:
                yield ListItem(Line(f"Worked out as {working_text(derivation.working, result)}."), depth=1)
    yield from (ListItem(Line(notice.text), "alert") for notice in caveat_notices(result))


def _reasons(reasons: Iterable[Reason], result: Result, depth: int) -> Iterator[ListItem]:
    for reason in reasons:
        (worded,) = worded_reasons([reason], result)
        yield ListItem(sentence(capitalised(reason_text(worded)) + ".", result, reason.provisions), depth=depth)
