"""Reads a question about the law: its options, and whatever its plain words say in their place."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from difflib import get_close_matches
from itertools import pairwise

from rorolex.audit.query_finding import defining
from rorolex.common.countries import country_called
from rorolex.common.formats import MONTHS, listed
from rorolex.common.spelling import fold
from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.place_sets import atlas_of
from rorolex.corpus.terms import Terms, terms_in, without
from rorolex.errors import Fault, InputError, did_you_mean, quoted
from rorolex.evaluation.arithmetic import add_months
from rorolex.facts.values.dates import read_date
from rorolex.language.statements import value_target
from rorolex.results.queries import Query

LONGEST, LONGEST_TERM = 300, 4  # in letters, and in words
_DATE = rf"(?:(?:\d\d? )?(?:{'|'.join(MONTHS)}) )?(?<![/\d])(?:19|20|21)\d\d(?:-\d\d-\d\d)?(?![/\d])"
_CITATION = r"(?:\b(?:art|article|section|regulation|paragraph|rule|recital)\b\.?|§) ?\d[\w.]*(?: ?\(\w+\))*|\bannex .*"
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_FROM_THE_DAY = rf"\b(?:the (next|coming|last|past)|within) (?:(\d\d?|{'|'.join(_COUNTS)}) )?(year|month)s?$"
# The words by which a question shows its kind. They say nothing of its subject, so they are not searched for.
_CUES = {
    "each_country": r"(each|every|which|what|all|by|per|across|other|any) (eu )?(countr|national law)\w*|side by side"
    r"|(which|across|between) (member )?states|(in|by|per) (each |every )?member state|compar\w+|differ\w*"
    r"|(in )?(the )?same (way|as|in|under|across|everywhere)",
    "past": r"was|were|did",
    "repealed": r"repealed|superseded|former|original(ly)?|still(?= in force)",
    "rests_on": r"(rests?|depends?|rel(y|ies)|based|builds?) (up)?on|uses?|refers? to|cites?|affect\w*",
    "transposes": r"(transpos(e[sd]?|ing|ition(?= of art))|implement\w*|correspond\w*)",
    "calendar": r"(falls? )?due|deadlines?|calendar|time[- ]?limits?|(key|compliance) dates?|dates|coming up|upcoming"
    rf"|(done|expire[sd]?)(?= (in|on|by|before) {_DATE})"
    r"|(by when|when(?=.*\b(must|ha(ve|s|d) to|to be)\b))(?=.*\b(transpos|implement))",
    "duties": r"must|shall|dut(y|ies)|obligations?|obliged|responsib\w+|required to|powers?|tasks?|ha(ve|s) to|do$",
    "authorities": r"(which|what|competent) (competent )?authorit(y|ies)|(?<!port )authorities",
    "definition": r"defin\w+|mean(s|t|ing)?|counts? as|term|^what(?= (is|are) )",
    "amendment": r"amend\w*|chang(ed?|es)|revision|(what is|what's) new",
    "laws": r"((come|came|enter|entered|entry) )?in(to)? force|(takes?|took) effect|(ratif|sign(ed|ator))\w*"
    r"|(is|are) (an? |the )?part(y|ies)|part(y|ies) (to|of)|h[eo]ld",
}
_FILLERS = (
    r"laws?|legislation|rules?|provisions?|national|(?<!third.)countr(y|ies)|^list|show me|tell me|please|today|now"
    r"|acting|regarding|concerning|happens?|exactly|text|requirements?|appl(y|ies|icable)|currently|articles"
    r"|allows?|permits?|provides? for|how (long|soon|early)(?! (is|must) (the|a) )|threshold|mention\w*|explain"
    r"|fl(y|ies|ying)|falls?|fell|done|expire[sd]?|(place|impose)[sd]? (up)?on|(any|some|every)thing|anyone"
)


def _chosen(option: str, typed: str, names: dict[str, list[str]]) -> str:
    """The name that was typed, or that has what was typed among its other names."""
    for name, others in names.items():
        if fold(typed).removeprefix("the ").removesuffix("s") in (fold(other).removesuffix("s") for other in others):
            return name
    # A slip in one word of a long name is far from the whole of it.
    parts = {part: name for name in reversed(names) for part in (name, *name.split("-"))}
    hint = "".join(did_you_mean(parts[near], names) for near in get_close_matches(typed[:80].lower(), parts, 1))
    raise InputError(Fault(option, f"{quoted(typed)} is not known.{hint} Choose from {listed(names, 'or')}."))


def read_role(law: KnowledgeBase, typed: str) -> str:
    names = {
        name: [name, role.label, *(re.sub("^(The|Each) ", "", bearer) for bearer in role.bearers)]
        for name, role in law.vocabulary.roles.items()
    }
    return _chosen("role", typed, names)


def read_query_topic(law: KnowledgeBase, typed: str) -> str:
    return _chosen("topic", typed, {name: [name, topic.label] for name, topic in law.vocabulary.topics.items()})


def read_period(typed: str) -> tuple[date, date]:
    """FROM..TO, where either may be left out, or one year or month."""
    first, dots, last = (part.strip() for part in typed.partition(".."))
    last = last if dots else first
    try:
        start = date.fromordinal(int(read_date(first).low)) if first else date.min
        end = date.fromordinal(int(read_date(last).high)) if last else date.max
    except (ValueError, OverflowError) as error:
        raise InputError(Fault("due", f"{error} Write FROM..TO, as in 2027..2035.")) from None
    if start > end:
        raise InputError(Fault("due", "the earlier date comes first, as in 2027..2035."))
    return start, end


def add_law(law: KnowledgeBase, query: Query, typed: str) -> None:
    """Narrows a query to a country, or to one instrument."""
    if state := country_called(typed):
        query.countries.append(state)
    else:
        query.acts.append(law.instrument(typed).id)


class WordReader:
    """Takes from the words, one after another, each part that has a meaning of its own."""

    def __init__(self, law: KnowledgeBase, query: Query, words: str) -> None:
        self.law, self.query = law, query
        self.words = " ".join(words[:LONGEST].replace("’", "'").split())
        # The notes invite these words. They go first, since some cues count only at the end of a question.
        query.in_full |= bool(self.take(r"\ball results\b"))
        query.repealed |= bool(self.take(r"\brepealed too\b"))
        self.words = self.words.rstrip('?.,“”" ')
        self.words = re.sub(r"\bappl(y|ies) to$", "scope", self.words)
        self.words = re.sub(
            r"(?i)\b(what happens (if|when|to)|consequences?)\b(?=.*\b(without|not|fail|br))", "penalty", self.words
        )

    def take(self, pattern: str) -> str:
        found = re.search(pattern, self.words, re.IGNORECASE)
        self.words = re.sub(pattern, " ", self.words, flags=re.IGNORECASE)
        return found[0] if found else ""

    def terms(self, text: str) -> Terms:
        return terms_in(self.law.vocabulary, text)

    def read(self, is_day_given: bool) -> None:
        query = self.query
        cues = {name for name, pattern in _CUES.items() if re.search(rf"\b({pattern})\b", self.words, re.I)}
        self._take_countries()
        if "amendment" not in cues:
            self.take(rf"(?<=the ){_DATE}(?= (directive|agreement|regulations?|decree|order|act)\b)")  # it names a law
        loosely_named = self._take_acts()
        if "amendment" in cues:
            self._take_amendments()
        self._take_dates("calendar" in cues, is_day_given)
        if cues & {"rests_on", "transposes"} and not query.rests_on:
            if "transposes" in cues:
                query.reliances = "takes", "takes_other_wording"
            elif re.search(rf"\bdoes\b.*({_CUES['rests_on']})$", self.words):
                query.reliances = ("basis",)
            query.rests_on = self.take(_CITATION) or self._cited_definition()
        spent = cues - ({"rests_on"} if not query.rests_on else set())
        taken = {name: self.take(rf"\b({pattern})\b") for name, pattern in _CUES.items() if name in spent}
        self.take(rf"\b({_FILLERS})\b")
        query.each_country, query.repealed = "each_country" in cues, query.repealed or "repealed" in cues
        query.terms = self.terms(self.words)
        query.seeks_transposition = "transposes" in cues
        self._settle_kind(cues)
        self._read_unused_cues(taken)
        if "authorities" in cues and not query.roles and (query.kind in ("duties", "calendar") or "duties" in cues):
            roles = self.law.vocabulary.roles
            query.roles = [name for name in roles if re.search("State|party|authority", roles[name].label)]
            query.kind = "duties" if query.kind == "provisions" else query.kind
        # "The Directive" often stands for all the law on its subject, and a country's law speaks of its parent act.
        implied = set(self.law.parent_acts.values())
        if not (query.countries or query.each_country or query.seeks_transposition):
            implied &= loosely_named if query.kind == "provisions" and not query.repealed else set()
        query.acts = [act for act in query.acts if act not in implied]

    def _read_unused_cues(self, taken: dict[str, str]) -> None:
        """Transposing is the subject if its deadline is asked for, and amending if no amendment was named."""
        query, instruments = self.query, self.law.instruments
        if query.kind == "calendar" and "transposes" in taken:
            query.kind, query.terms = "provisions", query.terms + self.terms("transpose")
        if query.kind == "definitions" and "amendment" in taken:
            query.repealed = True
            if not (query.acts or query.countries or query.each_country):
                query.acts = [next(iter(instruments))]
        elif query.kind == "provisions" and "amendment" in taken and instruments.keys() >= set(query.acts):
            query.terms += self.terms(taken["amendment"])

    def _take_countries(self) -> None:
        query, expected = self.query, atlas_of(self.law.vocabulary).with_national_law(date.today().toordinal())
        self.take(r"\bS\.?I\b\.?(?= ?\d+/)")  # before a number it is a statutory instrument, and not Slovenia
        words = re.findall(r"[^\W\d]+", self.words)
        for phrase in (*map(" ".join, pairwise(words)), *words):
            state = country_called(phrase)
            # "It" and "no" are words, so a code counts only in capitals.
            if state in expected and (len(phrase.split()[-1]) > 2 or phrase.isupper() or phrase == "uk"):
                self.take(rf"\b{phrase}\b('s)?( (order|decree|act|regulations?)\b(?! ?\d))?")
                query.countries += {state} - {*query.countries}

    def _take_acts(self) -> set[str]:
        """Returns those that were named without a number."""
        # Most nicknames do not count, since they are plain words or countries.
        named = [
            (name.removeprefix("the "), act)
            for act, record in self.law.records.items()
            for name in (act, *record.names, *re.findall(r"\d+/\d+", record.identifiers.get("Published", "")))
            if name != record.nickname or (name in record.called and not record.jurisdiction)
        ]
        loosely = set[str]()
        for name, act in sorted(named, key=lambda pair: (not re.search(r"\d", pair[0]), -len(pair[0]))):
            series = r"(directive|regulation|decree|act)? ?(\(\w+\) )?" if name[:1].isdigit() else ""
            if self.take(rf"{series}\b{re.escape(name)}\b(/e[cu])?") and act not in self.query.acts:
                self.query.acts.append(act)
                loosely.update([] if re.search(r"\d", name) else [act])
        return loosely

    def _take_amendments(self) -> None:
        """A year means the amendments of that year to the law that was named, or else to the first instrument."""
        law, query = self.law, self.query
        named = [
            law.instrument(state) for state in query.countries if state in law.states_with_law(query.day.toordinal())
        ]
        instruments = named or [law.instruments[act] for act in query.acts if act in law.instruments]
        for instrument in instruments or [next(iter(law.instruments.values()))]:
            for text in instrument.consolidated_texts[1:]:
                years = f"{text.record.in_force.year}|{text.record.governs_from.year}"
                if self.take(rf"\b({years})\b(?!/)"):
                    query.acts = [text.made_by]

    def _take_dates(self, is_calendar: bool, is_day_given: bool) -> None:
        query = self.query
        if is_calendar and (found := re.search(_FROM_THE_DAY, self.words.strip().lower())):
            side, count, unit = found.groups()
            months = _COUNTS.index(count) + 1 if count in _COUNTS else int(count or 1)
            months *= (12 if unit == "year" else 1) * (-1 if side in ("last", "past") else 1)
            far = date.fromordinal(min(max(add_months(query.day.toordinal(), months), 1), date.max.toordinal()))
            query.due = min(query.day, far), max(query.day, far)
            self.take(re.escape(found[0]))
        elif is_calendar and (taken := self.take(r"\b(last|this|next) year\b")):
            query.due = read_period(str(query.day.year + ("last", "this", "next").index(taken[:4].lower()) - 1))
        elif span := re.findall(_DATE, self.take(rf"(between|from)? ?{_DATE} ?(and|to|\.\.|-|–) ?{_DATE}"), re.I):
            query.kind, query.due = "calendar", read_period("..".join(span))
        elif is_calendar and (taken := self.take(rf"((before|by|until|after|from|since) )?{_DATE}")):
            word, _, rest = taken.lower().partition(" ")
            first, last = read_period(rest if word in ("before", "by", "until", "after", "from", "since") else taken)
            earlier = {"before": first - timedelta(1), "by": last, "until": last}
            later = {"after": last + timedelta(1), "from": first, "since": first}
            is_open_ended = word in earlier | later
            query.due = (later.get(word, date.min), earlier.get(word, date.max)) if is_open_ended else (first, last)
        elif not is_day_given and (found := re.search(rf"\b(?:in|on|as of) ({_DATE})$", self.words.strip(), re.I)):
            with suppress(InputError):
                query.day = read_period(found[1])[1]
                self.take(re.escape(found[0]))

    def _take_roles(self, is_about_duties: bool) -> None:
        """A role is the subject if it is all that is asked, or if the question is about its duties or its deadline."""
        roles = self.law.vocabulary.roles
        for name, role in roles.items():
            rest = without(self.query.terms, self.terms(role.label))
            if rest is None:
                rest = without(self.query.terms, self.terms(name))
            is_object = re.search(rf"\b(to|notify|tell|inform|send) (the |a )?{role.label}", self.words, re.IGNORECASE)
            is_owner = f"{role.label}'s".lower() in self.words.lower() and self.query.kind == "calendar"
            if rest is not None and not is_object and (is_about_duties or is_owner or not rest):
                self.query.roles.append(name)
                # A State as such also bears what it must do in each of its capacities.
                if role.label.endswith("State") and not role.state_from:
                    self.query.roles += [other for other in roles if roles[other].state_from]
                # The words of the first law's title are true of every duty, so they narrow nothing.
                title = self.terms(next(iter(self.law.instruments.values())).record.title)
                self.query.terms = () if set(rest) <= set(title) else rest

    def _cited_definition(self) -> str:
        """A question can name a provision by the term that it defines in the first instrument."""
        logic = next(iter(self.law.instruments.values())).versions[-1].logic
        found = re.search(r"\b(?:definition of|term) (.+)", self.words, re.IGNORECASE)
        terms = self.terms(found[1]) if found else ()
        if (name := self._defined_term(terms)) in logic.terms:
            return logic.rules[value_target(name)][0].provision.citation
        definitions = defining(self.law, replace(self.query, terms=terms, countries=[], acts=[]))
        return definitions[0][1].citation if definitions else ""

    def _defined_term(self, terms: Terms) -> str:
        texts = (instrument.versions[-1] for instrument in self.law.instruments.values())
        wanted = set(terms) - set(self.terms("ship"))
        for name, label in (pair for text in texts for pair in text.logic.terms.items()):
            if wanted and wanted == set(self.terms(label)) - set(self.terms("ship")):
                return name
        return ""

    def _settle_kind(self, cues: set[str]) -> None:
        query, penalty = self.query, self.terms("penalty")
        is_about_a_term = cues & {"definition", "each_country"} or len(self.words.split()) <= LONGEST_TERM
        if query.rests_on:
            query.kind = "rests_on"
        elif query.kind == "calendar" or "calendar" in cues:
            query.kind = "calendar"
            self._take_roles(is_about_duties=False)
            if query.due == (date.min, date.max) and not (query.terms or query.repealed or "past" in cues):
                query.due = query.day, date.max
        elif penalty[0] in query.terms or (self.terms(query.topic) == penalty and not query.terms and not query.roles):
            query.kind = "penalties"
        elif is_about_a_term and not query.roles and (term := self._defined_term(query.terms)):
            query.kind, query.defined_term = "definitions", term
        else:
            is_about_duties = bool(cues & {"duties", "authorities"})
            if not query.roles and (is_about_duties or "definition" not in cues):
                self._take_roles(is_about_duties)
            if query.roles or (is_about_duties and not query.terms):
                query.kind = "duties"
            elif not (query.terms or query.topic):
                query.kind = "laws"
            query.seeks_definition = "definition" in cues
