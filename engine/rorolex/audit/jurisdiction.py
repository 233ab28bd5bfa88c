"""What a State answers for: its own flag and its own ports, and in each only what the parent act asks of it there."""

from collections.abc import Sequence

from rorolex.audit import structure
from rorolex.audit.correlation import correlate
from rorolex.audit.exploring import ComparedCase
from rorolex.corpus.citations import is_part_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.records import Subject
from rorolex.corpus.transposition import is_unheld, subject_of, why_not_transposed
from rorolex.evaluation.compiler import facts_compiler
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import World
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.diagnostics import Word
from rorolex.language.statements import SCOPE, Target, TargetKind
from rorolex.places.gazetteer import nearby_coasts
from rorolex.results.conditions import Passes
from rorolex.results.differences import PARENT, Provisions, SideValue
from rorolex.results.domains import Choices
from rorolex.results.formulas import Constant, FactVariable
from rorolex.results.values import Obligation, Open


class Jurisdiction:
    """Unless a State's law is held against an international act, there is no State, and every ship counts."""

    def __init__(self, law: KnowledgeBase, own: ConsolidatedText, parent: ConsolidatedText, day: int) -> None:
        self._own, self._parent, self.parent_act = own, parent, law.instruments[parent.instrument]
        self._law, self._day, self._national = law, day, law.instruments[own.instrument]
        vocabulary, state = law.vocabulary, law.instruments[own.instrument].record.jurisdiction
        self._figures, atlas = vocabulary.figures, atlas_of(vocabulary)
        flags, routes = vocabulary.facts_of(kinds.PLACE), vocabulary.facts_of(kinds.ROUTE)
        self.state = state if flags and routes and not self.parent_act.record.jurisdiction else ""
        self.rows = correlate(law, parent, own) if own.instrument != parent.instrument else []
        self._counterparts = {row.original.id: row.counterparts for row in self.rows if row.original}
        self._by_subject: dict[Subject | None, list[Provision]] = {}
        for name, counterparts in self._counterparts.items():
            self._by_subject.setdefault(subject_of(self.parent_act, name), []).extend(counterparts)
        # The list of coasts covers only the States whose law is expected, so no other is taken to be landlocked.
        self.has_ports = self.state in nearby_coasts() or self.state not in atlas.with_national_law(day)
        self.is_outsider = False
        self.flies_own_flag: Passes | None = None
        self._unclear_flags: frozenset[str] = frozenset()
        tests = [node for node, _ in structure.parts_of(parent.logic, SCOPE) if isinstance(node, ex.CallsAt)]
        bound = {place for test in tests for place in atlas.places(test.names, test.excepted, day)}
        extension = [Word(name, tests[0].at)] if tests and (name := self.parent_act.record.extended_to) else []
        self.must_follow = bound | atlas.places(extension, (), day)
        if self.state:
            at, compiler, self._flag = flags[0].name.at, facts_compiler(vocabulary), flags[0].name.text
            flies = ex.Among(at, ex.Name(at, self._flag), (Word(state, at),))
            self._flies = compiler.test(flies)
            self.flies_own_flag = Passes(FactVariable(self._flag), flies, True, flies.claim(True))
            self._calls = compiler.test(ex.CallsAt(at, ex.Name(at, routes[0].name.text), (Word(state, at),)))
            self.is_outsider = bool(tests) and state not in bound
            near = [Word(name, at) for name in (state, self.parent_act.record.extended_to) if name]
            self._unclear_flags = atlas.places(near, (), day) - bound - {state} if tests else frozenset()

    def narrowed(self, world: World) -> World:
        """Leaves out the flags that the parent act takes for a third country's, and that a State rightly does not."""
        if not self._unclear_flags:
            return world
        flag = FactVariable(self._flag)
        return world.restricted(flag, Choices(world.values(flag) - self._unclear_flags)) or world

    def follows_from_extension(self, facts: frozenset[str]) -> bool:
        """Whether these facts concern only the places to which the act is extended. A State may count those in."""
        places = self.parent_act.record.extended_to
        is_member = bool(self.state) and not self.is_outsider
        return bool(is_member and places and facts) and all(name.endswith(f"_{places}") for name in facts)

    def of_ship(self, run: Run) -> bool | Open | None:
        """True under the State's flag, False for a visitor to its ports, and None for any other ship."""
        if not self.state:
            return True
        flies = self._flies(run)
        if isinstance(flies, Open) or (flies and self.has_ports):
            return flies
        calls = self._calls(run)
        if isinstance(calls, Open):
            return calls
        if self.has_ports:
            return False if calls else None
        return True if flies and not calls else None

    def counterparts(self, originals: Sequence[Provision]) -> Provisions:
        return tuple(dict.fromkeys(provision for old in originals for provision in self._counterparts.get(old.id, ())))

    def lost_counterparts(self, originals: Provisions) -> Provisions:
        """What the law's previous version had for these provisions in words of its own."""
        place = self._national.versions.index(self._own)
        if place == 0:
            return ()
        previous = self._national.versions[place - 1]
        rows = (row for row in correlate(self._law, self._parent, previous) if row.original in originals)
        return tuple(dict.fromkeys(old for row in rows for old in row.counterparts if not old.borrowed))

    def holders(self, target: Target) -> Provisions:
        """The parent act's provisions that could decide a target."""
        rules = self._parent.logic.rules.get(target, ())
        in_force = [bound for bound in rules if bound.rule.effect.holds and not bound.provision.as_of] or rules
        return tuple(dict.fromkeys(bound.provision for bound in in_force))

    def subject(self, target: Target, originals: Sequence[Provision]) -> Subject | None:
        return next(filter(None, (subject_of(self.parent_act, original.id, target) for original in originals)), None)

    def stand_ins(self, originals: Sequence[Provision]) -> Provisions:
        """The law's provisions that are not held, and that transpose the article or annex of these."""
        wholes = (whole for subject in self.parent_act.record.obligations for whole in subject.provisions)
        around = [whole for whole in wholes if any(is_part_of(original.id, whole) for original in originals)]
        near = [
            part for part in self._parent.provisions.values() if any(is_part_of(part.id, whole) for whole in around)
        ]
        return tuple(filter(is_unheld, self.counterparts([*originals, *near])))

    def on_subject(self, subject: Subject | None) -> list[Provision]:
        """The law's provisions that answer to one obligation."""
        return self._by_subject.get(subject, [])

    def has_nothing_of(self, subject: Subject | None) -> bool:
        return subject is not None and bool(self.rows) and all(map(is_unheld, self.on_subject(subject)))

    def needs_no_counterpart(self, target: Target) -> bool:
        """A law needs no rule for a definition, nor for a point that it has in other words or by reference."""
        holders = self.holders(target)
        subject = self.subject(target, holders)
        if self.state and subject and subject.defines and self._parent.logic.topic_of(target):
            return True
        return self.is_referred_to(holders) or self.is_met_in_other_words(target)

    def is_referred_to(self, originals: Sequence[Provision]) -> bool:
        subject = subject_of(self.parent_act, originals[0].id) if originals else None
        if subject is None or not any(is_part_of(originals[0].id, whole) for whole in subject.by_reference):
            return False
        return not self.has_nothing_of(subject)

    def is_met_in_other_words(self, target: Target) -> bool:
        """Whether a point of a topic has a counterpart that is written afresh, and so goes by another name."""
        logic, counterparts = self._parent.logic, self.counterparts(self.holders(target))
        afresh = [own for own in counterparts if not (own.followed or own.borrowed or own.treatment == "not_held")]
        if not (logic.topic_of(target) and afresh):
            return False
        shared = (rule for own in afresh for rule in own.rules if rule.effect.target in logic.rules)
        return target.kind == TargetKind.DUTY or not any(rule.topic for rule in shared)

    def excuses(self, case: ComparedCase, agreed_abroad: set[Provision]) -> bool:
        """`agreed_abroad` are the parent act's provisions that the law does apply to some foreign ships."""
        target, (own, parent) = case.target, case.result
        originals = case.outcomes[PARENT].provisions or self.holders(target)
        if not self.state:
            return self._own.instrument == self._parent.instrument and self.is_spent(target, case.result)
        if originals and all(why_not_transposed(self.parent_act, original.id) for original in originals):
            return True
        if case.is_own_flag and self.is_outsider and self._flag in structure.names_in(self._parent.logic, target):
            return True  # the parent act's words take this State for a third country
        subject = self.subject(target, originals)
        if isinstance(own, Obligation) and isinstance(parent, Obligation):
            return self._is_same_duty(own, parent, subject)
        if subject and subject.falls_on == "flag_state" and not case.is_own_flag and target.name in subject.duties:
            return True  # a text that names no flag still speaks only for its own administration
        if own is not None:
            return False
        if self._is_past_date(target, parent):
            return True
        if subject and (subject.needs_no_provision or (subject.falls_on == "port_state" and case.is_own_flag)):
            return True
        if subject and subject.falls_on == "flag_state" and not case.is_own_flag:
            return agreed_abroad.isdisjoint(originals)
        return self._is_said_where_it_matters(target)

    def is_spent(self, target: Target, pair: tuple[SideValue, SideValue]) -> bool:
        """Whether a later version differs only in dropping a date that has passed."""
        own, parent = pair
        if isinstance(own, Obligation) and isinstance(parent, Obligation):
            return self._is_same_duty(own, parent, None)
        return own is None and self._is_past_date(target, parent)

    def _is_past_date(self, target: Target, value: SideValue) -> bool:
        """A law need not repeat a date for compliance that has passed."""
        figure = self._figures.get(target.name) if target.kind == TargetKind.VALUE else None
        is_date = figure is not None and figure.measure.kind == kinds.DATE
        return is_date and isinstance(value, Constant) and value.value < self._day

    def _is_same_duty(self, own: Obligation, parent: Obligation, subject: Subject | None) -> bool:
        """A date that has passed makes a duty due at once, as having none does."""

        def today(duty: Obligation) -> Obligation:
            is_past = isinstance(duty.due, Constant) and duty.due.value < self._day and None in (own.due, parent.due)
            bearer = "" if subject and subject.any_bearer else duty.bearer
            return Obligation(bearer, duty.force, None if is_past else duty.due)

        return today(own) == today(parent)

    def _is_said_where_it_matters(self, target: Target) -> bool:
        """The parent act states some duties of a topic for all ships, and a law only for the ships concerned."""
        rules = self._parent.logic.rules[target]
        is_general = target.kind == TargetKind.DUTY and all(bound.rule.condition is None for bound in rules)
        subject = self.subject(target, self.holders(target))
        is_reworded = self.is_met_in_other_words(target) or bool(subject and subject.by_reference)
        return is_general and target in self._own.logic.rules and is_reworded
