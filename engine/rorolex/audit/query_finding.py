"""Finds what a query asks for in the law, as typed values."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rorolex.audit.correlation import followed_version
from rorolex.audit.provisions import find_provisions
from rorolex.common.countries import country_name
from rorolex.corpus.model import BoundRule, ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.nodes import EdgeKind, Node, NodeKind
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.terms import Terms, terms_in, without
from rorolex.corpus.transposition import ProvisionInText
from rorolex.errors import InputError
from rorolex.evaluation.program import Program
from rorolex.evaluation.ranges import as_known
from rorolex.evaluation.run import Run
from rorolex.evaluation.world import world_of_every_ship
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import PlaceSet
from rorolex.results.formulas import Constant
from rorolex.results.queries import Deadline, Query, Reliance
from rorolex.results.values import Obligation


def own_places(law: KnowledgeBase, text: ConsolidatedText) -> PlaceSet | None:
    """The States to which a law of several States belongs: the set of places that its rules name most."""
    tests = (node for provision in text.provisions.values() for rule in provision.rules for node in rule.nodes())
    named = Counter(word.text for test in tests if isinstance(test, ex.CallsAt | ex.Among) for word in test.names)
    sets = law.vocabulary.place_sets
    return next((sets[name] for name, _ in named.most_common() if name in sets), None)


def states_in(law: KnowledgeBase, places: PlaceSet | None, day: date, *, confirmed: bool = False) -> set[str]:
    atlas = atlas_of(law.vocabulary)
    found = atlas.places([places.name] if places else [], (), day.toordinal(), confirmed=confirmed)
    return set(found - atlas.states(day.toordinal()).keys())


def instruments_asked(law: KnowledgeBase, query: Query) -> list[Instrument]:
    """A country's own laws come before those that it shares with others, and its main law first."""

    def is_asked(instrument: Instrument) -> bool:
        state, text = instrument.record.jurisdiction, instrument.consolidated_on(query.day)
        if query.acts:
            return any(made.made_by in query.acts for made in instrument.consolidated_texts)
        if state or not query.countries:
            return not query.countries or state in query.countries
        return text is not None and not states_in(law, own_places(law, text), query.day).isdisjoint(query.countries)

    def rank(instrument: Instrument) -> tuple[bool, str, bool]:
        state = instrument.record.jurisdiction
        return bool(state) != bool(query.countries), state, bool(state) and instrument.nickname != country_name(state)

    return sorted(filter(is_asked, law.instruments.values()), key=rank)


def texts_asked(law: KnowledgeBase, query: Query) -> list[ConsolidatedText]:
    """The texts that govern on the day, and then on request each other version as it last stood."""
    instruments = instruments_asked(law, query)
    texts = [text for instrument in instruments if (text := instrument.consolidated_on(query.day))]
    if query.repealed:
        current = {(text.instrument, text.version) for text in texts}
        others = (act.final_text(version.version) for act in instruments for version in reversed(act.versions))
        texts += [text for text in others if (text.instrument, text.version) not in current]
    return texts


def rules_asked(law: KnowledgeBase, query: Query, text: ConsolidatedText) -> Iterator[BoundRule]:
    """The rules of a text's own provisions that have the role and the topic that were asked for."""
    for provision in text.provisions.values():
        for rule in provision.rules:
            role = law.vocabulary.role_of(rule.effect) if rule.effect.who else None
            has_role = not query.roles or (role is not None and role.name.text in query.roles)
            if has_role and (not query.topic or (rule.topic and rule.topic.text == query.topic)):
                yield BoundRule(rule, provision)


def _empowering(law: KnowledgeBase, role: str, text: ConsolidatedText) -> set[str]:
    """A power that changes a figure is encoded as that figure, and one with no effect on a ship has no rule."""
    label, found = terms_in(law.vocabulary, law.vocabulary.roles[role].label), set()
    for part in text.provisions.values():
        said = terms_in(law.vocabulary, part.summary)
        if "recital" in part.id or part.treatment == "guidance" or any(rule.effect.who for rule in part.rules):
            continue
        if part.treatment == "no_effect" and said[: len(label)] == label:
            # The other paragraphs of its article go on with the subject, without naming the role again.
            article = part.citation.partition("(")[0]
            found |= {own.id for own in text.provisions.values() if own.citation.partition("(")[0] == article}
        elif " may " in part.summary and without(said, label) is not None:
            found.add(part.id)
    return found


def powers_without_rules(law: KnowledgeBase, role: str, texts: list[ConsolidatedText]) -> Iterator[ProvisionInText]:
    """What gives a role a power or a duty that is not encoded as one. A national law is read through its parent act."""
    for text in texts:
        act = law.parent_acts.get(text.instrument)
        parent = followed_version(law, text, law.instruments[act].versions[-1]) if act else text
        names = {(parent.instrument, name) for name in _empowering(law, role, parent)}
        for part in text.provisions.values():
            if names & {(text.instrument, part.id), *((name.text, word.text) for name, word in part.transposes)}:
                yield text, part


def periods_without_rules(texts: list[ConsolidatedText]) -> list[ProvisionInText]:
    """A time limit that has no effect on a ship may have no rule, so only its summary shows it."""
    parts = ((text, part) for text in texts for part in text.provisions.values() if part.treatment == "no_effect")
    return [(text, part) for text, part in parts if re.search(r"(month|year)s? (from|after) \d", part.summary)]


