"""A transposition audit as it is published: its limits, its findings and its correlation table."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from rorolex.audit import model as au
from rorolex.audit.correlation import Correspondence, subject_of, why_not_transposed
from rorolex.audit.departures import Departure, departures, notes_of
from rorolex.audit.differences import Divergences
from rorolex.audit.limits import limits_of
from rorolex.audit.merging import merged
from rorolex.audit.provisions import reference
from rorolex.audit.sides import MODEL, OWN
from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, counted, listed, long_date
from rorolex.corpus.citations import series_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.wording.citations import cite, cited
from rorolex.wording.departures import DepartureWriter

KIND_LABELS = {"laxer": "Laxer", "stricter": "Stricter", "different": "Different", "not_held": "Text not held"}
CONFORMS, NO_COUNTERPART, NOT_NEEDED = "No departure found", "No counterpart", "None needed"
NOTHING_IN_COMMON = "The two bind no ship in common, so nothing was compared."
MOST_CITED = 6


def comparison_of(found: Divergences, day: date, *, model_first: bool) -> au.Comparison:
    law, (own, model) = found.law, found.sides.consolidated_texts[:2]
    national, original = law.instruments[own.instrument], law.instruments[model.instrument]
    keys = ("b", "a") if model_first else ("a", "b")
    writer = DepartureWriter(found, keys, (national.name_in_sentence, original.name_in_sentence))
    every = merged(found, departures(found))
    within = [one for one in every if one.sort != "beyond"]
    differences = [writer.difference(one, day.toordinal()) for one in within]
    order = [(original, model), (national, own)] if model_first else [(national, own), (original, model)]
    return au.Comparison(
        order[0][0].id,
        order[1][0].id,
        [instrument.title_of(consolidated) for instrument, consolidated in order],
        day.isoformat(),
        differences,
        [writer.difference(one, day.toordinal()) for one in every if one.sort == "beyond"],
        [_row(found, row, within) for row in found.remit.rows],
        list(_limits(found, day)),
        list(_not_counted(found)),
        keys[1],
        summary_of(differences) if found.explorer.binds_a_ship_in_common() else NOTHING_IN_COMMON,
        list(_cautions(found)),
    )


def summary_of(differences: Sequence[au.Difference]) -> str:
    if not differences:
        return "No departure was found in the text held."
    counts = Counter(one.kind for one in differences)
    words = {"not_held": "resting on text that is not held"}
    parts = (f"{counts[kind]} {words.get(kind, kind)}" for kind in au.KINDS if counts[kind])
    return f"{counted(len(differences), 'finding')}: {listed(parts)}."


def _where(provisions: Sequence[Provision], consolidated: ConsolidatedText, law: KnowledgeBase) -> str:
    """A few provisions by their citations, and many by their number and the parts that hold them."""
    if len(provisions) <= MOST_CITED:
        return cited(cite(provisions, consolidated, law))
    forms = (consolidated.citations.get(series_of(one.id, consolidated.citations) or "", "") for one in provisions)
    named = list(dict.fromkeys(_part_named(form) for form in forms if form))
    parts = [one for one in named if not any(one.startswith(other + ",") for other in named)]
    return f"{len(provisions)} provisions ({'; '.join(parts)})"


def _part_named(form: str) -> str:
    """'Annex I, point {}' names Annex I, and 'Article {}' the Articles."""
    whole, comma, _ = form.rpartition(",")
    if "{}" not in form:
        return form
    return whole if comma else form.replace(" {}", "s").replace("/{}", "")


def _limits(found: Divergences, day: date) -> Iterator[str]:
    law, (own, model) = found.law, found.sides.consolidated_texts[:2]
    national, name = law.instruments[own.instrument], law.instruments[model.instrument].name_in_sentence
    limits = found.limits or limits_of(law, own, model)
    checked = long_date(national.record.checked_to or law.checked_to)
    texts = f" It was read from: {'; '.join(text.title for text in limits.texts)}." if limits.texts else ""
    since = long_date(limits.last_act.governs_from)
    yield f"The text held is that in force from {since}. Nothing after {checked} is known.{texts}"
    yield from filter(None, [limits.last_act.unconfirmed])
    yield from dict.fromkeys("".join(map(str, bound.rule.effect.text)) for bound in limits.warnings)
    if limits.is_excerpt:
        yield "Only an excerpt of the text is held, transcribed by a model."
    if limits.later_acts:
        yield f"The text held has nothing of {listed(act.short_title for act in limits.later_acts)}."
    if model.record.governs_from > day:
        yield f"It is held against {model.record.short_title}, which it took in before it had to."
    if limits.not_held:
        yield f"Not held: {_where(limits.not_held, own, law)}."
    if limits.circular:
        yield (
            f"The comparison is circular for {_where(limits.circular, model, law)} of {name}, which "
            f"{'were' if limits.circular[1:] else 'was'} read from this very text. Agreement there proves nothing."
        )
    if limits.by_reference:
        yield (
            f"For {_where(limits.by_reference, own, law)} no national wording was compared: the law refers to {name}, "
            "or its own copy is not held."
        )
    state = the_country(found.remit.state) if found.remit.state else ""
    if found.remit.is_outsider:
        yield (
            f"By its own words {name} does not bind {state} on {long_date(day)}. A finding shows a difference, and "
            f"not a breach. Duties that turn on the flag are not compared for ships of {state}."
        )
    if state:
        ships = "its own flag and its own ports" if found.remit.has_ports else "its own flag, as it has no seaports"
        yield f"{capitalised(state)} is held to account only for {ships}."


def _cautions(found: Divergences) -> Iterator[str]:
    limits = found.limits
    if limits is None:
        return
    if limits.circular:
        yield "Circular in part"
    if limits.warnings:
        yield "Old or partial copy"
    elif limits.is_excerpt:
        yield "Excerpt only"
    if found.remit.is_outsider:
        yield f"Outside {found.law.instruments[found.sides.consolidated_texts[MODEL].instrument].name_in_sentence}"


def _not_counted(found: Divergences) -> Iterator[str]:
    for contested in found.contested.values():
        reading, model = contested.reading, found.sides.consolidated_texts[MODEL]
        where = cited(cite(dict.fromkeys(contested.originals), model, found.law))
        yield (
            f"{reading.question}{f' ({where})' if where else ''} Under the reading used, the two differ. They agree "
            f"if {reading.values[contested.value]}."
        )
    for note, provisions in notes_of(found, lambda record: record.not_counted).items():
        yield f"{cited(cite(provisions, found.sides.consolidated_texts[OWN], found.law))}: {note}"


def _numbers(row: Correspondence, found: Iterable[Departure]) -> list[int]:
    def lies_here(departure: Departure) -> bool:
        if row.original and departure.model:
            return any(one.id == row.original.id for one in departure.model)
        return not set(row.counterparts).isdisjoint(departure.own)

    return [number for number, departure in enumerate(found, 1) if lies_here(departure)]


def _row(found: Divergences, row: Correspondence, within: list[Departure]) -> au.Correlation:
    own, model = found.sides.consolidated_texts[OWN], found.sides.consolidated_texts[MODEL]
    instrument, numbers = found.law.instruments[model.instrument], _numbers(row, within)
    subject = subject_of(instrument, row.original.id) if row.original else None
    conformity, remark = _standing(found, row)
    if numbers:
        conformity = listed(dict.fromkeys(KIND_LABELS[within[number - 1].kind] for number in numbers))
        conformity = capitalised(conformity.lower())
    original = reference(model, row.original) if row.original else None
    counterparts = [reference(own, one) for one in row.counterparts]
    return au.Correlation(original, counterparts, remark, numbers, conformity, subject.title if subject else "")


def _standing(found: Divergences, row: Correspondence) -> tuple[str, str]:
    """How a row stands if no finding lies in it, and the remark on it."""
    if row.original is None:
        return "National addition", "Follows a provision since repealed" if row.fit == "repealed" else "No counterpart"
    instrument = found.law.instruments[found.sides.consolidated_texts[MODEL].instrument]
    if row.counterparts:
        if all(one.treatment == "not_held" for one in row.counterparts) and row.original.treatment != "not_held":
            return KIND_LABELS["not_held"], row.counterparts[0].reason
        if found.limits and row.original in found.limits.circular:
            return CONFORMS, f"Circular: {instrument.name_in_sentence} was read from this text here"
        if found.explorer.has_common_ground():
            return CONFORMS, "Follows another version's wording" if row.fit == "other_version" else ""
        return "Not compared", "The text held settles the standard for no ship"
    subject = subject_of(instrument, row.original.id)
    if why := why_not_transposed(instrument, row.original.id):
        return NOT_NEEDED, why
    if subject and subject.falls_on == "port_state" and not found.remit.has_ports:
        return NOT_NEEDED, "It falls on a port State, and this State has no seaports."
    if subject and subject.needs_no_provision:
        return NO_COUNTERPART, f"{subject.needs_no_provision} Whether it does so was not checked."
    if found.remit.is_referred_to([row.original]):
        return NOT_NEEDED, "A reference to it is enough."
    if stand_ins := found.remit.stand_ins([row.original]):
        return KIND_LABELS["not_held"], stand_ins[0].reason
    if carriers := found.remit.counterparts(_encoders(found, row.original)):
        return CONFORMS, f"Carried by {cited(cite(carriers, found.sides.consolidated_texts[OWN], found.law))}"
    return NO_COUNTERPART, "No counterpart in the text held"


def _encoders(found: Divergences, provision: Provision) -> list[Provision]:
    """The provisions that hold the rules of one that has none of its own."""
    standing = found.sides.consolidated_texts[MODEL].provisions
    return [standing[word.text] for word in provision.encoded_in if word.text in standing]
