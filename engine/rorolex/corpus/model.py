"""The loaded law: instruments, their consolidated texts, and the provisions and logic of each."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import field
from datetime import date, timedelta
from functools import cached_property
from typing import NamedTuple

from rorolex.common.countries import country_called, country_name
from rorolex.common.derived import Keeper, kept
from rorolex.common.formats import listed
from rorolex.common.lazy_dataclass import dataclass
from rorolex.common.spelling import fold
from rorolex.corpus.citations import ProvisionName, position_in_instrument
from rorolex.corpus.nodes import Edge, Node, NodeKind
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.records import Record, SourceText
from rorolex.corpus.registers import PassageRegister, Wording
from rorolex.errors import Fault, InputError, did_you_mean
from rorolex.language.diagnostics import Position, Word
from rorolex.language.expressions import Expression
from rorolex.language.kinds import Kind
from rorolex.language.statements import AS_AMENDED, Following, ProvisionText, Rule, Target, TargetKind
from rorolex.language.vocabulary import Vocabulary

TREATMENTS = {
    "encoded": "encoded",
    "reported": "a duty or discretion that is reported",
    "guidance": "guidance on another provision",
    "no_effect": "no effect on a ship",
    "not_held": "text not held",
}
_REPORTED = {TargetKind.DUTY, TargetKind.NOTICE, TargetKind.WARNING}


class Series(NamedTuple):
    """A provision with its parts. If it names an instrument, it means the provisions that transpose them."""

    instrument: str
    id: str


@dataclass(frozen=True, eq=False)
class Provision:
    """One wording of a provision, as it stands in one instrument."""

    id: str
    name: ProvisionName  # as its own instrument cites it
    summary: str
    author: str  # the instrument or amendment that gave it this wording here
    at: Position
    texts: tuple[ProvisionText, ...]  # several where a national text joins paragraphs of its parent act
    rules: tuple[Rule, ...]
    explains: tuple[Word, ...] = ()
    encoded_in: tuple[Word, ...] = ()
    transposes: tuple[tuple[Word, Word], ...] = ()
    borrowed_from: str = ""  # the version of the other instrument, where it is incorporated or reused
    as_of: str = ""  # the version, where this is an earlier wording that a later provision applies
    as_of_title: str = ""  # the title of the instrument that has that version, if it is another instrument
    as_of_until: str = ""  # the version that ended that wording, if a still later one applies it
    earlier_wording: tuple["Provision", ...] = ()  # what it applies as it stood in an earlier version
    displaces: tuple[Series, ...] = ()  # what that earlier wording takes the place of
    followed: tuple["Provision", ...] = ()
    followings: tuple[Following, ...] = ()  # the parent act of each of its `follows` clauses
    inherited_reason: str = ""  # why the provision that it follows has no effect

    @cached_property
    def citation(self) -> str:
        if not self.as_of:
            return str(self.name)
        return f"{self.name} (version {' of '.join(filter(None, [self.as_of, self.as_of_title]))})"

    @property
    def wording(self) -> Wording:
        return self.author, self.id

    @property
    def all_rules(self) -> list[Rule]:
        """Its own rules, and those of the earlier wording that it applies."""
        return [rule for wording in (self, *self.earlier_wording) for rule in wording.rules]

    @property
    def borrowed(self) -> bool:
        return bool(self.borrowed_from)

    @property
    def treatment(self) -> str:
        """A key of `TREATMENTS`, or nothing if the rule file does not say how the provision is treated."""
        kinds = {rule.effect.target.kind for rule in self.rules}
        if any(text.not_held for provision in (self, *self.followed) for text in provision.texts):
            return "not_held"
        if self.encoded_in or kinds - _REPORTED or any(text.incorporates for text in self.texts):
            return "encoded"
        if self.explains:
            return "guidance"
        if kinds:
            return "reported"
        if self.borrowed and any(text.explains for text in self.texts):
            return "guidance"  # it explains a provision that the borrowing law did not take
        return "no_effect" if self.reason else ""

    @property
    def reason(self) -> str:
        """Why it has no effect on a ship, or what stands in for a text that is not held."""
        return " ".join(text.not_held or text.no_effect for text in self.texts).strip() or self.inherited_reason


@dataclass(frozen=True, eq=False)
class BoundRule:
    """A rule in its provision. The guard limits it to the ships for which that wording holds."""

    rule: Rule
    provision: Provision
    guard: Expression | None = None

    def expressions(self) -> Iterator[Expression]:
        if self.guard:
            yield self.guard
        yield from self.rule.expressions()


@dataclass(eq=False)
class Logic(Keeper):
    """The checked rules of one version."""

    rules: dict[Target, tuple[BoundRule, ...]] = field(default_factory=dict)
    exceptions: dict[BoundRule, tuple[BoundRule, ...]] = field(default_factory=dict)  # what prevails over each rule
    kinds: dict[Expression, Kind] = field(default_factory=dict)
    terms: dict[str, str] = field(default_factory=dict)  # the label of each defined term
    facts: dict[Target, frozenset[str]] = field(default_factory=dict)  # all that each target rests on
    rests_on: dict[Target, frozenset[Target]] = field(default_factory=dict)  # other conclusions, however remote
    turning_on_options: set[Target] = field(default_factory=set)  # those that ask, however remotely, what is chosen
    days_tested: set[int] = field(default_factory=set)  # the last day on which each test of a date can turn

    def targets_of(self, kind: TargetKind) -> list[Target]:
        return [target for target in self.rules if target.kind == kind]

    def topic_of(self, target: Target) -> str:
        """A duty belongs to the main answer if any of its rules does."""
        rules = self.rules[target] if target.kind == TargetKind.DUTY else self.rules[target][:1]
        return min(bound.rule.topic.text if bound.rule.topic else "" for bound in rules)


@dataclass(eq=False)
class ConsolidatedText(Keeper):
    """An instrument as it stands after one amending event. Those that change rules for ships are versions."""

    instrument: str
    made_by: str
    record: Record
    version: str
    provisions: dict[str, Provision]
    citations: dict[str, str]
    logic: Logic = field(default_factory=Logic)
    tracks: dict[str, str] = field(default_factory=dict)  # the version of each instrument that it takes as amended
    order_of_steps: tuple[Node, ...] = ()  # a version's provisions, terms and figures, each after those it uses

    @kept
    def node(self, provision: Provision) -> Node:
        return Node(NodeKind.PROVISION, provision.id, self.instrument, self.made_by, provision.author, provision.as_of)

    @cached_property
    def incorporations(self) -> list[tuple[Provision, str, str]]:
        """Each provision that makes another instrument binding, with that instrument and its version."""
        found = []
        for provision in self.provisions.values():
            for text in provision.texts:
                if text.incorporates and text.incorporates.instrument:
                    lender, version = text.incorporates.instrument.text, text.incorporates.version.text
                    found.append((provision, lender, self.tracks[lender] if version == AS_AMENDED else version))
        return found


@dataclass(eq=False)
class Instrument(Keeper):
    id: str
    record: Record
    consolidated_texts: list[ConsolidatedText]
    example_base: tuple[Word, ...] = ()

    @property
    def versions(self) -> list[ConsolidatedText]:
        return [text for text in self.consolidated_texts if text.record.version]

    @property
    def provision_ids(self) -> set[str]:
        """The ids of its provisions in any of its texts."""
        return {identifier for text in self.consolidated_texts for identifier in text.provisions}

    def version(self, label: str) -> ConsolidatedText | None:
        return next((version for version in self.versions if version.version == label), None)

    def consolidated_on(self, day: date) -> ConsolidatedText | None:
        if day > (self.record.applies_until or day):
            return None
        return next((text for text in reversed(self.consolidated_texts) if text.record.governs_from <= day), None)

    def last_day_of(self, consolidated: ConsolidatedText) -> date | None:
        """The last day on which a consolidated text governs, if that is known."""
        later = self.consolidated_texts[self.consolidated_texts.index(consolidated) + 1 :]
        return date.fromordinal(later[0].record.governs_from.toordinal() - 1) if later else self.record.applies_until

    def final_text(self, version: str) -> ConsolidatedText:
        """A version with the later amendments that left it the same version."""
        texts = self.consolidated_texts
        return next((text for text in reversed(texts) if text.version == version), texts[-1])

    def last_day_of_version(self, version: ConsolidatedText) -> date | None:
        return self.last_day_of(self.final_text(version.version))

    def trial_day(self, version: ConsolidatedText, checked_to: date) -> date:
        """A day late in a version's time. For a draft it is a year on, so that ships built under it can exist."""
        late = max(checked_to, version.record.governs_from + timedelta(366))
        return min(late, self.last_day_of_version(version) or date.max)

    @property
    def incorporates(self) -> list[str]:
        return [name for _, name, _ in self.consolidated_texts[-1].incorporations]

    @property
    def nickname(self) -> str:
        return self.record.nickname or self.id

    @property
    def name_in_sentence(self) -> str:
        return self.record.called or self.record.short_title

    def title_of(self, consolidated: ConsolidatedText | None) -> str:
        version_title = consolidated.record.version_title if consolidated else ""
        return ", ".join(filter(None, [self.record.short_title, version_title]))


