"""A transposition audit as it is published: its limits, its findings and its correlation table."""

from collections import Counter
from collections.abc import Iterator

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, counted, listed, long_date
from rorolex.corpus.citations import series_of
from rorolex.corpus.limits import limits_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.corpus.transposition import transposed, why_not_transposed
from rorolex.results.differences import OWN, PARENT, CorrelationRow, Provisions, TranspositionAudit
from rorolex.results.published_law import KINDS, Comparison, Conformity, Correlation
from rorolex.wording.citations import cite, cited
from rorolex.wording.differences import DifferenceWriter, words_of
from rorolex.wording.limits import limit_texts
from rorolex.wording.provisions import reference

KIND_LABELS = {"laxer": "Laxer", "stricter": "Stricter", "different": "Different", "not_held": "Text not held"}
CONFORMS, NOT_COMPARED = "No departure found", "Not compared"
NO_COUNTERPART, NOT_NEEDED = "No counterpart", "None needed"
# Each has the assessment of a row in the conformity table, and the reason for it.
_ROW_TEXTS: dict[Conformity, tuple[str, str]] = {
    "agrees": (CONFORMS, "The rules were run and agree."),
    "words_agree": (CONFORMS, "The words were compared, and agree in substance."),
    "harmless": (CONFORMS, "The words were compared, and differ without effect."),
    "by_reference": (CONFORMS, "The law takes it in by reference."),
    "not_compared": (NOT_COMPARED, "The rules cannot settle it, and the words were not compared."),
    "other_version": (NOT_COMPARED, "It follows another version's wording, and the two were not compared."),
    "circular": (NOT_COMPARED, "This part of {parent_act} was read from the national text."),
    "undefined": (NOT_COMPARED, "No national definition is paired with it."),
    "open": ("Open question", ""),
    "set_apart": ("Differs, not counted", ""),
    "carried": ("Assessed elsewhere", "See {carriers}."),
    "not_transposed": (NOT_NEEDED, "{why_not_transposed}"),
    "no_ports": (NOT_NEEDED, "It falls on a port State, and this State has no seaports."),
    "referred_to": (NOT_NEEDED, "A reference to it is enough."),
    "no_counterpart": (NO_COUNTERPART, "The text held has none."),
    "needs_no_provision": (NO_COUNTERPART, "{why_silent} Whether it does so was not checked."),
    "not_held": (KIND_LABELS["not_held"], "{why_not_held}"),
    "may_be_unheld": (KIND_LABELS["not_held"], "{why_unseen}"),
    "addition": ("National addition", "It has no counterpart in {parent_act}."),
    "follows_repealed": ("National addition", "It follows the earlier wording of {repealed}, which is gone."),
}
MOST_CITED = 6


def comparison_of(audit: TranspositionAudit, law: KnowledgeBase) -> Comparison:
    own, parent = audit.texts[OWN], audit.texts[PARENT]
    names = law.instruments[own.instrument].name_in_sentence, law.instruments[parent.instrument].name_in_sentence
    a, b = (parent, own) if audit.is_parent_first else (own, parent)
    keys = ("b", "a") if audit.is_parent_first else ("a", "b")
    writer, day = DifferenceWriter(law, audit.texts, keys, names), audit.day.toordinal()
    return Comparison(
        a=a.instrument,
        b=b.instrument,
        titles=[law.instruments[text.instrument].title_of(text) for text in (a, b)],
        on=audit.day.isoformat(),
        differences=[writer.worded(difference, day) for difference in audit.differences],
        reach=[writer.worded(difference, day) for difference in audit.set_apart],
        correlation=[_correlation(row, audit, writer) for row in audit.rows],
        limits=list(_limits(audit, law, names[PARENT])),
        not_counted=list(_not_counted(audit, law)),
        model=keys[PARENT],
        summary=_summary(audit),
        cautions=list(_cautions(audit, names[PARENT])) if writer.is_audit else [],
        binds_a_ship_in_common=audit.binds_a_ship_in_common,
    )


def _summary(audit: TranspositionAudit) -> str:
    if not audit.binds_a_ship_in_common:
        return "The two bind no ship in common, so nothing was compared."
    if not audit.differences:
        return "No departure was found in the text held."
    counts = Counter(difference.kind for difference in audit.differences)
    words = {"not_held": "resting on text that is not held"}
    parts = (f"{counts[kind]} {words.get(kind, kind)}" for kind in KINDS if counts[kind])
    return f"{counted(len(audit.differences), 'finding')}: {listed(parts)}."


def _where(provisions: Provisions, text: ConsolidatedText, law: KnowledgeBase) -> str:
    """A few provisions by their citations, and many by their number and the parts that hold them."""
    if len(provisions) <= MOST_CITED:
        return cited(cite(provisions, text, law))
    forms = (text.citations.get(series_of(provision.id, text.citations) or "", "") for provision in provisions)
    named = list(dict.fromkeys(_part_named(form) for form in forms if form))
    parts = [part for part in named if not any(part.startswith(other + ",") for other in named)]
    return f"{len(provisions)} provisions ({'; '.join(parts)})"


def _part_named(form: str) -> str:
    """'Annex I, point {}' names Annex I, and 'Article {}' the Articles."""
    whole, comma, _ = form.rpartition(",")
    if "{}" not in form:
        return form
    return whole if comma else form.replace(" {}", "s").replace("/{}", "")


