"""The public functions. Each reads its input, refuses all that is wrong with it at once, and asks the engine."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from rorolex.answers import assess as assessing
from rorolex.answers.results import world_on
from rorolex.common.derived import kept
from rorolex.common.formats import listed
from rorolex.corpus.loading import load
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.facts.reading import read_on, read_readings, read_ship, read_topic
from rorolex.facts.ship import Ship
from rorolex.facts.values.dates import DateOrder
from rorolex.language import kinds
from rorolex.results.assessment import OwnChange, Question
from rorolex.results.published import Answer, Replay, ReviewedProvision, Timeline, WhatIf
from rorolex.results.result import Detail
from rorolex.reviews import store as review_store
from rorolex.wording import publishing

if TYPE_CHECKING:
    from rorolex.publication.fleets import Audit
    from rorolex.results.published_law import (
        CheckReport,
        Comparison,
        Coverage,
        ProvisionView,
        Verification,
        VersionDiff,
    )
    from rorolex.results.queries import QueryAnswer
    from rorolex.results.reviews import AddedReviews, ReviewList
    from rorolex.sheets.fleet_list import Instructions
    from rorolex.sources.store import Attaching

Folders = str | Path | Iterable[str | Path]
Day = date | str | None
Readings = Mapping[str, str] | None
DETAILS = ("reasons", "verdicts")


def load_law(rules: Folders = ()) -> KnowledgeBase:
    law = _load(rules)
    if rules:
        _warn_of_faults(law)
    return law


def _load(rules: Folders) -> KnowledgeBase:
    return load([rules] if isinstance(rules, str | Path) else rules)


@kept
def _warn_of_faults(law: KnowledgeBase) -> None:
    """A folder with these faults must go on loading, so they are only logged. By default that is to standard error."""
    import logging

    from rorolex.audit.checking import own_faults

    for fault in own_faults(law):
        logging.getLogger("rorolex").warning("Warning: the answer may be wrong. %s", fault)


def read_all(*readers: Callable[[], Any]) -> list[Any]:
    """The result of each reader, or one error with the faults of them all."""
    results, errors = [], list[InputError]()
    for read in readers:
        try:
            results.append(read())
        except InputError as error:
            errors.append(error)
    if len(errors) == 1:
        raise errors[0]  # it may be of a kind that says more than its faults do
    if errors:
        raise InputError(*(fault for error in errors for fault in error.faults))
    return results


def read_question(
    law: KnowledgeBase, ship: Callable[[], Ship], on: Day, readings: Readings, topic: str | None = None
) -> Question:
    vocabulary = law.vocabulary
    readers = (lambda: read_on(on), lambda: read_readings(readings, vocabulary), lambda: read_topic(topic, vocabulary))
    question = Question(law, *read_all(ship, *readers))
    world_on(question, question.day()[0].toordinal())  # It refuses facts that contradict what others imply.
    return question


def _question(
    facts: Mapping[str, Any], on: Day, readings: Readings, topic: str | None, rules: Folders, order: DateOrder | None
) -> Question:
    if not isinstance(facts, Mapping):
        raise InputError(Fault("facts", "give a mapping from each fact's name to its value."))
    law = load_law(rules)
    return read_question(law, lambda: read_ship(facts.items(), law.vocabulary, order), on, readings, topic)


def answer(question: Question) -> Answer:
    return publishing.answer_of(assessing.assess(question, Detail.OUTLOOK, all_laws=True))


def assess(
    facts: Mapping[str, Any],
    on: Day = None,
    readings: Readings = None,
    *,
    topic: str | None = None,
    rules: Folders = (),
    date_order: DateOrder | None = None,
) -> Answer:
    """Which rules apply to a ship on a day, and why. `rules` names folders with the user's own instruments."""
    return answer(_question(facts, on, readings, topic, rules, date_order))


def fleet(
    file: str | Path,
    on: Day = None,
    readings: Readings = None,
    *,
    columns: Mapping[str, str] | None = None,
    facts: Mapping[str, Any] | None = None,
    date_order: DateOrder | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    rules: Folders = (),
    join: str | Path | Iterable[str | Path] = (),
    places: Mapping[str, str] | None = None,
    detail: Literal["reasons", "verdicts"] = "reasons",
) -> "Audit":
    """Reads a sheet of ships, with `columns` to say what its headings mean.

    What a row leaves empty is filled from the lists in `join`, by IMO number, and then from `facts`.
    `places` gives the country of each port that is unknown or has namesakes.
    With `detail="verdicts"`, each row has only the status and the standard under the laws that concern it.
    """
    from rorolex.facts.decoding import read_bytes
    from rorolex.sheets.fleet_list import MAX_BYTES, Instructions

    instructions = Instructions(dict(columns or {}), dict(facts or {}), date_order, encoding, sheet, dict(places or {}))
    paths = map(Path, [file, *([join] if isinstance(join, str | Path) else join)])
    (name, content), *others = ((path.name, read_bytes(path, MAX_BYTES)) for path in paths)
    return audit(load_law(rules), name, content, instructions, on, readings, others, detail)


