"""How a national law's result differs from its parent act's for one ship, counted as an audit of that law counts."""

from collections.abc import Iterator, Sequence

from rorolex.common.derived import kept
from rorolex.corpus.model import BoundRule, ConsolidatedText, Instrument, Logic, Provision
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.records import Subject
from rorolex.corpus.transposition import is_unheld, subject_of, why_not_transposed
from rorolex.facts.ship import Ship
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import BINDING, SCOPE, STANDARD, Target, TargetKind
from rorolex.results.conclusions import Conclusion, Departure
from rorolex.results.outcomes import Status
from rorolex.results.result import Result, repeats
from rorolex.results.values import Obligation

_COMPARED = frozenset([*BINDING, TargetKind.CHECK])


def departures_of(own: Result, found: tuple[Conclusion, ...], parent: Result, ship: Ship) -> Iterator[Departure]:
    """`own` need hold only the verdict. `found` are its conclusions, with those of the topic that was asked for."""
    if not own.status.may_reach:
        is_left_out = own.status is Status.NOT_APPLICABLE and parent.status.in_scope
        if is_left_out and _is_port_state(own, ship) and _takes_over_scope(own, parent):
            yield Departure()
        return
    is_alike, is_open = repeats(own.outcomes, parent), own.status.is_open or parent.status.is_open
    binds_both = bool(own.status.in_scope and parent.status.in_scope)
    # While the parent act's own date for compliance lies ahead, another standard for the meantime is no departure.
    is_due = all(other.span.low <= parent.day for other in parent.conclusions if other.is_date and other.span)
    if parent.text_held and is_due and not (is_open or is_alike):
        yield Departure()
    owns, parents = (
        {conclusion.target: conclusion for conclusion in side if conclusion.target.kind in _COMPARED}
        for side in (found, (*parent.conclusions, *parent.topical))
    )
    for target in owns | parents:
        ours, theirs = owns.get(target), parents.get(target)
        if ours and theirs:
            differs = _differ(ours, theirs, parent)
        else:
            # While a verdict is open, a side that has a rule on the point may still reach it in some of the cases.
            lacking = parent if ours else own
            is_certain = not (lacking.status.is_open and _waits_for_verdict(lacking, target))
            # What only one of two different standards brings with it follows from that difference.
            is_comparable = is_alike or (is_open and binds_both and target.kind is not TargetKind.VALUE)
            differs = is_certain and is_comparable and _arises(ours or theirs, own)
            is_excepted = binds_both and is_due and not is_open and _has_own_exception(own, target)
            if theirs and is_excepted and _arises(theirs, own) and not _is_for_another_state(theirs, own, parent, ship):
                yield Departure(ours, theirs)
                continue
        if differs and not _is_excused(Departure(ours, theirs), own, parent, ship):
            yield Departure(ours, theirs)
    version = parent.consolidated.version if parent.consolidated else ""
    noted = {
        own.law.records[provision.author].note_on(provision.id, kind, version): provision
        for conclusion in owns.values()
        for provision in conclusion.provisions
        for kind in ("laxer", "stricter")
    }
    yield from (Departure(note=note, noted=provision) for note, provision in noted.items() if note)


def _takes_over_scope(own: Result, parent: Result) -> bool:
    """A law for domestic voyages, say, may borrow the standards without being meant for the same ships."""
    assert own.consolidated and parent.consolidated
    originals = {bound.provision.id for bound in parent.consolidated.logic.rules[SCOPE]}
    provisions = own.consolidated.provisions.values()
    return any(word.text in originals for provision in provisions for _, word in provision.transposes)


def _is_port_state(own: Result, ship: Ship) -> bool:
    """Elsewhere the ship answers to the law of the ports that it uses."""
    states = atlas_of(own.law.vocabulary).states(own.day)
    routes = (ship.facts.get(fact.name.text) for fact in own.law.vocabulary.facts_of(kinds.ROUTE))
    ports = (str(port) for route in routes if isinstance(route, tuple) for port in route)
    return any(own.instrument.record.jurisdiction in (port, states.get(port)) for port in ports)


def _is_flag_state(own: Result, ship: Ship) -> bool:
    flag = next((str(ship.facts.get(fact.name.text, "")) for fact in own.law.vocabulary.facts_of(kinds.PLACE)), "")
    return own.instrument.record.jurisdiction in (flag, atlas_of(own.law.vocabulary).states(own.day).get(flag))


def _is_for_another_state(duty: Conclusion, own: Result, parent: Result, ship: Ship) -> bool:
    subject = _subject(duty, parent)
    is_flag_states = subject is not None and subject.falls_on == "flag_state" and duty.target.name in subject.duties
    return is_flag_states and not _is_flag_state(own, ship)


