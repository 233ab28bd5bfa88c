"""A fleet's results as one page that needs no other file."""

from collections.abc import Iterable

from markupsafe import Markup

from rorolex.reports.answer import explanation
from rorolex.reports.documents.blocks import non_empty
from rorolex.reports.fleet.audit import AuditReport
from rorolex.reports.pages import environment
from rorolex.results.fleet import AssessedRow


def fleet_html(audit: AuditReport, rows: Iterable[AssessedRow]) -> str:
    # Each ship is rendered as it is answered. Only then is the summary above them known.
    template, ships = environment().get_template("fleet_ship.html"), []
    for row in rows:
        blocks = non_empty(explanation(row.assessment)) if row.assessment else []
        ships.append(Markup(template.render(listed=audit.listing.rows[-1], blocks=blocks)))
    return environment().get_template("fleet.html").render(audit=audit, law=audit.law, rendered=ships)
