"""One difference for each cause: its kind, the provisions at which it lies, and the class of ships that it touches."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from rorolex.audit.anchors import anchors
from rorolex.audit.causes import DifferenceCause, contrast_of_formulas
from rorolex.audit.evidence import is_usual
from rorolex.audit.notes import first_duty, noted_differences
from rorolex.audit.search import CaseGroup, DifferenceSearch
from rorolex.audit.strictness import combined
from rorolex.corpus.records import Subject
from rorolex.corpus.transposition import is_unheld
from rorolex.evaluation.cases.conditions import conditions_of
from rorolex.evaluation.cases.minimising import covers, paths_to
from rorolex.evaluation.cases.splitting import Branch, Path
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Target, TargetKind
from rorolex.results.conditions import Way
from rorolex.results.differences import OWN, PARENT, Difference, PlacedNote, Point, Provisions
from rorolex.results.domains import Routes
from rorolex.results.formulas import DAY, FactVariable, GivenVariable
from rorolex.results.published_law import KINDS, DifferenceKind

MOST_WAYS = 2  # a class with more ways into it is no longer a sentence, so only the plainest is given


def differences_of(search: DifferenceSearch, notes: Sequence[PlacedNote] = ()) -> list[Difference]:
    """The laxer ones come first, or for an amendment the verdicts. Each kind is in the order of the parent act."""
    found = []
    for groups in _by_cause(search.groups):
        whole = _difference(search, groups)
        # An amendment's class that no sentence can mark out is told in parts, one for each earlier standard.
        is_divided = not (search.is_audit or whole.is_whole_class) and groups[0].target == STANDARD
        # Only one point of a class is told, so a duty that comes must not share a class with one that goes.
        duties = {group.target for group in groups if group.target.kind == TargetKind.DUTY and not group.topic}
        is_divided = is_divided or (not search.is_audit and len(duties) > 1)
        first, *others = groups
        parts = [[first, *(rest for rest in others if rest.topic)], *([main] for main in others if not main.topic)]
        found += [_difference(search, part) for part in parts] if is_divided else [whole]
    order = {name: place for place, name in enumerate(search.sides.texts[PARENT].provisions)}

    def position(difference: Difference) -> tuple[int, int]:
        place = min((order.get(provision.id, len(order)) for provision in difference.parent), default=len(order))
        if search.is_audit:
            return KINDS.index(difference.kind), place
        return not difference.points[0].target.is_verdict, place

    return sorted([*found, *noted_differences(search, notes)], key=position)


def _by_cause(groups: list[CaseGroup]) -> Iterable[list[CaseGroup]]:
    gathered: dict[DifferenceCause, list[CaseGroup]] = {}
    terms = {group.term.target for group in groups if group.term and group.cause.kind == "term"}
    # What comes out the same where no term differs does not follow from the term.
    local = {outcome_of(group): group.cause for group in groups if group.cause.kind in ("lacking", "added")}
    for group in sorted(
        groups, key=lambda group: (bool(group.topic), len(group.cause.facts), group.cause.kind == "term")
    ):
        cause = local.get(outcome_of(group), group.cause) if group.cause.kind == "term" else group.cause
        if group.target in terms and cause.kind in ("changed", "lacking", "added"):
            cause = DifferenceCause("term", group.target)
        if cause not in gathered:
            cause = next((other for other, members in gathered.items() if _is_part(group, members[0])), cause)
        gathered.setdefault(cause, []).append(group)
    return gathered.values()


def outcome_of(point: CaseGroup | Point) -> Hashable:
    return point.target, *((outcome.value, outcome.provisions) for outcome in point.outcomes)


def _is_part(group: CaseGroup, other: CaseGroup) -> bool:
    """Whether a group only shows once more what another shows."""
    cause, own, others = group.cause.kind, group.outcomes[OWN].provisions, other.outcomes[OWN].provisions
    is_alike = (group.target, group.kind) == (other.target, other.kind)
    if cause != other.cause.kind:
        return {cause, other.cause.kind} == {"changed", "added"} and is_alike and own == others
    if cause == "test" and group.target == SCOPE:
        return is_alike and bool(group.cause.facts & other.cause.facts or set(own) & set(others))
    if cause == "test" and group.target == other.target:
        if other.cause.facts <= group.cause.facts and (is_alike or group.oddness[0] > other.oddness[0]):
            return True
        # An unusual ship adds nothing if it fares under the same provisions, and no worse for safety.
        is_as_safe = is_alike or "laxer" not in (group.kind, other.kind)
        fills_hole = other.outcomes[PARENT].value is None
        return group.oddness[0] > 0 and is_as_safe and not fills_hole and bool(set(own) & set(others))
    if cause not in ("lacking", "added") or not group.topic:
        return False
    side = PARENT if cause == "lacking" else OWN
    cited = {provision.id for provision in group.outcomes[side].provisions}
    return any(provision.id in cited for provision in other.outcomes[side].provisions)


def _rank(group: CaseGroup) -> int:
    """The lower its rank, the better a group shows whether its cause is lax or strict."""
    if group.target.is_verdict:
        return 0
    if not group.topic:
        return 1
    return 2 if group.target.kind == TargetKind.CHECK else 3


def _lead(groups: list[CaseGroup]) -> tuple[CaseGroup, DifferenceKind, list[CaseGroup]]:
    """The group that a reader is shown, the kind of the whole difference, and the groups in the lead's class."""
    cause = groups[0].cause
    terms = {group.term.target for group in groups if group.term}
    if cause.kind != "term" and groups[0].target not in (SCOPE, *terms):
        groups = [group for group in groups if group.cause == cause]
    telling = [group for group in groups if _rank(group) == min(map(_rank, groups))]
    kind = combined(group.kind for group in telling)
    if cause.kind in ("omitted", "amendment", "wording") and _rank(telling[0]) > 1:
        telling = [min(groups, key=lambda group: group.is_one_sided)]
    # The checks tell which way a figure works, and the figure itself is what a reader wants to see.
    if cause.kind != "wording":
        telling = [group for group in groups if group.target in terms] or telling
    lead = min(telling, key=lambda group: (group.kind != kind, group.outcomes[PARENT].value is None, group.oddness))
    return lead, kind, [group for group in groups if group.target == lead.target and group.kind == lead.kind]