def _limits(audit: TranspositionAudit, law: KnowledgeBase, parent_act: str) -> Iterator[str]:
    own, parent, limits = audit.texts[OWN], audit.texts[PARENT], audit.limits
    state = the_country(limits.state) if limits.state else ""
    if limits.is_outsider:
        yield (
            f"By its own words {parent_act} does not bind {state} on {long_date(audit.day)}. A finding shows a "
            f"difference, and not a breach. Unless a finding says otherwise, ships of {state} are not compared on the "
            f"duties that {parent_act} lays only on ships under the flag of a State that it binds."
        )
    since = long_date(own.record.governs_from)
    checked = long_date(law.instruments[own.instrument].record.checked_to or law.checked_to)
    texts = f" Source: {'; '.join(text.title for text in limits.texts)}." if limits.texts else ""
    yield f"The text held is that in force from {since}. Later law was looked for up to {checked}.{texts}"
    # Where the text can be found on the web is no limit of the comparison.
    stated = zip(limits_of(law.instruments[own.instrument], own), limit_texts(law, own), strict=True)
    yield from (text for limit, text in stated if limit.kind != "home_page")
    if limits.later_acts:
        yield f"The text held has nothing of {listed(act.short_title for act in limits.later_acts)}."
    if parent.record.governs_from > audit.day:
        yield f"It is held against {parent.record.short_title}, which it took in before it had to."
    if limits.circular:
        yield (
            f"The comparison is circular for {_where(limits.circular, parent, law)} of {parent_act}, which "
            f"{'were' if len(limits.circular) > 1 else 'was'} read from this very text. Agreement there proves nothing."
        )
    if limits.by_reference:
        yield (
            f"For {_where(limits.by_reference, own, law)} there is no national wording to compare, since the law "
            f"refers to {parent_act}."
        )
    if state:
        ships = "its own flag and its own ports" if limits.has_ports else "its own flag, as it has no seaports"
        yield f"{capitalised(state)} is held to account only for {ships}."


def _cautions(audit: TranspositionAudit, parent_act: str) -> Iterator[str]:
    if audit.limits.circular:
        yield "Circular in part"
    if audit.limits.warnings:
        yield "Old or partial copy"
    elif audit.limits.is_excerpt:
        yield "Excerpt only"
    if audit.limits.is_outsider:
        yield f"Outside {parent_act}"


def _not_counted(audit: TranspositionAudit, law: KnowledgeBase) -> Iterator[str]:
    for reading, value, originals in audit.contested:
        where = cited(cite(originals, audit.texts[PARENT], law))
        question = f"{reading.question} ({where})" if where else reading.question
        other, *more = (meaning for name, meaning in reading.values.items() if name != value)
        used = "" if more else f", which is that {other}"
        yield f"{question} On the reading used{used}, the two texts differ. They agree if {reading.values[value]}."
    for note, provisions, _ in audit.not_counted:
        yield f"{cited(cite(provisions, audit.texts[OWN], law))}: {note.text}"


def _row_remarks(row: CorrelationRow, audit: TranspositionAudit, writer: DifferenceWriter) -> Iterator[str]:
    """The reason for the assessment, and what the record and the rules know of the row."""
    law, parent = writer.law, audit.texts[PARENT]
    parent_act, unheld = law.instruments[parent.instrument], row.carriers or row.counterparts
    if not row.differences:
        why_unseen = "Only an excerpt is held, and the rest may provide for it."
        if row.original and (act := law.records[row.original.author]) in audit.limits.later_acts:
            why_unseen = f"This wording comes from {act.short_title}. A text that is not held may provide for it."
        earlier = (old for own in row.counterparts for _, old in transposed(law, audit.texts[OWN], own))
        yield _ROW_TEXTS[row.conformity][1].format(
            parent_act=parent_act.name_in_sentence,
            carriers=cited(cite(row.carriers, parent, law)),
            why_not_transposed=why_not_transposed(parent_act, row.original.id) if row.original else "",
            why_silent=row.subject.needs_no_provision if row.subject else "",
            why_unseen=why_unseen,
            repealed=listed(old.citation for old in earlier),
            why_not_held=unheld[0].reason if unheld else "",
        )
        yield from (writer.worded(difference, audit.day.toordinal()).text for difference in row.set_apart)
    yield from (note.text for note in row.notes if not (row.differences and note.kind == "agrees"))
    yield from (f"{reading.question} {reading.grounds}" for reading in row.readings)
    if not (row.differences or row.notes or row.readings) and row.conformity != "not_held":
        yield from (words_of(effect) for effect in row.notices if all(isinstance(part, str) for part in effect.text))


def _correlation(row: CorrelationRow, audit: TranspositionAudit, writer: DifferenceWriter) -> Correlation:
    kinds = list(dict.fromkeys(audit.differences[number - 1].kind for number in row.differences))
    return Correlation(
        model=reference(audit.texts[PARENT], row.original) if row.original else None,
        counterparts=[reference(audit.texts[OWN], provision) for provision in row.counterparts],
        remark=" ".join(dict.fromkeys(filter(None, _row_remarks(row, audit, writer)))),
        findings=list(row.differences),
        conformity=listed(KIND_LABELS[kind] for kind in kinds).capitalize() or _ROW_TEXTS[row.conformity][0],
        obligation=row.subject.title if row.subject else "",
        status=kinds[0] if kinds else row.conformity,
    )