def deadlines(law: KnowledgeBase, query: Query, text: ConsolidatedText) -> Iterator[Deadline]:
    """The dates that a text fixes for a duty or as a figure, and the periods that run from an event."""
    vocabulary = law.vocabulary
    program = Program(law.version_of(text).logic, vocabulary, traced=False)
    run = Run(world_of_every_ship(vocabulary, (query.day.toordinal(), query.day.toordinal()), None))
    for bound in rules_asked(law, query, text):
        effect, formula = bound.rule.effect, bound.rule.effect.formula
        figure = vocabulary.figures.get(effect.target.name) if effect.target.kind == TargetKind.VALUE else None
        if formula is None or not (effect.who or (figure and figure.measure.kind == kinds.DATE)):
            continue
        names = {node.name for node in formula.walk() if isinstance(node, ex.Name)}
        if isinstance(formula, ex.Bands):
            fixed = ((row, row.value) for row in formula.rows if isinstance(row.value, ex.Literal))
            yield from (Deadline(text, bound, date.fromordinal(int(day.value)), row) for row, day in fixed)
        elif not names:
            value = as_known(program.result(bound)(run), {})
            if isinstance(day := value.due if isinstance(value, Obligation) else value, Constant):
                yield Deadline(text, bound, date.fromordinal(int(day.value)))
        elif names <= vocabulary.facts.keys():
            yield Deadline(text, bound, None)


def _terms_cited(law: KnowledgeBase) -> Iterator[tuple[Terms, tuple[str, str]]]:
    """Some laws cite a definition by its term, and so show which act and provision define the term first."""
    for instrument in law.instruments.values():
        for provision in instrument.consolidated_texts[-1].provisions.values():
            if term := provision.citation.partition("'")[2]:
                yield from (
                    (terms_in(law.vocabulary, term), (act.text, word.text)) for act, word in provision.transposes
                )


def defining(law: KnowledgeBase, query: Query) -> list[ProvisionInText]:
    """The definitions of a term that no rule uses."""
    origins, found = {origin for term, origin in _terms_cited(law) if term == query.terms}, []
    for text in texts_asked(law, query):
        for provision in text.provisions.values():
            taken = ((act.text, word.text) for act, word in provision.transposes)
            if origins & {(text.instrument, provision.id), *taken}:
                found.append((text, provision))
    return found


def _names(law: KnowledgeBase, provision: Provision, phrases: set[Terms]) -> bool:
    """A provision can prescribe another as a standard, or speak of it, without using any of its rules."""
    vocabulary = law.vocabulary
    named = [word.text for rule in provision.rules for word in rule.effect.options]
    named += [
        ex.name_of(test.subject) for rule in provision.rules for test in rule.nodes() if isinstance(test, ex.IsOpen)
    ]
    standards = (standard.label for name, standard in vocabulary.standards.items() if name in named)
    duties = (part for rule in provision.rules if rule.effect.who for part in rule.effect.text if isinstance(part, str))
    said = (terms_in(vocabulary, words) for words in (provision.summary, *standards, *duties))
    return any(without(terms, phrase) is not None for terms in said for phrase in phrases)


def provisions_named(law: KnowledgeBase, query: Query) -> tuple[ConsolidatedText, list[Provision]]:
    """A citation means the first instrument that has it, or else the law that was asked about."""
    own = [text.instrument for text in texts_asked(law, query)] if query.acts or query.countries else []
    try:
        return find_provisions(law, query.rests_on, query.day, own[0] if own and query.acts else None)
    except InputError:
        if not own:
            raise
    return find_provisions(law, query.rests_on, query.day, own[0])


def resting_on(law: KnowledgeBase, query: Query) -> dict[Reliance, list[ProvisionInText]]:
    from rorolex.corpus.graph import graph_of

    graph, (home, named) = graph_of(law), provisions_named(law, query)
    within, across = (EdgeKind.USES, EdgeKind.EXCEPTION), (EdgeKind.TRANSPOSES, EdgeKind.FOLLOWS)
    texts, ids = law.instruments[home.instrument].consolidated_texts, [provision.id for provision in named]
    own = [home.node(provision) for provision in named]
    wordings = [(text, text.provisions[name]) for text in texts for name in ids if name in text.provisions]
    same = [text.node(provision) for text, provision in wordings if provision in named]
    # A term that no rule uses can be traced only by its words.
    unused = {(home.instrument, provision.id) for provision in named if not provision.rules}
    phrases = {terms_in(law.vocabulary, named[0].citation)}
    phrases |= {term for term, origin in _terms_cited(law) if origin in unused}

    def reached(starts: list[Node], by: tuple[EdgeKind, ...], directly: bool = True) -> set[Node]:
        found = (node for start in starts for node in graph.resting_on(start, by, directly=directly))
        return {node for node in found if node.kind == NodeKind.PROVISION}

    groups: dict[Reliance, set[Node]] = {
        "uses": reached(own, within),
        "names": {home.node(part) for part in home.provisions.values() if _names(law, part, phrases)},
        "indirect": reached(own, within, directly=False),
        "takes": reached(same, across),
        "takes_other_wording": reached([text.node(provision) for text, provision in wordings], across),
    }
    groups["basis"] = {basis for node in own for basis in graph.rests_on(node, within, directly=True)}
    groups = {name: groups[name] for name in query.reliances}
    asked = texts_asked(law, replace(query, acts=[]))
    found: dict[Reliance, list[ProvisionInText]] = {}
    if query.countries:
        asked = [text for text in asked if law.instruments[text.instrument].record.jurisdiction]
    for text in asked if query.countries else dict.fromkeys([home, *asked]):
        for provision in text.provisions.values():
            node = text.node(provision)
            if node not in own and (group := next((name for name, nodes in groups.items() if node in nodes), None)):
                found.setdefault(group, []).append((text, provision))
    return {name: found[name] for name in groups if name in found}