class Reach(NamedTuple):
    """A ship must touch one of these places, by its flag or a port: always, or under one value of a reading."""

    places: frozenset[str]
    reading: str = ""
    value: str = ""


class InstrumentSummary(NamedTuple):
    """What is known of an instrument without loading it."""

    record: Record
    parent_act: str  # empty unless it is a State's law
    reach: tuple[Reach, ...]
    last_turning_day: int
    facts_by_topic: dict[str, set[str]]


def _law_of(state: str, records: dict[str, Record], day: date) -> str:
    """Where a State has several laws in force, its main one has the State's name for a nickname."""

    def rank(identifier: str) -> tuple[bool, bool, date]:
        record = records[identifier]
        return record.governs_on(day), record.nickname == country_name(state), record.governs_from

    if own := [identifier for identifier, record in records.items() if record.jurisdiction == state]:
        return max(own, key=rank)
    raise InputError(Fault(country_name(state), "no law of this country is held."))


@dataclass(eq=False)
class KnowledgeBase(Keeper):
    vocabulary: Vocabulary
    instruments: Mapping[str, Instrument]  # each is read from the cache when it is first used
    summaries: dict[str, InstrumentSummary]
    own: frozenset[str]  # the instruments that the user's own files make, amend or change
    edges: Mapping[str, list[Edge]]  # by the instrument in which they start; `graph_of` joins them
    records: dict[str, Record]  # amendments too
    example_base: tuple[Word, ...]
    digest: str
    checked_to: date
    sources: Mapping[str, str]  # the text of each file, by name
    registers: Mapping[str, PassageRegister]
    warnings: list[str]  # about the user's own files

    def __repr__(self) -> str:
        return f"<knowledge base {self.digest}>"

    @cached_property
    def read_from(self) -> dict[Wording, SourceText]:
        """The text that each wording was read from."""
        found = self._printed_in
        return found | {own: found[original] for own, original in self.referred_to.items() if original in found}

    @cached_property
    def referred_to(self) -> dict[Wording, Wording]:
        """Provisions that a law takes over without printing them, each with the wording that it refers to."""
        found = {}
        for _, provision, _ in self.wordings():
            if provision.borrowed and provision.wording not in self._printed_in:
                lender, original = provision.transposes[0]
                source = self.instruments[lender.text].version(provision.borrowed_from)
                if source and original.text in source.provisions:
                    found[provision.wording] = source.provisions[original.text].wording
        return found

    @cached_property
    def _printed_in(self) -> dict[Wording, SourceText]:
        """The text that prints each wording. Another instrument's reprint counts only if no other text has it."""
        ranked = sorted(
            (index, register.text.id, wording)
            for register in self.registers.values()
            for passage in register.passages
            for index, wording in enumerate(passage.wordings)
        )
        return {wording: self.registers[text].text for _, text, wording in reversed(ranked)}

    @cached_property
    def parent_acts(self) -> dict[str, str]:
        """For each national law, the instrument that it transposes."""
        return {name: summary.parent_act for name, summary in self.summaries.items() if summary.parent_act}

    @cached_property
    def last_turning_day(self) -> int:
        """After this day the law stands still, so there is no need to look for a change."""
        return max([*atlas_of(self.vocabulary).days, *(held.last_turning_day for held in self.summaries.values())])

    @kept
    def states_with_law(self, day: int) -> set[str]:
        """The States for which a law that governs on the day is held."""
        records = (summary.record for summary in self.summaries.values() if summary.record.jurisdiction)
        return {record.jurisdiction for record in records if record.governs_on(date.fromordinal(day))}

    def candidates(self, places: Iterable[str], readings: Mapping[str, str]) -> Sequence[str]:
        """The instruments that can concern a ship whose known flag and ports are at these places."""
        return self._candidates(frozenset(places), frozenset(readings.items()))

    @kept
    def _candidates(self, places: frozenset[str], readings: frozenset[tuple[str, str]]) -> tuple[str, ...]:
        chosen = {name: reading.default for name, reading in self.vocabulary.readings.items()} | dict(readings)

        def is_missed(reach: Reach) -> bool:
            return chosen.get(reach.reading, "") == reach.value and places.isdisjoint(reach.places)

        return tuple(
            name
            for name, summary in self.summaries.items()
            if name in self.own or not any(map(is_missed, summary.reach))
        )

    def version_of(self, text: ConsolidatedText) -> ConsolidatedText:
        """A text that is no version of its own has the rules of the version that it amends."""
        return self.instruments[text.instrument].version(text.version) or text

    def wordings(self) -> Iterator[tuple[Instrument, Provision, list[ConsolidatedText]]]:
        """Every wording that a provision has had, as last cited, with the consolidated texts that hold it."""
        for instrument in self.instruments.values():
            held: dict[tuple[str, str], list[ConsolidatedText]] = {}
            for consolidated in instrument.consolidated_texts:
                for provision in consolidated.provisions.values():
                    held.setdefault(provision.wording, []).append(consolidated)
            forms = instrument.consolidated_texts[-1].citations
            for author, identifier in sorted(held, key=lambda wording: position_in_instrument(wording[1], forms)):
                holders = held[author, identifier]
                yield instrument, holders[-1].provisions[identifier], holders

    def instrument(self, name: str, day: date | None = None) -> Instrument:
        """By its id, its nickname, its title or number, or its country. A country means its law on the day."""
        if name in self.instruments:
            return self.instruments[name]
        records = {identifier: summary.record for identifier, summary in self.summaries.items()}
        if state := country_called(name):
            return self.instruments[_law_of(state, records, day or date.today())]
        for identifier, record in records.items():
            if fold(name) in map(fold, filter(None, (identifier, *record.names))):
                return self.instruments[identifier]
        known = [*records, *(record.nickname for record in records.values())]
        hint = did_you_mean(name, known) or f" Name a country, or one of {listed(self.instruments, 'or')}."
        raise InputError(Fault(name, f"there is no such instrument.{hint}"))

    @kept
    def facts_of_topic(self, topic: str) -> list[str]:
        """The facts on which a topic's conclusions rest. The empty topic is the main answer."""
        used = {fact for summary in self.summaries.values() for fact in summary.facts_by_topic.get(topic, ())}
        return self.vocabulary.in_order(used)

    def main_facts(self) -> list[str]:
        """Every fact but those that only a topic asks for."""
        main = self.facts_of_topic("")
        topical = {fact for topic in self.vocabulary.topics for fact in self.facts_of_topic(topic)}
        return [name for name in self.vocabulary.facts if name in main or name not in topical]
