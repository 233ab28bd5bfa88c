"""One finding for each cause: its kind, the provisions at which it lies, and the class of ships that it touches."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from rorolex.audit.anchors import anchors
from rorolex.audit.causes import Cause, Sort, contrast_of_formulas, is_verdict
from rorolex.audit.correlation import subject_of
from rorolex.audit.differences import Divergences, Group
from rorolex.audit.evidence import is_usual, oddness
from rorolex.audit.limits import warnings_of_itself
from rorolex.audit.model import KINDS, Kind
from rorolex.audit.sides import MODEL, OWN, is_unheld
from rorolex.audit.strictness import combined
from rorolex.audit.structure import Contrast
from rorolex.corpus.model import BoundRule, Provision
from rorolex.corpus.records import Record, Subject
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import covers, paths_to
from rorolex.evaluation.cases.splitting import Branch, Path
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.results.conditions import Way
from rorolex.results.formulas import DAY, GivenVariable

MOST_WAYS = 2  # a class with more ways into it is no longer a sentence, so only the plainest is given


@dataclass
class Departure:
    kind: Kind
    sort: Sort
    subject: Subject | None
    own: tuple[Provision, ...]
    model: tuple[Provision, ...]
    groups: list[Group] = field(default_factory=list)  # the first is the one that is shown
    described: list[Group] = field(default_factory=list)  # those whose ships the ways take in
    further: list[Target] = field(default_factory=list)
    is_whole: bool = True  # false where the ways are only an example
    is_own_flag: bool = False  # whether all its ships fly the State's flag, which the ways may leave unsaid
    ways: list[Way] = field(default_factory=list)
    contrast: Contrast | None = None
    unheld: tuple[Provision, ...] = ()  # what is not held, and may make the departure good
    warnings: list[BoundRule] = field(default_factory=list)  # what the law itself says of a ship that it leaves out
    first_day: int = 0
    note: str = ""
    joined: "list[Departure]" = field(default_factory=list)  # those that only show the same cause once more


def departures(found: Divergences) -> list[Departure]:
    """The laxer ones first, and each kind in the order of the model."""
    every = [_departure(found, groups) for groups in _by_cause(found.groups)]
    order = {name: place for place, name in enumerate(found.sides.consolidated_texts[MODEL].provisions)}

    def position(one: Departure) -> tuple[int, int]:
        place = min((order.get(provision.id, len(order)) for provision in one.model), default=len(order))
        return KINDS.index(one.kind) if found.is_audit else 0, place

    return sorted([*every, *_noted(found)], key=position)


def _by_cause(groups: list[Group]) -> Iterable[list[Group]]:
    gathered: dict[Cause, list[Group]] = {}
    terms = {one.root.target for one in groups if one.root and one.cause.sort == "term"}
    # What comes out the same where no term differs does not follow from the term.
    local = {outcome_of(one): one.cause for one in groups if one.cause.sort in ("lacking", "added")}
    for group in sorted(groups, key=lambda one: (bool(one.topic), len(_tested(one.cause)), one.cause.sort == "term")):
        cause = local.get(outcome_of(group), group.cause) if group.cause.sort == "term" else group.cause
        if group.target in terms and cause.sort in ("changed", "lacking", "added"):
            cause = Cause("term", group.target)
        if cause not in gathered:
            cause = next((other for other, its in gathered.items() if _is_part(group, its[0])), cause)
        gathered.setdefault(cause, []).append(group)
    return gathered.values()


def outcome_of(group: Group) -> Hashable:
    return group.target, *((one.value, one.provisions) for one in group.stances)


def _place(group: Group) -> Hashable:
    return group.target, group.kind, group.stances[OWN].provisions


def _tested(cause: Cause) -> frozenset[str]:
    return cause.detail[1] if cause.sort == "test" and isinstance(cause.detail, tuple) else frozenset()


def _is_part(group: Group, other: Group) -> bool:
    """Whether a group only shows once more what another shows."""
    if group.cause.sort != other.cause.sort:
        are_plain = {group.cause.sort, other.cause.sort} == {"changed", "added"}
        return are_plain and _place(group) == _place(other)
    if group.cause.sort == "test":
        own, its = _tested(group.cause), _tested(other.cause)
        if group.target == SCOPE:
            is_near = bool(own & its or set(group.stances[OWN].provisions) & set(other.stances[OWN].provisions))
            return (group.target, group.kind) == (other.target, other.kind) and is_near
        is_odder = oddness(group.trials[0].case)[0] > oddness(other.trials[0].case)[0]
        if group.target == other.target and its <= own and (group.kind == other.kind or is_odder):
            return True
        return group.target == other.target and _is_variant(group, other)
    if group.cause.sort not in ("lacking", "added"):
        return False
    side = MODEL if group.cause.sort == "lacking" else OWN
    same_place = {one.id for one in group.stances[side].provisions} & {one.id for one in other.stances[side].provisions}
    return bool(same_place and group.topic)


def _is_variant(group: Group, other: Group) -> bool:
    """Whether an unusual ship fares under the same provisions as another's does, and no worse for safety."""
    own, its = (set(one.stances[OWN].provisions) for one in (group, other))
    is_unusual = oddness(group.trials[0].case)[0] > 0
    is_alike = group.kind == other.kind or "laxer" not in (group.kind, other.kind)
    is_hole = other.stances[MODEL].value is None
    return is_unusual and is_alike and not is_hole and bool(own & its)


