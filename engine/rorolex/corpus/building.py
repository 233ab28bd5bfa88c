"""Builds a checked knowledge base from rule files and records. This is slow, so the result is cached."""

from itertools import chain
from pathlib import PurePath

import networkx as nx

from rorolex.common.locations import is_packaged
from rorolex.corpus.borrowing import link_derived_wordings
from rorolex.corpus.consolidation import Act, Consolidator
from rorolex.corpus.edges import edges_of
from rorolex.corpus.graph import LawGraph
from rorolex.corpus.linking import build_logic
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase
from rorolex.corpus.own_instruments import in_reading_order, without_replaced
from rorolex.corpus.own_names import clashing_names, renamed
from rorolex.corpus.place_sets import Atlas
from rorolex.corpus.records import key_position, read_record
from rorolex.corpus.registers import read_registers
from rorolex.corpus.summaries import own_instruments, summary_of
from rorolex.language import statements as st
from rorolex.language.declarations import gather
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.expressions import AtPlace
from rorolex.language.indexed_facts import PlaceIndex
from rorolex.language.parser import Statement, parse
from rorolex.language.vocabulary import Plot, Vocabulary


def build(sources: dict[str, str], digest: str) -> KnowledgeBase:
    diagnostics = Diagnostics(sources)
    parsed = {name: parse(name, sources[name], diagnostics) for name in sorted(sources) if name.endswith(".rules")}
    parsed, remaining = without_replaced(in_reading_order(parsed), sources)
    packaged = [name for name in parsed if is_packaged(name)]
    own = (statement for name in parsed if name not in packaged for statement in parsed[name])
    if clashing := clashing_names((statement for name in packaged for statement in parsed[name]), own):
        return build(sources | {name: renamed(sources[name], clashing) for name in packaged}, digest)
    files, sources = list(parsed.values()), remaining
    # Stop here, or a statement that did not parse would be reported again wherever it is named.
    diagnostics.raise_if_any()
    vocabulary = gather((statement for statements in files for statement in statements), diagnostics)
    acts, shared = _acts(files, sources, vocabulary, diagnostics)
    # An act whose record is faulty is missing here, and would be reported wherever it is named.
    diagnostics.raise_if_any()
    instruments = _consolidate(acts, _place_index(files, vocabulary, diagnostics), diagnostics)
    for instrument in instruments.values():
        instrument.example_base = _example_base(acts[instrument.id].statements)
        for consolidated in instrument.consolidated_texts:
            _check_provisions(consolidated, instruments, diagnostics)
        for version in instrument.versions:
            version.logic = build_logic(version, vocabulary, diagnostics)
    for plot in vocabulary.plots:
        if diagnostics.require(plot.instrument, "instrument", instruments):
            _check_plot(plot, instruments[plot.instrument.text], diagnostics)
    texts = {text.id: text for act in acts.values() for text in act.record.texts}
    every_text = [text for instrument in instruments.values() for text in instrument.consolidated_texts]
    authors = {text.made_by: {name: held.author for name, held in text.provisions.items()} for text in every_text}
    registers = {register.text.id: register for register in read_registers(sources, texts, authors, diagnostics)}
    link_derived_wordings(registers.values(), instruments.values())
    diagnostics.raise_if_any()
    records = {act.id: act.record for act in acts.values()} | {text.made_by: text.record for text in every_text}
    checked_to = min(instrument.record.checked_to or instrument.record.in_force for instrument in instruments.values())
    edges = {name: edges_of(instrument, instruments, vocabulary) for name, instrument in instruments.items()}
    graph = LawGraph(chain(*edges.values()))
    for version in (version for instrument in instruments.values() for version in instrument.versions):
        version.order_of_steps = graph.order_of_steps(version)
    headers = (statement for file in files for statement in file if isinstance(statement, st.Header))
    own_acts = {header.instrument.text for header in headers if not is_packaged(header.instrument.at.file)}
    return KnowledgeBase(
        vocabulary=vocabulary,
        instruments=instruments,
        summaries={name: summary_of(instrument, instruments, vocabulary) for name, instrument in instruments.items()},
        own=own_instruments(instruments, own_acts),
        edges=edges,
        records=records,
        example_base=_example_base(shared),
        digest=digest,
        checked_to=checked_to,
        sources=sources,
        registers=registers,
        warnings=diagnostics.warnings(),
    )


def _place_index(files: list[list[Statement]], vocabulary: Vocabulary, diagnostics: Diagnostics) -> PlaceIndex:
    statements, atlas = [statement for file in files for statement in file], Atlas(vocabulary)
    index = PlaceIndex(vocabulary, lambda place, day: atlas.places([place], (), day), diagnostics)
    if vocabulary.families or any(isinstance(statement, AtPlace) for statement in statements):
        rules = (rule for text in statements if isinstance(text, st.ProvisionText) for rule in text.rules)
        terms = {rule.effect.target.name for rule in rules if rule.effect.defines}
        index.declare((use for use in statements if isinstance(use, AtPlace)), terms)
    return index


