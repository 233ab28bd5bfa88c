"""An edition as Akoma Ntoso 3.0. The body has only the law's numbers and wording, and all that is ours is in notes."""

import re
from collections import Counter
from datetime import date
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rorolex.common.formats import printable
from rorolex.common.spelling import fold
from rorolex.corpus.citations import is_part_of, series_of
from rorolex.corpus.model import Provision
from rorolex.reports.edition import Edition
from rorolex.wording.annotations import Annotation, wording_label

NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
# The element and the start of the eId that the standard's naming convention has for a series of ids.
_UNITS = {"art": ("article", "art"), "sec": ("section", "sec"), "recital": ("recital", "rec")}
_US = "#rorolex"


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = SubElement(parent, tag, {name: printable(value) for name, value in attributes.items()})
    element.text = printable(text) or None
    return element


def akoma_ntoso(edition: Edition) -> bytes:
    root = Element("akomaNtoso", xmlns=NAMESPACE)
    act = _add(root, "act", name="annotatedEdition", contains="singleVersion")
    notes = _meta(_add(act, "meta"), edition)
    title = _add(_add(act, "preface"), "p")
    _add(title, "docTitle", edition.law.instruments[edition.text.instrument].record.title)
    _annotate(title, notes, "edition", [Annotation("Note", edition.notes), *edition.front_matter()])
    structure = _Structure()
    for provision in edition.text.provisions.values():
        structure.place(provision, series_of(provision.id, edition.text.citations) or "")
    for provision, element in structure.placed.items():
        _fill(element, notes, edition, provision)
    if len(structure.recitals):
        _add(act, "preamble").append(structure.recitals)
    act.append(structure.body)
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _meta(meta: Element, edition: Edition) -> Element:
    """Writes the identification and the history, and returns the element that takes the notes."""
    text, instrument = edition.text, edition.law.instruments[edition.text.instrument]
    record, texts = instrument.record, instrument.consolidated_texts
    languages = Counter(link.language for part in text.provisions.values() if (link := edition.quoted(part)))
    language = max(languages, key=languages.__getitem__, default="") or "und"
    country = record.jurisdiction.lower() or instrument.id.partition("-")[0]
    country = country if len(country) == 2 else "zz"  # the code for no country, as for a treaty
    work = f"/akn/{country}/act/{record.in_force}/{instrument.id}"
    expression = f"{work}/{language}@{text.record.governs_from}"
    identification = _add(meta, "identification", source=_US)
    for level, name, day, event, author in (
        ("FRBRWork", work, record.in_force, "entryIntoForce", "#legislator"),
        ("FRBRExpression", expression, text.record.governs_from, "appliesFrom", _US),
        ("FRBRManifestation", f"{expression}.xml", date.today(), "generation", _US),
    ):
        properties = _add(identification, level)
        _add(properties, "FRBRthis", value=name)
        _add(properties, "FRBRuri", value=name)
        if level == "FRBRWork":
            for kind, identifier in record.identifiers.items():
                _add(properties, "FRBRalias", name=kind, value=identifier)
        _add(properties, "FRBRdate", date=str(day), name=event)
        _add(properties, "FRBRauthor", href=author)
    _add(identification[0], "FRBRcountry", value=country)
    _add(identification[1], "FRBRauthoritative", value="false")
    _add(identification[1], "FRBRlanguage", language=language)
    lifecycle, references = _add(meta, "lifecycle", source=_US), _add(meta, "references", source=_US)
    for made in texts[: texts.index(text) + 1]:
        kind, tag = ("generation", "original") if made is texts[0] else ("amendment", "passiveRef")
        _add(lifecycle, "eventRef", date=str(made.record.governs_from), source=f"#act_{made.made_by}", type=kind)
        _add(references, tag, eId=f"act_{made.made_by}", href=made.record.address, showAs=made.record.short_title)
    for name in ("rorolex", "legislator"):
        _add(references, "TLCOrganization", eId=name, href=f"/ontology/organization/{name}", showAs=name)
    return _add(meta, "notes", source=_US)


class _Structure:
    """Annexes and their parts come from the commas of a citation, and articles and paragraphs from the id."""

    def __init__(self) -> None:
        self.body, self.recitals = Element("body"), Element("recitals", eId="recs")
        self.placed: dict[Provision, Element] = {}
        self._by_eid: dict[str, Element] = {}

    def _child(self, parent: Element, tag: str, eid: str, number: str) -> Element:
        if parent not in (self.body, self.recitals):
            eid = f"{parent.get('eId')}__{eid}"
        if eid not in self._by_eid:
            named = {"name": "part"} if tag == "hcontainer" else {}
            self._by_eid[eid] = _add(parent, tag, eId=eid, **named)
            _add(self._by_eid[eid], "num", number)
        return self._by_eid[eid]

    def _container(self, parent: Element, name: str) -> Element:
        return self._child(parent, "hcontainer", re.sub(r"[^\w.]+", "_", fold(name)).strip("_"), name)

    def place(self, provision: Provision, series: str) -> None:
        *containers, last = provision.citation.split(", ")
        number, parent = provision.id[len(series) + 1 :] if series else "", self.body
        for name in containers:
            parent = self._container(parent, name)
        tag, short = _UNITS.get(series, ("point", "point"))
        if not number:
            element = self._container(parent, last)
        elif tag == "recital":
            place = (parent, "point") if containers else (self.recitals, tag)
            element = self._child(*place, f"{short}_{number}", last)
        elif tag == "point":
            wholes = [whole for whole in self.placed if is_part_of(provision.id, whole.id) and whole.id != series]
            parent = self.placed[wholes[-1]] if wholes and self.placed[wholes[-1]].tag == tag else parent
            element = self._child(parent, tag, f"{short if containers else series}_{number}", last)
        else:
            first, *parts = number.split("-")
            element = self._child(parent, tag, f"{short}_{first}", last.partition("(")[0])
            for part in parts:
                tag, short = ("paragraph", "para") if part[0].isdigit() else ("point", "point")
                element = self._child(element, tag, f"{short}_{part}", f"({part})")
        if element in self.placed.values():  # two provisions are cited alike
            element = self._child(parent, "hcontainer", provision.id, last)
        self.placed[provision] = element


def _fill(element: Element, notes: Element, edition: Edition, provision: Provision) -> None:
    holder, link = element, edition.quoted(provision)
    if element.tag != "recital":
        holder = Element("intro" if len(element) > 1 else "content")
        element.insert(1, holder)
    paragraph = _add(holder, "p", link.wording if link else "")
    substance, background = map(list, edition.annotations(provision))
    if link is None:
        paragraph.set("status", "incomplete")
    else:
        background.append(Annotation("Text", [f"{wording_label(link)}."]))
        if link.language:
            paragraph.set("xml:lang", link.language)
    background.append(Annotation("Id", [provision.id]))
    _annotate(paragraph, notes, element.attrib["eId"], [*substance, *background])


def _annotate(paragraph: Element, notes: Element, eid: str, annotations: list[Annotation]) -> None:
    _add(paragraph, "noteRef", href=f"#note_{eid}", marker="*")
    note = _add(notes, "note", eId=f"note_{eid}", **{"xml:lang": "en"})
    for label, texts in annotations:
        for text in texts:
            _add(note, "p", f"{label}: {text}")