def audit(
    law: KnowledgeBase,
    name: str,
    content: bytes,
    instructions: "Instructions",
    on: Day,
    readings: Readings,
    others: Iterable[tuple[str, bytes]] = (),
    detail: str = "reasons",
) -> "Audit":
    from rorolex.publication.fleets import Audit
    from rorolex.sheets.list_reading import read_fleet

    vocabulary = law.vocabulary
    readers = (
        lambda: read_fleet(name, content, vocabulary, instructions, others),
        lambda: read_on(on),
        lambda: read_readings(readings, vocabulary),
    )
    if detail not in DETAILS:
        raise InputError(Fault("detail", f"this is {listed(DETAILS, 'or')}."))
    fleet, day, chosen = read_all(*readers)
    kept_day = None if day else read_on(fleet.register.day or None, "the day that the workbook keeps")
    chosen = read_readings(fleet.register.readings | chosen, vocabulary)
    return Audit(law, fleet, day or kept_day, chosen, kept_day is not None, detail == "verdicts")


def timeline_of(question: Question) -> Timeline:
    from rorolex.answers.timeline import timeline

    return publishing.timeline_of(question, timeline(question, all_laws=True))


def timeline(facts: Mapping[str, Any], readings: Readings = None, *, rules: Folders = (), on: Day = None) -> Timeline:
    """Every period of a ship's life, with the rules then in force and the cause of each change.

    With `on`, the ship is presumed in service by that day, as the answer for that day presumes.
    """
    return timeline_of(_question(facts, on, readings, None, rules, None))


def own_change(question: Question, change: Mapping[str, Any], order: DateOrder | None = None) -> OwnChange:
    from rorolex.answers.what_if import own_change

    vocabulary, ship = question.law.vocabulary, question.ship
    named = read_ship(change.items(), vocabulary, order)
    if not named.facts:
        raise InputError(Fault("change", "give a fact and its new value."))
    changed = read_ship(ship.to_dict(vocabulary).items(), vocabulary, order, list(change.items()))
    if not any(vocabulary.facts[name].kind == kinds.ROUTE for name in named.facts):
        changed = replace(changed, calls=ship.calls)
    return own_change(question, changed, tuple(named.facts))


def what_if_of(question: Question, change: Mapping[str, Any] | None = None, order: DateOrder | None = None) -> WhatIf:
    from rorolex.answers.what_if import what_if

    if change:
        return publishing.own_change_of(own_change(question, change, order))
    return publishing.what_if_of(question, what_if(question))


def what_if(
    facts: Mapping[str, Any],
    on: Day = None,
    readings: Readings = None,
    *,
    rules: Folders = (),
    change: Mapping[str, Any] | None = None,
) -> WhatIf:
    """The small changes to single facts that alter the outcome. With `change`, the effect of those new values."""
    return what_if_of(_question(facts, on, readings, None, rules, None), change)


def diff(
    instrument: str,
    a: Day = None,
    b: Day = None,
    on: Day = None,
    readings: Readings = None,
    *,
    fleet: "Audit | None" = None,
    rules: Folders = (),
    change: str | Iterable[str] = (),
    applies_from: Day = None,
    save: str | Path | None = None,
) -> "VersionDiff":
    """What changed between two versions, each given by its name or by a day. `fleet` is a result of `fleet()`.

    In their place, each `change` is 'PROVISION: OLD to NEW'. `save` names a new folder for the draft that they make.
    """
    from rorolex.publication.audits import diff_asked

    law, versions = load_law(rules), [str(version) for version in (a, b) if version is not None]
    changes, chosen = [change] if isinstance(change, str) else list(change), read_readings(readings, law.vocabulary)
    folder = Path(save) if save else None
    return diff_asked(law, instrument, versions, changes, read_on(applies_from), read_on(on), chosen, fleet, folder)


def compare(a: str, b: str, on: Day = None, readings: Readings = None, *, rules: Folders = ()) -> "Comparison":
    """A transposition audit of two instruments on a day."""
    from rorolex.publication.audits import comparison

    law = load_law(rules)
    return comparison(law, a, b, read_on(on) or date.today(), read_readings(readings, law.vocabulary))


def verify(rules: Folders = ()) -> "Verification":
    """Gaps, conflicts and rules that can never fire, each with an example ship."""
    from rorolex.publication.audits import verification

    return verification(load_law(rules))


def show(
    provision: str, on: Day = None, *, instrument: str | None = None, rules: Folders = ()
) -> "list[ProvisionView]":
    """A provision as it stands on a day, by id or citation. A whole article gives each of its paragraphs."""
    from rorolex.publication.provisions import provision_views

    return provision_views(load_law(rules), provision, read_on(on) or date.today(), instrument)