def _weight(group: Group) -> int:
    """Lower for what tells better whether a cause is lax or strict."""
    if is_verdict(group.target):
        return 0
    if not group.topic:
        return 1
    return 2 if group.target.kind == TargetKind.CHECK else 3


def _departure(found: Divergences, groups: list[Group]) -> Departure:
    sort = groups[0].cause.sort
    roots = {one.root.target for one in groups if one.root}
    is_one = sort == "term" or groups[0].target in (SCOPE, *roots)
    core = groups if is_one else [one for one in groups if one.cause == groups[0].cause]
    telling = [one for one in core if _weight(one) == min(map(_weight, core))]
    kind = combined(one.kind for one in telling)
    if sort in ("omitted", "amendment", "wording") and _weight(telling[0]) > 1:
        telling = sorted(core, key=lambda one: any(stance.value is None for stance in one.stances))[:1]
    # The checks tell which way a figure works, and the figure itself is what a reader wants to see.
    if sort != "wording":
        telling = [one for one in core if one.target in roots] or telling
    lead = min(
        telling, key=lambda one: (one.kind != kind, one.stances[MODEL].value is None, oddness(one.trials[0].case))
    )
    described = [one for one in core if one.target == lead.target and one.kind == lead.kind]
    paths = _paths(described, groups)
    is_whole = len(paths) <= MOST_WAYS and any(
        len({one.stances[side].value for one in described}) == 1 for side in (OWN, MODEL)
    )
    if not is_whole:
        described, paths = [lead], _paths([lead], groups)
        paths = [next((path for path in paths if covers(path, lead.trials[0].case)), paths[0])]
    departure = Departure(kind, sort, None, (), (), [lead, *(one for one in groups if one is not lead)], described)
    departure.further = found.further.get(lead.cause, [])
    departure.is_whole = is_whole
    departure.is_own_flag = lead.target == SCOPE and all(it.is_own_flag for one in described for it in one.trials)
    departure.ways = [_way(found, lead, path, is_whole) for path in paths]
    departure.first_day = min(int(trial.case.world.span(DAY).low) for one in groups for trial in one.trials)
    if sort in ("term", "changed"):
        departure.contrast = contrast_of_formulas(lead.root.stances if lead.root else lead.stances)
    if departure.contrast is None and sort in ("test", "lacking", "added", "term"):
        departure.contrast = found.causes.contrast_of_tests(lead.target, paths, lead.stances[MODEL].provisions)
    departure.own, departure.model = anchors(found, departure.groups, departure.further, departure.contrast, paths)
    departure.subject = _subject(found, lead.target, departure.model)
    if departure.subject and departure.subject.defines and lead.topic and sort != "omitted":
        departure.kind = "different"
    if found.is_audit:
        _mark_what_is_not_held(found, departure)
        _mark_additions(found, departure)
        if lead.target == STANDARD and found.remit.follows_from_extension(_tested(lead.cause)):
            departure.sort = "beyond"
    return departure


def _subject(found: Divergences, target: Target, originals: tuple[Provision, ...]) -> Subject | None:
    """A duty that the model does not know belongs with the model's own duty in the provision that it transposes."""
    holders = found.remit.holders(target)
    if not holders:
        duties = (rule.effect.target for one in originals for rule in one.rules)
        target = next((one for one in duties if one.kind == TargetKind.DUTY), target)
    return found.remit.subject(target, [*originals, *holders])


