"""What a workbook remembers of a row, and how a row differs from that."""

from collections.abc import Iterator
from typing import NamedTuple

from rorolex.common.countries import the_country
from rorolex.common.formats import in_sentence, long_date
from rorolex.facts.ship import Ship, plain_value, shown_value
from rorolex.language import kinds
from rorolex.reports.fleet.listing import ROW_STATUS_LABELS, Listed, alert_text, duty_law, duty_text
from rorolex.results.assessment import Alert
from rorolex.results.fleet import AssessedRow, ChangeCause, DutyState, RowDuty, RowStatus, keyed_results
from rorolex.results.result import Result
from rorolex.results.strictest import StrictestFigure
from rorolex.sheets.fleet_list import FleetList
from rorolex.sheets.register import RowRecord
from rorolex.wording.conclusions import label_of, strictest_text

RESULTS_SHOWN = 4


class RowChange(NamedTuple):
    ship: str
    title: str
    standing: str
    why: str = ""
    news: tuple[str, ...] = ()  # what was done, missed, confirmed or refused
    before: tuple[str, ...] = ()
    now: tuple[str, ...] = ()
    alters_result: bool = True
    route: str = ""

    @property
    def lead(self) -> str:
        return _joined([f"{self.standing}.", self.why, *self.news])

    @property
    def results(self) -> list[str]:
        return [_some(lead, texts) for lead, texts in (("Before", self.before), ("Now", self.now)) if texts]

    def __str__(self) -> str:
        return "\n".join([f"{self.title}: {self.lead}", *self.results])


def record_of(row: AssessedRow, listed: Listed, cells: dict[str, str], fleet: FleetList) -> RowRecord:
    entry, facts = row.entry, fleet.vocabulary.facts
    joined = entry.joined
    disagreements = {
        point.fact: [(said.origin, plain_value(facts[point.fact], said.value)) for said in point.others]
        for point in (joined.disagreements if joined else ())
    }
    return RowRecord(
        ship=entry.key,
        title=listed.with_route,
        cells=cells,
        facts=entry.known.to_dict(fleet.vocabulary),
        day=row.assessment.day if row.assessment else None,
        status=listed.status.name,
        results=_results(row, listed),
        progress=list(_progress(row)),
        doubts=entry.doubts,
        confirmed=entry.confirmed,
        origins={name: said.origin for name, said in joined.filled.items()} if joined else {},
        disagreements=disagreements,
    )


def _results(row: AssessedRow, listed: Listed) -> dict[str, str]:
    if row.assessment is None:
        return {}
    texts, verdicts = {}, {verdict.instrument: verdict for verdict in listed.verdicts}
    for key, found in keyed_results(row.assessment, row.duties).items():
        match found:
            case Result():
                texts[key] = str(verdicts[found.instrument.id])
            case Alert():
                texts[key] = alert_text(found)
            case RowDuty():
                texts[key] = f"{label_of(found.conclusion, found.result)} ({duty_law(found)})."
            case StrictestFigure():
                texts[key] = strictest_text(found) + "."
            case _:
                texts[key] = f"Law of {the_country(found)} is not held."
    return texts


def _progress(row: AssessedRow) -> dict[str, str]:
    """What has been done or left undone, which no law decides."""
    dated = (duty for duty in row.duties if duty.due or (duty.mark and duty.mark.done_on))
    found = {f"{duty.state.name} {duty.key}": duty_text(duty) for duty in dated}
    found |= {f"confirmed {fact} {kind}": text for fact, kind, text in row.entry.confirmed}
    found |= {f"refused {fault.fact}": f"Refused: {fault.cause}" for fault in row.faults}
    disputed = {point.fact for point in row.entry.disagreements}
    return found | {f"disputed {fact}": text for fact, _, text in row.entry.doubts if fact in disputed}


def change_of(row: AssessedRow, listed: Listed, fleet: FleetList) -> RowChange | None:
    record, standing = row.entry.record, ROW_STATUS_LABELS[listed.status]
    if record is None:
        return RowChange(listed.ship, listed.with_route, standing, "It is new in the list.", route=listed.route)
    results, progress = _results(row, listed), _progress(row)
    lost = [text for key, text in record.results.items() if key not in results] if row.assessment else []
    gained = [text for key, text in results.items() if key not in record.results]
    news = [text for key, text in progress.items() if key not in record.progress]
    facts = " ".join(_changed_facts(record, row.entry.known, fleet))
    alters_result = bool(lost or gained or news) or record.status != listed.status.name
    if not (alters_result or facts):
        return None
    # A duty that has only gained its date reads the same, and the news tells of it.
    lost, gained = [text for text in lost if text not in gained], [text for text in gained if text not in lost]
    if lost and not gained:
        gained = ["That is no longer part of the result."]
    was = ROW_STATUS_LABELS.get(RowStatus.__members__.get(record.status, listed.status))
    standing = f"still “{standing}”" if was == standing else f"was “{was}”, now “{standing}”"
    why = _joined([facts, *_other_causes(row, record, facts), "" if alters_result else "The result is the same."])
    what = (*news, *_marks_to_check(row, record, fleet)), tuple(lost), tuple(gained)
    return RowChange(listed.ship, listed.with_route, standing, why, *what, alters_result, listed.route)


def _joined(texts: list[str]) -> str:
    return " ".join(filter(None, texts))


def _some(lead: str, texts: tuple[str, ...]) -> str:
    more = [f"The workbook's sheet 'Changes' has {len(texts) - RESULTS_SHOWN} more."] if texts[RESULTS_SHOWN:] else []
    return " ".join([f"{lead}:", *texts[:RESULTS_SHOWN], *more])


def _changed_facts(record: RowRecord, ship: Ship, fleet: FleetList) -> Iterator[str]:
    vocabulary, now = fleet.vocabulary, ship.to_dict(fleet.vocabulary)
    for name in vocabulary.in_order({*record.facts, *now}):
        if record.facts.get(name) != now.get(name):
            fact, old = vocabulary.facts[name], fleet.reader.readable({name: record.facts.get(name)})
            values = (side.facts.get(name) for side in (old, ship))
            before, after = ("not known" if value is None else shown_value(fact, value, vocabulary) for value in values)
            yield f"The {in_sentence(fact.label)} was {before}, and is now {after}."


def _marks_to_check(row: AssessedRow, record: RowRecord, fleet: FleetList) -> Iterator[str]:
    """What one State has done, the next may have to do again. Only the user can tell."""
    if any(duty.state is DutyState.DONE for duty in row.duties):
        now = row.entry.known.to_dict(fleet.vocabulary)
        for fact in fleet.vocabulary.facts_of(kinds.PLACE):
            if record.facts.get(fact.name.text) not in (None, now.get(fact.name.text)):
                yield f"Check that what is marked as done also counts under the new {in_sentence(fact.label)}."


def _other_causes(row: AssessedRow, record: RowRecord, facts: str) -> Iterator[str]:
    missed = (duty for duty in row.duties if duty.state is DutyState.MISSED)
    has_just_passed = any(f"{DutyState.DUE.name} {duty.key}" in record.progress for duty in missed)
    if ChangeCause.LAW in row.causes:
        yield "The law, as it is held, has changed."
    if (has_just_passed or ChangeCause.DAY in row.causes) and record.day and row.assessment:
        yield f"The day was {long_date(record.day)}, and is now {long_date(row.assessment.day)}."
    if ChangeCause.READING in row.causes:
        yield "Another reading of the law is chosen."
    if ChangeCause.FACTS in row.causes and facts and row.causes[1:]:
        yield "The change of facts alters the result too."