def query(
    words: str = "",
    on: Day = None,
    *,
    country: str | Iterable[str] = (),
    role: str | None = None,
    topic: str | None = None,
    due: str | None = None,
    rests_on: str | None = None,
    repealed: bool = False,
    in_full: bool = False,
    rules: Folders = (),
) -> "QueryAnswer":
    """The law without a ship. The words may be a plain question, and `due` is a period such as "2027..2035"."""
    from rorolex.publication.queries import query_answer

    countries = [country] if isinstance(country, str) else country
    return query_answer(load_law(rules), words, on, countries, role, topic, due, rests_on, repealed, in_full)


def coverage(instrument: str | None = None, *, rules: Folders = ()) -> "Coverage":
    """Every provision with its treatment, and the state of its link to the attached copies."""
    from rorolex.sources.store import links
    from rorolex.wording.provisions import coverage_of

    law = load_law(rules)
    return coverage_of(law, links(law), instrument)


def add_sources(paths: Iterable[str | Path], *, rules: Folders = ()) -> "Attaching":
    """Attaches copies of official texts. A file that matches nothing is refused, and the others are still attached."""
    from rorolex.sources.store import attach_all

    return attach_all(load_law(rules), map(Path, paths))


def check(rules: Folders = ()) -> "CheckReport":
    """Runs the examples beside the rules. Rules that do not load raise RuleError."""
    from rorolex.audit.checking import check

    return check(_load(rules))


def memo(answer: Answer, form: str = "md", *, rules: Folders = (), all_laws: bool = False) -> bytes:
    """An answer as a memo for the file, in md, html or docx. `all_laws` adds the record of every law that is held."""
    from rorolex.reports.memo import FORMATS, write_memo

    if form not in FORMATS:
        raise InputError(Fault("form", f"a memo is written as {listed(FORMATS, 'or')}."))
    assessment = answer.assessment if isinstance(answer, publishing.AssessedAnswer) else None
    if assessment and assessment.outlook:
        return write_memo(assessment, form, all_laws=all_laws)
    # A fleet's answer may lack the outlook, and a saved one has only its question.
    if assessment:
        question = assessment.question
    else:
        question = _question(answer.ship, answer.on, answer.readings, answer.topic, rules, None)
    return write_memo(assessing.assess(question, Detail.OUTLOOK, all_laws=all_laws), form, all_laws=all_laws)


def replay(saved: Mapping[str, Any], *, rules: Folders = ()) -> Replay:
    """Asks a saved answer's question again, and says what today's rules answer differently."""
    from rorolex.answers.replay import discrepancies, read_saved
    from rorolex.wording.replays import replay_of

    old = read_saved(saved)
    law, new = load_law(rules), assess(old.ship, old.on, old.readings, topic=old.topic, rules=rules)
    return replay_of(old, new, discrepancies(old, new, law.vocabulary), law)


def build_site(folder: str | Path, *, rules: Folders = ()) -> Path:
    """Builds the annotated law and the manual, and returns the front page."""
    from rorolex.publication.site_building import build_site

    return build_site(load_law(rules), Path(folder))


def edition(instrument: str, form: str = "md", on: Day = None, *, rules: Folders = ()) -> bytes:
    """One instrument as it stands on a day, annotated, in docx, html, md or Akoma Ntoso xml."""
    from rorolex.publication.editions import edition_of, write_edition

    return write_edition(edition_of(load_law(rules), instrument, read_on(on) or date.today()), form)


def list_reviews(instrument: str, on: Day = None, *, rules: Folders = ()) -> "ReviewList":
    """The state of each provision's review, those that decide answers first."""
    from rorolex.publication.reviews import review_list

    return review_list(load_law(rules), instrument, read_on(on) or date.today())


def review_checklist(instrument: str, on: Day = None, *, rules: Folders = ()) -> bytes:
    """A workbook for a reviewer to fill in, which `add_reviews` takes back."""
    from rorolex.publication.reviews import write_checklist

    return write_checklist(load_law(rules), instrument, read_on(on) or date.today())


def sign_review(
    provision: str, by: str, objection: str | None = None, *, note: str = "", on: Day = None, rules: Folders = ()
) -> ReviewedProvision:
    """Records a review of 'instrument:id' as it stands on a day. Without an objection, the reviewer agrees."""
    from rorolex.publication.reviews import provision_named, sign

    law = load_law(rules)
    return sign(law, provision_named(law, provision, read_on(on) or date.today()), by, objection, note)


def add_reviews(file: str | Path, *, rules: Folders = ()) -> "AddedReviews":
    """Records a checklist, or reviews that were saved. A bad row is refused, and the others are still recorded."""
    from rorolex.facts.decoding import read_bytes
    from rorolex.publication.reviews import add

    return add(load_law(rules), Path(file).name, read_bytes(Path(file), review_store.MAX_BYTES))


def save_reviews() -> bytes:
    """Every stored review in one file, which `add_reviews` takes."""
    return review_store.as_file(review_store.stored().all())