def _rules_on(result: Result, target: Target) -> Sequence[BoundRule]:
    return result.consolidated.logic.rules.get(target, ()) if result.consolidated else ()


def _waits_for_verdict(result: Result, target: Target) -> bool:
    if not (result.consolidated and _rules_on(result, target)):
        return False
    logic = result.consolidated.logic
    waits_for_facts = not logic.facts[target].isdisjoint(result.missing)
    return not result.status.in_scope or waits_for_facts or STANDARD in logic.rests_on[target]


def _has_own_exception(own: Result, target: Target) -> bool:
    return any(not (bound.rule.effect.holds or bound.provision.transposes) for bound in _rules_on(own, target))


def _arises(conclusion: Conclusion | None, own: Result) -> bool:
    """Whether it is certain to arise. A law need not repeat a date that has passed."""
    if conclusion is None or (conclusion.is_date and conclusion.span and conclusion.span.high < own.day):
        return False
    return conclusion.consequence is not None or conclusion.has_amount


def _differ(ours: Conclusion, theirs: Conclusion, parent: Result) -> bool:
    first, second = ours.consequence, theirs.consequence
    if isinstance(first, Obligation) and isinstance(second, Obligation):
        subject = _subject(theirs, parent)
        if first.force != second.force or (first.bearer != second.bearer and not (subject and subject.any_bearer)):
            return True
        if ours.has_amount != theirs.has_amount:
            # A date that has passed makes a duty due at once, as having none does.
            span = ours.span or theirs.span
            may_have_date = (theirs if ours.has_amount else ours).needs
            return span is not None and span.high >= parent.day and not may_have_date
    if ours.has_amount and theirs.has_amount:
        return ours.span != theirs.span
    is_settled = None not in (first, second) and not (ours.needs or theirs.needs)
    return is_settled and not isinstance(first, Obligation) and first != second


def _subject(conclusion: Conclusion, parent: Result) -> Subject | None:
    return subject_of(parent.instrument, conclusion.provisions[0].id, conclusion.target)


def _is_excused(departure: Departure, own: Result, parent: Result, ship: Ship) -> bool:
    """A State answers only for what the parent act asks of it, as the ship's flag State or as a port State."""
    ours, theirs, *_ = departure
    conclusion, atlas = theirs or ours, atlas_of(own.law.vocabulary)
    assert conclusion and own.consolidated and parent.consolidated
    target, logic, state = conclusion.target, parent.consolidated.logic, own.instrument.record.jurisdiction
    flag_fact = next((fact.name.text for fact in own.law.vocabulary.facts_of(kinds.PLACE)), "")
    flag, is_own_flag = ship.facts.get(flag_fact), _is_flag_state(own, ship)
    if is_own_flag and flag_fact in logic.facts.get(target, ()):
        tests = _tests_of_ports(logic)
        if tests and not any(state in atlas.places(test.names, test.excepted, own.day) for test in tests):
            return True  # the parent act's words take this State for a third country
    if theirs is None:
        is_main_duty = target.kind is TargetKind.DUTY and not own.consolidated.logic.topic_of(target)
        return not (target in logic.rules or is_main_duty)
    subject = _subject(theirs, parent)
    if all(why_not_transposed(parent.instrument, original.id) for original in theirs.provisions):
        return True
    if subject and subject.falls_on == "flag_state" and not is_own_flag:
        return ours is None or target.name in subject.duties
    if ours or subject is None:
        return False
    if subject.needs_no_provision or (subject.falls_on == "port_state" and (is_own_flag or not flag)):
        return True
    return _may_be_elsewhere(theirs, subject, own, parent)


def _may_be_elsewhere(lacking: Conclusion, subject: Subject, own: Result, parent: Result) -> bool:
    """Whether the law may have the point in text that is not held or, under a topic, in words of its own."""
    assert own.consolidated and parent.consolidated
    counterparts = _counterparts(own.consolidated, parent.instrument).get(subject, [])
    copies = {text.copy for text in own.instrument.record.texts}
    if any(map(is_unheld, counterparts)) or (not counterparts and copies == {"excerpt"}):
        return True
    return bool(parent.consolidated.logic.topic_of(lacking.target) and (counterparts or subject.defines))


@kept
def _counterparts(own: ConsolidatedText, parent_act: Instrument) -> dict[Subject | None, list[Provision]]:
    found: dict[Subject | None, list[Provision]] = {}
    for provision in own.provisions.values():
        for _, original in provision.transposes:
            found.setdefault(subject_of(parent_act, original.text), []).append(provision)
    return found


@kept
def _tests_of_ports(logic: Logic) -> list[ex.CallsAt]:
    rules = (bound for target in (SCOPE, *logic.rests_on.get(SCOPE, ())) for bound in logic.rules.get(target, ()))
    return [node for bound in rules for node in bound.rule.nodes() if isinstance(node, ex.CallsAt)]