def _difference(search: DifferenceSearch, groups: list[CaseGroup]) -> Difference:
    cause = groups[0].cause.kind
    lead, kind, in_class = _lead(groups)
    if not search.is_audit:
        # An amendment's class is all that it treats alike, and is lax or strict only if it is so for every member.
        in_class = [lead, *(group for group in groups if group.target == lead.target and group is not lead)]
        kind = kind if len({group.kind for group in in_class}) == 1 or lead.topic else "different"
    paths = _paths(search, in_class, groups)
    is_uniform = any(len({group.outcomes[side].value for group in in_class}) == 1 for side in (OWN, PARENT))
    is_whole = len(paths) <= MOST_WAYS and is_uniform
    if not is_whole:
        in_class, paths = [lead], _paths(search, [lead], groups)
        paths = [next((path for path in paths if covers(path, lead.cases[0])), paths[0])]
    contrast = contrast_of_formulas((lead.term or lead).outcomes) if cause in ("term", "changed") else None
    if contrast is None and cause in ("test", "lacking", "added", "term"):
        contrast = search.causes.contrast_of_tests(lead.target, paths, lead.outcomes[PARENT].provisions)
    groups = [lead, *(group for group in groups if group is not lead)]
    own, parent = anchors(search, groups, contrast, paths)
    subject = _subject(search, lead.target, parent)
    if subject and subject.defines and lead.topic and cause != "omitted":
        kind = "different"
    difference = Difference(
        *(kind, cause, subject, own, parent),
        points=tuple(group.point for group in groups),
        untried_points=len(search.untried.get(lead.cause, [])),
        ways=_with_own_flag(search, in_class, [_way(search, lead, path, is_whole) for path in paths]),
        is_whole_class=is_whole,
        points_of_class=tuple(group.point for group in in_class),
        example=(lead.shown.example, lead.shown.answers),
        contrast=contrast,
        first_day=min(int(case.world.span(DAY).low) for group in groups for case in group.cases),
    )
    if search.is_audit:
        return _qualified(search, difference, lead)
    return replace(difference, reaches_back=_reaches_back(search, groups))


def _reaches_back(search: DifferenceSearch, groups: list[CaseGroup]) -> bool:
    """Whether the standard or a figure changes for a ship all of whose own dates lie before the amendment."""
    start = search.sides.texts[OWN].record.governs_from.toordinal()
    dates = [FactVariable(fact.name.text) for fact in search.law.vocabulary.facts_of(kinds.DATE)]
    built = (group for group in groups if group.target.kind in (TargetKind.STANDARD, TargetKind.VALUE))
    worlds = (case.world for group in built for case in group.cases)
    return any(all(world.span(date).low < start for date in dates) for world in worlds)