def _paths(described: list[Group], every: list[Group]) -> list[Path]:
    lead = described[0]
    members = dict.fromkeys(trial for one in described for trial in one.trials)
    # Ships that fare the same for the same cause need not be kept out of the class, whatever the model says of them.
    alike = (one for one in every if (one.cause, one.stances[OWN].value) == (lead.cause, lead.stances[OWN].value))
    spared = {trial for one in alike if lead.cause.sort == "changed" for trial in one.trials}
    rivals = [one.case for one in lead.rivals if one not in members and one not in spared]
    if lead.target == SCOPE and lead.stances[OWN].value is not True:
        rivals = [case for case in rivals if case.result[MODEL] is True]
    elif not is_verdict(lead.target) and all(one.value is not None for one in lead.stances):
        rivals = [case for case in rivals if case.result != (None, None)]
    return sorted(paths_to([one.case for one in members], rivals), key=len)


def _way(found: Divergences, lead: Group, path: Path, is_whole: bool) -> Way:
    """The conditions of a class, without those that go without saying."""
    bound = [one.case for one in lead.rivals if one.case.result == (True, True)] if lead.target == SCOPE else []

    def goes_without_saying(branch: Branch) -> bool:
        is_presumed = is_usual(branch, lead.trials[0].case.world)
        if is_presumed and (isinstance(branch.split.variable, GivenVariable) or not is_whole):
            return True
        return bool(bound) and all(covers((branch,), case) for case in bound)

    return conditions_of(tuple(one for one in path if not goes_without_saying(one)), found.law.vocabulary)


def _mark_what_is_not_held(found: Divergences, departure: Departure) -> None:
    lead = departure.groups[0]
    own = lead.stances[OWN]
    is_silent = own.value in (None, False) and not own.provisions
    notes = found.sides.own_notes(lead.shown.run)
    stand_ins = [one for one in departure.own if is_unheld(one)]
    if departure.sort == "amendment":
        stand_ins = [bound.provision for bound in warnings_of_itself(found.sides.consolidated_texts[OWN])]
    elif is_silent:
        stand_ins += found.remit.stand_ins(departure.model)
        # A provision that is not held and that transposes nothing in particular may hold anything.
        stand_ins += [one.provision for one in notes if is_unheld(one.provision) and not one.provision.transposes]
    is_left_out = departure.sort == "omitted" and found.limits is not None and found.limits.is_excerpt
    if (stand_ins or is_left_out) and departure.sort != "beyond":
        departure.kind, departure.unheld = "not_held", tuple(dict.fromkeys(stand_ins))
    elif lead.target == SCOPE and is_silent:
        general = warnings_of_itself(found.sides.consolidated_texts[OWN])
        departure.warnings = [one for one in notes if one not in general]


def _mark_additions(found: Divergences, departure: Departure) -> None:
    """A law gives one standard at a time, so only its record can say that another binds beside it."""
    if departure.kind != "not_held" and departure.groups[0].target == STANDARD:
        notes = [found.law.records[one.author].additions.get(one.id, "") for one in departure.own]
        if notes and all(notes):
            departure.kind, departure.note = "stricter", " ".join(dict.fromkeys(notes))


def notes_of(found: Divergences, table: Callable[[Record], dict[str, str]]) -> dict[str, tuple[Provision, ...]]:
    """What the records say of the audited law's provisions. Provisions with the same note share it."""
    notes: dict[str, tuple[Provision, ...]] = {}
    for provision in found.sides.consolidated_texts[OWN].provisions.values() if found.is_audit else ():
        if note := table(found.law.records[provision.author]).get(provision.id):
            notes[note] = (*notes.get(note, ()), provision)
    return notes


def _noted(found: Divergences) -> Iterator[Departure]:
    model = found.law.instruments[found.sides.consolidated_texts[MODEL].instrument]
    tables: dict[Kind, dict[str, tuple[Provision, ...]]] = {
        "laxer": notes_of(found, lambda record: record.laxer),
        "stricter": notes_of(found, lambda record: record.stricter),
        "different": notes_of(found, lambda record: record.departures),
    }
    for kind, note, own in ((kind, *row) for kind, table in tables.items() for row in table.items()):
        originals = tuple(row.original for row in found.remit.rows if row.original and set(own) & set(row.counterparts))
        duties = (rule.effect.target for one in originals for rule in one.rules)
        is_duty = all(rule.effect.target.kind == TargetKind.DUTY for one in own for rule in one.rules)
        duty = next((one for one in duties if one.kind == TargetKind.DUTY and is_duty), None)
        subject = subject_of(model, originals[0].id, duty) if originals else None
        yield Departure(kind, "noted", subject, own, originals, note=note)