def _check_plot(plot: Plot, instrument: Instrument, diagnostics: Diagnostics) -> None:
    target = st.value_target(plot.figure.text)
    givers = {bound.provision.id for version in instrument.versions for bound in version.logic.rules.get(target, ())}
    for curve in plot.curves:
        diagnostics.require(curve.provision, f"provision that gives {target.name}", givers)


def _example_base(statements: list[Statement]) -> tuple[Word, ...]:
    return tuple(word for base in statements if isinstance(base, st.ExampleBase) for word in base.given)


def _acts(
    files: list[list[Statement]], sources: dict[str, str], vocabulary: Vocabulary, diagnostics: Diagnostics
) -> tuple[dict[str, Act], list[Statement]]:
    """The statements of each instrument and amendment, and those of files that belong to none."""
    acts: dict[str, Act] = {}
    shared = []
    for statements in files:
        headers = [statement for statement in statements if isinstance(statement, st.Header)]
        for header in headers[1:]:
            diagnostics.add(header.instrument.at, "A file belongs to one instrument or amendment.")
        if not headers:
            shared += statements
            for statement in statements:
                if isinstance(statement, st.ProvisionText):
                    advice = "Begin this file with 'instrument ID' or 'amendment ID amends ID'."
                    diagnostics.add(statement.id.at, advice)
        elif act := acts.get(headers[0].instrument.text) or _new_act(headers[0], sources, vocabulary, diagnostics):
            own, first = headers[0], act.header
            if (own.amends and own.amends.text) != (first.amends and first.amends.text):
                diagnostics.add(own.instrument.at, f"This heading differs from the one at {first.instrument.at}.")
            acts.setdefault(act.id, act).statements += statements
    return acts, shared


def _new_act(
    header: st.Header, sources: dict[str, str], vocabulary: Vocabulary, diagnostics: Diagnostics
) -> Act | None:
    name = header.instrument
    records = [file for file in sources if file.endswith(".toml")]
    found = [file for file in records if PurePath(file).stem == name.text]
    if len(found) > 1:
        diagnostics.add(name.at, f"'{name.text}' has more than one record: {', '.join(found)}.")
    if not found:
        diagnostics.unknown(Word(name.text + ".toml", name.at), "record", [PurePath(file).name for file in records])
        return None
    file, text = found[0], sources[found[0]]
    record = read_record(file, text, diagnostics)
    if record is None:
        return None
    if not header.amends and not (record.version and record.checked_to):
        diagnostics.add(key_position(file, text, "title"), "An instrument's record needs 'version' and 'checked_to'.")
    at = key_position(file, text, "applies_early_under")
    for reading, value in record.applies_early_under.items():
        if diagnostics.require(Word(reading, at), "reading", vocabulary.readings):
            diagnostics.require(Word(value, at), f"value of {reading}", vocabulary.readings[reading].values)
    return Act(header, record, Word(record.jurisdiction, key_position(file, text, "jurisdiction")))


def _consolidate(acts: dict[str, Act], index: PlaceIndex, diagnostics: Diagnostics) -> dict[str, Instrument]:
    amendments: dict[str, list[Act]] = {act.id: [] for act in acts.values() if not act.header.amends}
    lends_to: nx.DiGraph[str] = nx.DiGraph()
    lends_to.add_nodes_from(amendments)
    for act in acts.values():
        amended = act.header.amends or act.header.instrument
        if not diagnostics.require(amended, "instrument", amendments):
            continue
        if act.header.amends:
            amendments[amended.text].append(act)
        for lender, _ in act.lenders():
            if lender.text not in amendments:
                continue  # the consolidator reports an unknown lender
            if nx.has_path(lends_to, amended.text, lender.text):
                diagnostics.add(lender.at, f"'{lender.text}' and '{amended.text}' borrow from each other.")
            else:
                lends_to.add_edge(lender.text, amended.text)
    consolidator = Consolidator(index, diagnostics)
    for generation in nx.topological_generations(lends_to):
        for identifier in sorted(generation):
            consolidator.consolidate(acts[identifier], amendments[identifier])
    # Law that belongs to no one country comes first.
    ordered = sorted(consolidator.instruments.values(), key=lambda held: (held.record.jurisdiction, held.id))
    return {instrument.id: instrument for instrument in ordered}


def _check_provisions(
    consolidated: ConsolidatedText, instruments: dict[str, Instrument], diagnostics: Diagnostics
) -> None:
    for provision in consolidated.provisions.values():
        if not provision.summary:
            diagnostics.add(provision.at, "A provision needs a summary.")
        if not provision.treatment:
            ways = "a rule, 'encoded in', 'explains', 'no effect because' or 'text not held'"
            diagnostics.add(provision.at, f"Say how '{provision.id}' is treated: {ways}.")
        if provision.author != consolidated.made_by:
            continue  # a later amendment may have repealed what it refers to
        for word in provision.explains + provision.encoded_in:
            diagnostics.require(word, "provision", consolidated.provisions)
        for act, original in provision.transposes:
            if diagnostics.require(act, "instrument", instruments):
                diagnostics.require(original, f"provision of {act.text}", instruments[act.text].provision_ids)
