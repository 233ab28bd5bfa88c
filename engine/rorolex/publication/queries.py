"""Answers a question about the law that has no ship in it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from difflib import get_close_matches

from rorolex.answers.not_held import states_without_law
from rorolex.audit import query_finding as finding
from rorolex.audit import query_reading as reading
from rorolex.audit.correlation import followed_version
from rorolex.common.countries import country_name
from rorolex.common.disk_cache import cached
from rorolex.common.formats import counted, listed
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.penalties import penalties_of
from rorolex.corpus.terms import Terms, terms_in, without
from rorolex.corpus.transposition import ProvisionInText
from rorolex.facts.reading import read_on
from rorolex.reports.search import indexed, provision_entries
from rorolex.results.queries import Query, QueryAnswer, QueryResult
from rorolex.sources.store import links
from rorolex.wording import queries as wording

MOST_PROVISIONS, MOST_DUTIES_OF_A_TOPIC = 8, 10
SHORTEST_MISSPELT = 5  # letters: a shorter word is near to too many others
WEAKEST = 0.2  # of the best score
OWN_LAW, DEFINITION = 4, 2  # the weights of the law of a country, and of a definition, where one is asked for
FIRST_USE = 2  # the weight of the provision that brings in a phrase, as against those that go on from it


def query_answer(
    law: KnowledgeBase,
    words: str = "",
    on: date | str | None = None,
    countries: Iterable[str] = (),
    role: str | None = None,
    topic: str | None = None,
    due: str | None = None,
    rests_on: str | None = None,
    repealed: bool = False,
    in_full: bool = False,
) -> QueryAnswer:
    query = Query(read_on(on) or date.today(), rests_on=rests_on or "", repealed=repealed, in_full=in_full)
    for name in countries:
        reading.add_law(law, query, name)
    query.roles = [reading.read_role(law, role)] if role else []
    query.topic = reading.read_query_topic(law, topic) if topic else ""
    if due:
        query.kind, query.due = "calendar", reading.read_period(due)
    reading.WordReader(law, query, words).read(is_day_given=bool(on))
    return Answerer(law, query, words).answer()


class Answerer:
    """Each kind of query is answered by the method of its name."""

    def __init__(self, law: KnowledgeBase, query: Query, words: str) -> None:
        self.law, self.query, self.words = law, query, words
        self.rows, self.texts = wording.Rows(law, query.day), finding.texts_asked(law, query)
        self.amendments = set(query.acts) - set(law.instruments)
        self.notes: list[str] = []
        self.warnings: list[str] = []  # these stand above the rows, since the rows would mislead without them

    def answer(self) -> QueryAnswer:
        law, query = self.law, self.query
        # Several versions can share a wording that is still in force.
        distinct: dict[QueryResult, QueryResult] = {}
        for row in getattr(self, query.kind)():
            distinct.setdefault(replace(row, version="", group="") if row.in_force else row, row)
        results = list(distinct.values())
        if not results and query.terms and query.kind != "provisions":
            return Answerer(law, replace(query, kind="provisions", roles=[]), self.words).answer()
        lacking = set(states_without_law(law, query.day.toordinal()).values())
        if query.countries:
            lacking = set(query.countries) - law.states_with_law(query.day.toordinal())
        states = [] if query.acts else sorted(lacking, key=country_name)
        notes, warnings = self.notes, self.warnings
        (warnings if query.countries else notes).extend(wording.not_held_notes(law, query, states))
        answering = {law.instruments[row.instrument].record.jurisdiction for row in results}
        silent = [state for state in query.countries if state not in answering | lacking]
        if silent and not query.acts and query.kind != "calendar":
            warnings.append(wording.nothing_found_in(silent))
        if query.kind == "calendar" and not query.terms and not any(row.due for row in results):
            warnings.append("The law that is held names no date in this time, but a period may end in it.")
        if not results:
            notes.append("Nothing that is held answers this. Try fewer or other words.")
        title, day, warning = wording.title_of(law, query), query.day.isoformat(), " ".join(warnings)
        return QueryAnswer(
            on=day, kind=query.kind, title=title, warning=warning, results=results, notes=notes, not_held=states
        )

    def _state(self, text: ConsolidatedText) -> str:
        return self.law.instruments[text.instrument].record.jurisdiction

    def _own_texts(self) -> list[ConsolidatedText]:
        return [text for text in self.texts if self._state(text) in self.query.countries]

    def _terms(self, words: str) -> Terms:
        return terms_in(self.law.vocabulary, words)

    def _is_of_the_amendment(self, provision: Provision) -> bool:
        return not self.amendments or provision.author in self.amendments

    def _found(self, terms: Terms) -> list[tuple[float, ProvisionInText]]:
        """The provisions of the texts asked about that have these terms, the best first."""
        law, attached = self.law, links(self.law)
        key = repr([law.digest, [link.wording for link in attached.values()]])
        index = cached("search", key, lambda: indexed(law.vocabulary, provision_entries(law, attached)))
        texts, known = {(text.instrument, text.version): text for text in self.texts}, []
        # All this law is about ships, whether or not a provision says so.
        for term in [term for term in terms if term != "ship"] or terms:
            near = [term] if index.knows(term) else []
            if not near and term.isalpha() and len(term) >= SHORTEST_MISSPELT:
                alike = [word for word in index.texts.inverted_index if word[0] == term[0]]
                near = get_close_matches(term, alike, 1, 0.75)
            if not any(hit.entry.provision[:2] in texts for hit in index.search([term])):
                typed = next((word for word in self.words.split() if term in self._terms(word)), term)
                outcome = ", so the nearest word was used" if near and near != [term] else ""
                self.warnings.append(f"Our summaries of this law lack the word “{typed.strip('?.,')}”{outcome}.")
            known += near
        hits = [(hit, text) for hit in index.search(known) if (text := texts.get(hit.entry.provision[:2]))]
        scores = {(text.instrument, hit.entry.provision[2]): hit.score for hit, text in hits}
        most = max((hit.found for hit, _ in hits), default=0)
        enacted = (part for text in self.texts[:1] for part in text.provisions.values() if "recital" not in part.id)
        uses = (part for part in enacted if without(self._terms(part.summary), terms) is not None)
        first_use = next(uses, None) if len(terms) > 1 else None
        found = []
        for hit, text in hits:
            provision = text.provisions.get(hit.entry.provision[2])
            if provision and (hit.found == most or not self.query.each_country):
                is_own = self.query.countries and self._state(text)
                weight = OWN_LAW if is_own else 1
                weight *= FIRST_USE if provision is first_use else 1
                if self.query.seeks_definition:
                    subject = re.split(" is | means ", provision.summary)[0]
                    weight *= DEFINITION if hit.entry.heading.startswith("Defin") else 1
                    weight *= 2 * DEFINITION if self._terms(subject) == terms else 1
                # A country's provision comes before the one that it transposes, whatever its own words.
                origins = provision.transposes if is_own else ()
                inherited = max((scores.get((act.text, word.text), 0) for act, word in origins), default=0)
                found.append((hit.score * weight + inherited, (text, provision)))
        return sorted(found, key=lambda pair: -pair[0])

    def _about_the_words(self, rows: dict[QueryResult, Provision]) -> set[QueryResult]:
        """Where words are left over, the rows that have them, or whose provision does. A rare word counts for more."""
        wanted = set(self.query.terms)
        if not wanted:
            return set(rows)
        # A provision's summary does not speak for all its duties if one of them has the words itself.
        own = {row: wanted.intersection(self._terms(f"{row.who} {row.text} {row.arises}")) for row in rows}
        answered = {rows[row] for row in rows if own[row] == wanted}
        summaries = {row: "" if provision in answered else provision.summary for row, provision in rows.items()}
        found = {row: own[row] | wanted.intersection(self._terms(summaries[row])) for row in rows}
        spread = Counter(term for terms in found.values() for term in terms)
        scores = {
            row: sum(spread[term] ** -0.5 for term in terms)
            for row, terms in found.items()
            if 2 * len(terms) >= len(wanted)
        }
        return {row for row, score in scores.items() if 2 * score > max(scores.values())}

    def _shortened(self, rows: list[QueryResult], most: int) -> list[QueryResult]:
        if rows[most:] and not self.query.in_full:
            self.notes.append(f"{len(rows) - most} more matched less well: {wording.FOR_ALL}.")
            return rows[:most]
        return rows

    def provisions(self) -> list[QueryResult]:
        query = self.query
        if query.seeks_definition and not query.topic and (definitions := finding.defining(self.law, query)):
            query.kind = "definitions"
            return self._side_by_side(definitions)
        if query.terms:
            scored = self._found(query.terms)
        else:
            scored = [(1, (text, provision)) for text in self.texts for provision in text.provisions.values()]
        if query.topic:
            topical = {bound.provision for text in self.texts for bound in finding.rules_asked(self.law, query, text)}
            scored = [(score, pair) for score, pair in scored if pair[1] in topical]
        found = [pair for score, pair in scored if query.each_country or score >= WEAKEST * scored[0][0]]
        found = [(text, provision) for text, provision in found if self._is_of_the_amendment(provision)]
        if query.each_country:
            best = dict(reversed(found))
            lacking = [text for text in self.texts if text not in best]
            self._note_silent(lacking, "These words were not found together in")
            return [self.rows.provision(text, best[text]) for text in self.texts if text in best]
        rows = list(self._once((text, part.summary, self.rows.provision(text, part)) for text, part in found))
        return self._shortened(rows, MOST_PROVISIONS) if query.terms else rows

    def _side_by_side(self, definitions: list[ProvisionInText]) -> list[QueryResult]:
        """These definitions have no encoded test to compare, so those that are summarised alike stand together."""
        defined = dict(definitions)
        self._note_silent([text for text in self.texts if text not in defined], "No definition of it was found in")
        shared_first = sorted(definitions, key=lambda pair: bool(self._state(pair[0])))
        usual, *rows = (self.rows.provision(*pair) for pair in shared_first)
        differing = [replace(row, group="Summarised in other words") for row in rows if row.text != usual.text]
        alike = [replace(row, group="Summarised in the same words") for row in rows if row.text == usual.text]
        return [usual, *differing, *alike]

    def _note_silent(self, texts: list[ConsolidatedText], opening: str) -> None:
        if names := dict.fromkeys(self.law.instruments[text.instrument].nickname for text in texts):
            self.notes.append(f"{opening}: {listed(names)}.")

    def _once(self, rows: Iterable[tuple[ConsolidatedText, object, QueryResult]]) -> Iterator[QueryResult]:
        """Leaves out what an earlier law has said, unless each country is asked for."""
        query, repeating = self.query, []
        first: dict[object, ConsolidatedText] = {}
        for text, subject, row in rows:
            is_own = self._state(text) and (query.countries or query.each_country)
            if first.setdefault(subject, text) is text or is_own or query.in_full:
                yield row
            elif self._state(text):
                repeating.append(text)
        self._note_silent(
            repeating, "What these laws only repeat is left out, so name a country for its own provisions"
        )

    def duties(self) -> list[QueryResult]:
        query, topics = self.query, self.law.vocabulary.topics
        duties = [
            (text, bound, self.rows.rule(text, bound))
            for text in self.texts
            for bound in finding.rules_asked(self.law, query, text)
            if bound.rule.effect.who and self._is_of_the_amendment(bound.provision)
        ]
        sizes = Counter((text, row.who, bound.rule.topic.text) for text, bound, row in duties if bound.rule.topic)
        long = {name for (*_, name), size in sizes.items() if size > MOST_DUTIES_OF_A_TOPIC or topics[name].standards}
        is_short = len({bound.rule.effect.target for _, bound, _ in duties}) <= MOST_DUTIES_OF_A_TOPIC
        if query.topic or query.terms or query.in_full or self.amendments or is_short:
            long = set()
        if long:
            self.notes.append(f"There are more under {listed(sorted(long))}. Name the topic, or {wording.FOR_ALL}.")
        wanted = self._about_the_words({row: bound.provision for _, bound, row in duties})
        rows = list(
            self._once(
                (text, bound.rule.effect.target, row)
                for text, bound, row in duties
                if row in wanted and not (bound.rule.topic and bound.rule.topic.text in long)
            )
        )
        # One law of a country may have the duty while another, for other voyages, does not.
        answering = {row.instrument for row in rows}
        others = [self.law.records[text.instrument] for text in self._own_texts() if text.instrument not in answering]
        if others and len(others) < len(self._own_texts()):
            self.notes.append(f"No such duty was found in {listed(record.short_title for record in others)}.")
        if len(query.roles) == 1 and not (query.terms or query.topic or self.amendments):
            more = finding.powers_without_rules(self.law, query.roles[0], self._own_texts() or self.texts[:1])
            shown = {(row.instrument, row.provision) for row in rows}
            unshown = ((text, part) for text, part in more if (text.instrument, part.id) not in shown)
            rows += [replace(self.rows.provision(*pair), group="More on this role") for pair in unshown]
        return rows

    def penalties(self) -> list[QueryResult]:
        """Where countries are compared, each has one row. What is not in force stays apart, so that it is marked."""
        rows = self._penalties_of_the_kind()
        if len(self.query.countries) == 1 or self.query.in_full:
            return rows
        by_country: dict[object, list[QueryResult]] = {}
        for row in (row for row in rows if not row.group):
            state = self.law.instruments[row.instrument].record.jurisdiction
            key = state if state and row.in_force else (row.instrument, row.version, row.time)
            by_country.setdefault(key, []).append(row)
        return [*map(wording.joined_penalties, by_country.values()), *(row for row in rows if row.group)]

    def _penalties_of_the_kind(self) -> list[QueryResult]:
        """A question about one kind of penalty gets those of that kind, if there are any."""
        rows = list(self._all_penalties())
        for kind in (row.word for row in self.law.vocabulary.synonyms if row.word.endswith(" penalty")):
            wanted = set(self._terms(kind))
            if wanted <= set(self.query.terms) and not self.query.in_full:
                matching = [row for row in rows if row.who and wanted <= set(self._terms(row.text))]
                having = {row.instrument for row in matching}
                others = [text for text in self._own_texts() or self.texts if self._state(text)]
                opening = f"No {kind} is stated in what is held of these, though an act that is not held may set one"
                self._note_silent([text for text in others if text.instrument not in having], opening)
                return matching or rows
        return rows

    def _all_penalties(self) -> Iterator[QueryResult]:
        """A law with no penalty of its own is represented by the provision that says so."""
        penalty = self._terms("penalty")
        best = dict(reversed([pair for _, pair in self._found(penalty)]))
        for text in self._own_texts() or self.texts:
            if penalties := penalties_of(text):
                yield from (self.rows.penalty(text, penalty) for penalty in penalties)
            elif text in best and not best[text].borrowed:
                row = self.rows.on_its_topic(text, best[text])
                if penalty[0] in self._terms(row.text):
                    yield row
        for text in self._own_texts():
            stated = [provision for penalty in penalties_of(text) for provision in penalty.provisions]
            topics = {rule.topic.text for provision in stated for rule in provision.rules if rule.topic}
            for provision in text.provisions.values():
                own_topics = {rule.topic.text for rule in provision.rules if rule.topic}
                if provision not in stated and own_topics & topics:
                    is_about_more = any(not rule.topic for rule in provision.rules)
                    row = (self.rows.on_its_topic if is_about_more else self.rows.provision)(text, provision)
                    yield replace(row, group="More on enforcement")

    def definitions(self) -> list[QueryResult]:
        name = self.query.defined_term
        found = {text: defined for text in self.texts if (defined := self.rows.definition(text, name))}
        self._note_silent([text for text in self.texts if text not in found], "No definition of it is held for")
        shared = (act.consolidated_on(self.query.day) for act in self.law.instruments.values())
        lead = next((text for text in shared if text and self.rows.definition(text, name)), None)
        usual = self.rows.definition(lead, name) if lead else None
        if not (lead and usual and found):
            return [row for row, _ in found.values()]
        called = self.law.instruments[lead.instrument].name_in_sentence
        groups = f"Not as in {called}", f"As in {called}", f"As in another version of {called}"
        rows = []
        for text, (row, test) in ((lead, usual), *found.items()):
            if set(test.split(" and ")) == set(usual[1].split(" and ")):
                # Two wordings can differ in a way that the encoded test does not show.
                source = text if text.instrument == lead.instrument else followed_version(self.law, text, lead)
                model = self.rows.definition(source, name) or usual
                is_current = usual[0].text in (row.text, model[0].text)
                rows.append(replace(row, group=groups[1] if is_current else groups[2]))
            else:
                group = groups[2] if text.instrument == lead.instrument else groups[0]
                rows.append(replace(wording.with_test(row, test), group=group))
        return sorted(rows, key=lambda row: groups.index(row.group))

    def calendar(self) -> list[QueryResult]:
        """A date counts if the text that fixes it governs on that date, or on the day asked about.

        A period that runs from an event is taken from the law of the time asked about.
        """
        law, query = self.law, self.query
        (first, last), found = query.due, []
        nearest = min(max(query.day, first), last)
        uncounted = finding.periods_without_rules(finding.texts_asked(law, replace(query, day=nearest))[:1])
        texts = finding.texts_asked(law, replace(query, repealed=True))
        for text in sorted(texts, key=lambda text: bool(self._state(text)) != bool(query.countries)):
            for deadline in finding.deadlines(law, query, text):
                then = law.instruments[text.instrument].consolidated_on(deadline.day or nearest)
                is_asked = text in self.texts and (deadline.day or query.repealed)
                governs = is_asked or (then is not None and then.version == text.version)
                if governs and first <= (deadline.day or first) <= last:
                    found.append((text, deadline.bound, self.rows.deadline(deadline)))
        wanted = self._about_the_words({row: bound.provision for _, bound, row in found})
        subjects = ((text, (bound.rule.effect.target, row.time), row) for text, bound, row in found if row in wanted)
        distinct: dict[tuple[str, ...], QueryResult] = {}
        for row in self._once(subjects):
            distinct.setdefault((row.instrument, row.citation, row.text, row.time), row)
        # Whoever asks about one duty more likely wants its period than a date.
        rows = sorted(distinct.values(), key=lambda row: ((row.due is None) != bool(query.terms), row.due or ""))
        if not (query.terms or query.roles or query.topic or query.countries):
            rows += [replace(self.rows.provision(*pair), group=wording.UNCOUNTED) for pair in uncounted]
        return rows

    def rests_on(self) -> Iterator[QueryResult]:
        home, named = finding.provisions_named(self.law, self.query)
        cited = named[0].citation if len(named) == 1 else self.query.rests_on
        for reliance, found in finding.resting_on(self.law, self.query).items():
            if reliance == "indirect" and not self.query.in_full:
                self.notes.append(f"{counted(len(found), 'provision')} rest on it through others: {wording.FOR_ALL}.")
            else:
                yield from (replace(self.rows.provision(*pair), group=wording.RELIANCE[reliance]) for pair in found)
        self.query.rests_on = f"{cited} of {self.law.instruments[home.instrument].name_in_sentence}"

    def _amendment(self, instrument: Instrument, text: ConsolidatedText) -> Iterator[QueryResult]:
        """What an amendment did to its instrument, or else which national laws follow it."""
        law, query = self.law, self.query
        if text.record.version and (query.seeks_transposition or query.each_country):
            latest, rows = instrument.versions[-1], []
            for own in finding.texts_asked(law, replace(query, acts=[])):
                if law.parent_acts.get(own.instrument) == instrument.id:
                    follows = followed_version(law, own, latest).record.governs_from >= text.record.governs_from
                    group = "Follow it, as held" if follows else "Keep to an earlier version, as held"
                    rows.append(replace(self.rows.law_itself(law.instruments[own.instrument], own), group=group))
            yield from sorted(rows, key=lambda row: row.group)
            self.notes.append("Other laws may have transposed it. A country's conformity table shows where it departs.")
            return
        worded = (part for part in text.provisions.values() if part.author == text.made_by)
        yield from (replace(self.rows.provision(text, part), group="What it worded") for part in worded)
        before = instrument.consolidated_texts[instrument.consolidated_texts.index(text) - 1]
        removed = (part for name, part in before.provisions.items() if name not in text.provisions)
        yield from (replace(self.rows.provision(before, part), group="Removed or renumbered") for part in removed)

    def laws(self) -> Iterator[QueryResult]:
        law, query = self.law, self.query
        texts = self.texts if query.acts else self._own_texts() or self.texts
        named = finding.instruments_asked(law, query) if query.acts else []
        for instrument in named or dict.fromkeys(law.instruments[text.instrument] for text in texts):
            is_whole = not query.acts or instrument.id in query.acts
            for text in (text for text in instrument.consolidated_texts if is_whole or text.made_by in query.acts):
                yield self.rows.law_itself(instrument, text)
                if not is_whole:
                    yield from self._amendment(instrument, text)
        for text in texts:
            if text.instrument in query.acts and not self._state(text) and (places := finding.own_places(law, text)):
                states = (finding.states_in(law, places, query.day, confirmed=sure) for sure in (False, True))
                self.notes.append(wording.states_note(places.label, *states))
        if query.seeks_transposition and query.countries:
            self.notes.append(f"An earlier law may have transposed it first. For those held, {wording.FOR_REPEALED}.")
        if query.each_country and query.countries:
            self.notes.append("A country's conformity table shows where it departs.")