def _subject(search: DifferenceSearch, target: Target, originals: Provisions) -> Subject | None:
    """A duty that the parent act does not know belongs with the duty in the provision that it transposes."""
    holders = search.jurisdiction.holders(target)
    if not holders:
        target = first_duty(originals) or target
    return search.jurisdiction.subject(target, [*originals, *holders])


def _paths(search: DifferenceSearch, in_class: list[CaseGroup], every: list[CaseGroup]) -> list[Path]:
    lead = in_class[0]
    members = dict.fromkeys(case for group in in_class for case in group.cases)
    rivals = [case for case in lead.rivals if case not in members]
    if lead.cause.kind == "changed":
        # Ships that fare the same for the same cause may stay in the class, whatever the parent act says of them.
        alike = (group for group in every if group.outcomes[OWN].value == lead.outcomes[OWN].value)
        spared = {case for group in alike if group.cause == lead.cause for case in group.cases}
        rivals = [case for case in rivals if case not in spared]
    if lead.target == SCOPE and lead.outcomes[OWN].value is not True:
        rivals = [case for case in rivals if case.result[PARENT] is True]
    elif not lead.target.is_verdict and not lead.is_one_sided:
        rivals = [case for case in rivals if case.result != (None, None)]
    if not search.is_audit and lead.cause.kind == "term" and lead.cases[0].deciders:
        # The point was tried only where the standard stays the same, so the class must claim no other ship.
        rivals += [case for case in search.explorer.of_standard if case.differs]
    return sorted(paths_to(list(members), rivals), key=len)


def _way(search: DifferenceSearch, lead: CaseGroup, path: Path, is_whole: bool) -> Way:
    """The conditions of a class, without those that go without saying."""
    bound = [case for case in lead.rivals if case.result == (True, True)] if lead.target == SCOPE else []

    def goes_without_saying(branch: Branch) -> bool:
        is_presumed = is_usual(branch, lead.cases[0].world)
        if is_presumed and (isinstance(branch.split.variable, GivenVariable) or not is_whole):
            return True
        if lead.cause.kind == "beyond" and isinstance(branch.domain, Routes):
            return False  # the route is what marks out the ships that only the law reaches
        return bool(bound) and all(covers((branch,), case) for case in bound)

    return conditions_of(tuple(branch for branch in path if not goes_without_saying(branch)), search.law.vocabulary)


def _with_own_flag(search: DifferenceSearch, in_class: list[CaseGroup], ways: list[Way]) -> tuple[Way, ...]:
    """A difference of scope that touches only the State's own ships says so, although no test may ask for the flag."""
    flag = search.jurisdiction.flies_own_flag
    is_own_flag = all(group.target == SCOPE and case.is_own_flag for group in in_class for case in group.cases)
    if flag and is_own_flag and not any(condition.variable is flag.variable for way in ways for condition in way):
        return tuple((flag, *way) for way in ways)
    return tuple(ways)


def _qualified(search: DifferenceSearch, difference: Difference, lead: CaseGroup) -> Difference:
    """The difference in the light of the text that is not held, and of what the law and its record say themselves."""
    jurisdiction, cause = search.jurisdiction, difference.cause
    is_silent = lead.outcomes[OWN].value in (None, False) and not lead.outcomes[OWN].provisions
    warnings = search.sides.own_warnings(lead.shown.run)
    stand_ins = list(filter(is_unheld, difference.own))
    if cause == "amendment":
        stand_ins = [bound.provision for bound in search.limits.warnings]
    elif is_silent:
        stand_ins += jurisdiction.stand_ins(difference.parent)
        # A provision that is not held and that transposes nothing in particular may hold anything.
        stand_ins += filter(is_unheld, (bound.provision for bound in warnings if not bound.provision.transposes))
    if (stand_ins or (cause == "omitted" and search.limits.is_excerpt)) and cause != "beyond":
        difference = replace(difference, kind="not_held", unheld=tuple(dict.fromkeys(stand_ins)))
    elif lead.target == SCOPE and is_silent:
        particular = tuple(bound for bound in warnings if bound not in search.limits.warnings)
        difference = replace(difference, warnings=particular)
    elif lead.target == STANDARD and difference.kind != "not_held":
        # A law gives one standard at a time, so only its record can say that another binds beside it.
        version = search.sides.texts[PARENT].version
        notes = [search.law.records[own.author].note_on(own.id, "addition", version) for own in difference.own]
        if notes and all(notes):
            difference = replace(difference, kind="stricter", note=" ".join(dict.fromkeys(notes)))
    if lead.target == STANDARD and jurisdiction.follows_from_extension(lead.cause.facts):
        return replace(difference, cause="beyond")
    return difference
