"""The pages about the law. A page's audits are run only when it is asked for."""

from collections import Counter
from typing import Any

from markupsafe import Markup

from rorolex.answers.not_held import states_without_law
from rorolex.audit.charts import decision_chart, plot_lines
from rorolex.audit.examples import worked_examples
from rorolex.common.countries import country_name
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.transposition import AuditPeriod, main_periods
from rorolex.publication import audits
from rorolex.reports.conformity.grid import country_rows
from rorolex.reports.site.addresses import Form
from rorolex.reports.site.contents import leading_version
from rorolex.reports.site.library import SitePage, body_of
from rorolex.results.published_law import Comparison
from rorolex.wording.provisions import Links


def render(law: KnowledgeBase, links: Links, page: SitePage, form: Form | None = None) -> Markup:
    return body_of(law, links, page, form, results_for(law, page))


def results_for(law: KnowledgeBase, page: SitePage) -> dict[str, Any]:
    """All that a page shows and that takes an evaluation, by its name in the page's template."""
    context = page.context
    match page.template:
        case "front":
            first = next(iter(law.instruments.values()))
            return {"chart": decision_chart(law, first, leading_version(law, first))}
        case "version":
            return {"chart": decision_chart(law, context["instrument"], context["version"])}
        case "article":
            worked = {part.id: worked_examples(law, part.at) for part in context["article"].provisions}
            return {"worked": worked, "figure_fields": audits.figure_fields(law, context["text"], context["article"])}
        case "plots":
            return {"plots": [(plot, plot_lines(law, plot)) for plot in law.vocabulary.plots]}
        case "countries":
            return _countries(law)
        case "audit":
            return {"comparison": _comparison(law, context["period"])}
        case "changes":
            versions = context["before"].version, context["after"].version
            return {"diff": audits.diff(law, context["instrument"].id, *versions, None, {})}
        case "gaps":
            return {"verification": audits.verification(law)}
    return {}


def _comparison(law: KnowledgeBase, period: AuditPeriod) -> Comparison:
    return audits.comparison(law, period.national.id, period.parent_act.id, period.tried_on, {})


def _countries(law: KnowledgeBase) -> dict[str, Any]:
    """The grid has each law as it stands, against the act that most of them transpose."""
    periods = list(main_periods(law))
    if not periods:
        return {"parent_act": None}
    parent_act = Counter(period.parent_act for period in periods).most_common(1)[0][0]
    current = (period for period in periods if period.parent_act is parent_act and period.includes(law.checked_to))
    rows = country_rows({period: _comparison(law, period) for period in current})
    without_law = states_without_law(law, law.checked_to.toordinal()).values()
    not_held = set(map(country_name, without_law)) - {row.country for row in rows}
    others = [period for period in periods if all(period != row.period for row in rows)]
    return {"parent_act": parent_act, "rows": rows, "not_held": sorted(not_held), "other_periods": others}
