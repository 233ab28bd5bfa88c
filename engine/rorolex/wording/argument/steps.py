"""The steps of the argument, in the law's order. Each gives the rule, then the fact, then what follows."""

from collections.abc import Iterable, Iterator

from rorolex.common.countries import the_country
from rorolex.common.formats import capitalised, in_sentence, long_date
from rorolex.corpus.model import Provision
from rorolex.language import expressions as ex
from rorolex.language.statements import STANDARD
from rorolex.results.assessment import Assessment
from rorolex.results.outcomes import Status
from rorolex.results.reasons import Incorporation, Overridden, Premise, Reason, Tested
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument import actions, open_points
from rorolex.wording.argument.conclusion import findings, opening, together, verdict_lines
from rorolex.wording.argument.parts import Step, Tense, deciding_provisions, full_name, sentence, tense_of
from rorolex.wording.citations import Line, ListItem, cite_in, cited
from rorolex.wording.conclusions import departure_line, strictest_text
from rorolex.wording.expressions import english_of
from rorolex.wording.questions import standards_named
from rorolex.wording.reasons import premise_text


def argument(asked: Assessment) -> list[Step]:
    """For a ship that has not yet started, it is the argument for its first day."""
    assessment, tense = asked.in_service, tense_of(asked)
    if assessment.lacking_route:
        return []
    steps = [*reasoning(assessment, tense), *consequences(asked), *open_points.steps(assessment)]
    return [step for step in steps if any(step.every_line())]


def conclusion_step(asked: Assessment) -> Iterator[Step]:
    """The conclusion across all the laws, with the questions that would settle what is open."""
    assessment, tense = asked.in_service, tense_of(asked)
    if not assessment.lacking_route:
        lines = [opening(assessment, tense), *verdict_lines(assessment.shown[0], tense), *together(assessment, tense)]
        wrong = (ListItem(line, "finding") for line in findings(assessment))
        yield Step("Conclusion", lines, [*open_points.questions(assessment, tense), *wrong])


def reasoning(assessment: Assessment, tense: Tense) -> Iterator[Step]:
    lead, *others = assessment.shown
    said: set[Premise] = set()
    yield Step("Which law", [*_version(lead, tense), *laws_repeating_parent(assessment, tense)])
    yield Step("Scope", list(_scope(lead, tense, said)))
    if lead.status.may_reach:
        yield from _terms(lead, said)
        yield Step(
            "The standard",
            list(_standard(lead, tense, said)),
            [*meanings(lead, lead), *map(ListItem, provisions_ruled_out(lead, tense, said))],
        )
    explained = set(meanings(lead, lead))
    for other in others:
        if lines := list(_other_law(other, assessment, tense, said)):
            new = [meaning for meaning in meanings(other, lead) if meaning not in explained]
            explained.update(new)
            yield Step(capitalised(_heading(other)), lines, new)


def _heading(result: Result) -> str:
    state = result.instrument.record.jurisdiction
    if not state:
        return full_name(result)
    # A text that does not govern on the day would be a misleading name for what does.
    return result.instrument.name_in_sentence if result.consolidated else f"the law of {the_country(state)}"


def consequences(asked: Assessment) -> Iterator[Step]:
    assessment = asked.in_service
    yield Step("Figures", points=list(map(ListItem, figures(assessment, with_working=True))))
    yield actions.actions(asked)
    yield Step("Breach", points=list(actions.penalties(assessment, tense_of(asked))))


def _version(result: Result, tense: Tense) -> Iterator[Line]:
    version, title = result.consolidated, result.instrument.record.short_title
    if version is None:
        yield Line(f"{title}: {in_sentence(vd.verdict_text(result))}")
        return
    record = version.record
    start = long_date(record.governs_from)
    if result.day < record.governs_from.toordinal():
        start = f"its entry into force on {long_date(record.in_force)}, on the reading chosen"
    yield Line(f"The governing text {tense.is_} {full_name(result)}, with effect from {start}.")
    for reason in result.reasons:
        if isinstance(reason.premise, Incorporation):
            source, in_part = reason.premise
            lent = result.law.instruments[source.instrument].title_of(source)
            text = f"It {'takes over some provisions of' if in_part else 'gives binding force to'} {lent}."
            yield sentence(text, result, reason.provisions, named=True)
    if record.short_title != title:
        yield Line(f"This version results from {record.short_title}.")


def laws_repeating_parent(assessment: Assessment, tense: Tense) -> Iterator[Line]:
    """The national laws that give the ship their parent act's verdict."""
    again = ""
    for result in assessment.shown[1:]:
        if not (result.repeats_parent and result.parent):
            continue
        name, provisions = result.instrument.name_in_sentence, deciding_provisions(result)
        if incorporating := [reason for reason in result.reasons if isinstance(reason.premise, Incorporation)]:
            text = f"{capitalised(result.parent.instrument.name_in_sentence)} {tense.is_} made binding by {name}"
            text, provisions = (
                text + ("" if result.departures else ", with the same result"),
                list(incorporating[0].provisions),
            )
        elif result.requirement and any(departure.own and departure.own.is_figure for departure in result.departures):
            text = f"A like standard {tense.is_} set by {name}, but one of its figures differs"
        elif result.requirement:
            text, again = f"The same standard {tense.is_} {again}set by {name}", "also "
        else:
            text = f"The same {'gap' if result.outcome else 'question'} arises under {name}"
        yield sentence(text + ".", result, provisions)


def facts(reasons: Iterable[Reason], result: Result, said: set[Premise]) -> Iterator[Line]:
    """What is presumed is listed apart, and what is open is asked, so neither is argued from."""
    presuming = {reason.provisions[:1] for reason in result.reasons if reason.presumed}
    texts = set()
    for reason in reasons:
        if reason.presumed or reason.met is None or reason.premise in said or isinstance(reason.premise, Incorporation):
            continue
        said.add(reason.premise)
        # A provision on the standard is cited with its rule, and not again for each of its conditions.
        provisions = [provision for provision in reason.provisions[:1] if not _sets_standard(provision)]
        # A term is only taken to hold where a part of its definition is presumed.
        rests_on_presumption = reason.settles and reason.settles[1] and reason.provisions[:1] in presuming
        text = premise_text(reason, result, verb="is taken to be" if rests_on_presumption else "is")
        if text not in texts:  # Two tests of one fact may come to the same words.
            texts.add(text)
            yield sentence(capitalised(text) + ".", result, provisions)


def _sets_standard(provision: Provision) -> bool:
    return any(rule.effect.target == STANDARD for rule in provision.rules)


def _rules(provisions: Iterable[Provision], result: Result) -> list[Line]:
    return [sentence(provision.summary, result, [provision]) for provision in dict.fromkeys(provisions)]


def _scope(result: Result, tense: Tense, said: set[Premise]) -> Iterator[Line]:
    if result.consolidated is None:
        return
    if result.barred_by or not result.text_held:
        yield sentence(vd.verdict_text(result), result, result.provisions)
        return
    yield from _rules(result.scope_provisions, result)
    yield from facts((reason for reason in result.reasons if not reason.for_standard), result, said)
    name = "this law" if result.instrument.record.jurisdiction else result.instrument.name_in_sentence
    has_presumed = any(reason.presumed for reason in result.reasons)
    if result.status is Status.NOT_APPLICABLE:
        yield Line(f"So {name} {tense.does} not apply.")
    elif result.status is Status.SCOPE_OPEN:
        yield Line(f"Whether {name} {tense.applies} turns on the question above.")
    else:
        yield Line(f"So{', on the presumptions listed,' if has_presumed else ''} {name} {tense.applies}.")


def _for_standard(result: Result) -> list[Reason]:
    """A condition that stands in a provision which is ruled out is given with that provision."""
    ruled_out = {provision for provision, _ in result.ruled_out}.difference(deciding_provisions(result))
    return [reason for reason in result.reasons if reason.for_standard and ruled_out.isdisjoint(reason.provisions[:1])]


def _terms(result: Result, said: set[Premise]) -> Iterator[Step]:
    """Each defined term on which the standard turns, with its definition."""
    assert result.consolidated
    english, lines = english_of(result.consolidated, result.law.vocabulary), []
    version, order = result.consolidated, result.consolidated.order_of_steps
    settling = (reason for reason in _for_standard(result) if reason.settles and not reason.presumed)
    defining = [reason for reason in settling if not any(map(_sets_standard, reason.provisions))]
    # The graph of the law puts each definition after those that it uses.
    for reason in sorted(defining, key=lambda reason: order.index(version.node(reason.provisions[-1]))):
        if reason.premise in said:
            continue
        home, node = reason.provisions[0], reason.premise.node if isinstance(reason.premise, Tested) else None
        effects = (rule.effect for rule in home.rules if rule.effect.defines and rule.effect.formula is node)
        effect, text = next(effects, None), premise_text(reason, result)
        if effect and node:
            lines.append(sentence(f"A ship is {effect.defines} if {english.sentence(node)}.", result, [home]))
            # The definition has just given the limit, so the fact alone will do.
            text = premise_text(reason, result, bare=True)
        else:
            lines += _rules([home], result)
        said.add(reason.premise)
        lines += [*_rules(reason.provisions[1:], result), Line(capitalised(text) + ".")]
    yield Step("Defined terms", lines)


def _standard(result: Result, tense: Tense, said: set[Premise]) -> Iterator[Line]:
    deciding = deciding_provisions(result)
    is_known = len([outcome for outcome in result.outcomes if outcome.reaches_ship]) == 1
    yield from _rules((provision for provision in deciding if provision not in result.scope_provisions), result)
    yield from facts(_for_standard(result), result, said)
    if result.status.is_open and is_known:
        outcome = next(outcome for outcome in result.outcomes if outcome.reaches_ship)
        clause = vd.outcome_clause(outcome, result.law.vocabulary, result.standard, tense.must, tense.may)
        yield Line(f"So, if it {tense.is_} within scope, {clause}.")
    elif result.status.is_open:
        if_any = "" if all(outcome.requirement for outcome in result.outcomes) else ", if any,"
        needed = vd.fact_labels(result.missing, result.law.vocabulary)
        subject = f"Which of these provisions governs{if_any}" if len(set(deciding)) > 1 else "Whether it governs"
        yield Line(f"{subject} turns on {needed}.")
    elif result.status is Status.GAP:
        yield Line("No provision sets a standard for such a ship.")
    else:
        first, *rest = verdict_lines(result, tense)
        if result.outcome:
            yield Line(f"So {first.text[:1].lower()}{first.text[1:]}")
        else:
            yield first._replace(
                text=f"Whichever of these provisions decides, {first.text[:1].lower()}{first.text[1:]}"
            )
        yield from rest


def provisions_ruled_out(result: Result, tense: Tense, said: set[Premise]) -> Iterator[Line]:
    """Each other provision on the standard once, by the condition that fails. Its first rule is its main one."""
    failures: dict[Provision, list[Reason]] = {}
    for provision, reasons in result.ruled_out:
        failures.setdefault(provision, []).extend([reason for reason in reasons if reason.for_standard][-1:])
    by_reason: dict[str, list[Provision]] = {}
    for provision, failed in failures.items():
        if failed and not failed[0].presumed:
            # A further rule of the provision counts where a fact that was given is what shuts the ship out of it.
            further = (reason for reason in failed[1:] if reason.settles and isinstance(reason.premise, Tested))
            stated = [failed[0], *(reason for reason in further if not reason.presumed)]
            why = ", and ".join(dict.fromkeys(_why_not(reason, result, said) for reason in stated))
            by_reason.setdefault(why, []).append(provision)
    for why, provisions in by_reason.items():
        verb = "do" if provisions[1:] and tense.does == "does" else tense.does
        text = f"{cited(cite_in(result, provisions), in_prose=True)} {verb} not apply, since {why}."
        yield Line(text, (), result.instrument.id, tuple(provisions))


def _why_not(reason: Reason, result: Result, said: set[Premise]) -> str:
    """A fact that has been stated already is not stated again."""
    assert result.consolidated
    premise = reason.premise
    if isinstance(premise, Overridden):
        return f"the ship comes under {premise.by.citation} instead"
    if reason.settles:
        term, holds = reason.settles
        fact = "" if premise in said else f" ({premise_text(reason, result, with_term=False)})"
        return f"the ship is {'' if holds else 'not '}{result.consolidated.logic.terms[term]}{fact}"
    if isinstance(premise, Tested) and isinstance(premise.node, ex.Compare) and premise in said:
        return english_of(result.consolidated, result.law.vocabulary).sentence(premise.node, bool(premise.holds))
    return premise_text(reason, result)


def meanings(result: Result, lead: Result) -> Iterator[ListItem]:
    """What each standard that this law is the first to name asks for, with the figures that it alone sets."""
    vocabulary = result.law.vocabulary
    new = set(standards_named(result))
    if result is not lead:
        given = {vocabulary.standards[name].meaning for name in standards_named(lead)}
        new = (
            set()
            if result.repeats_parent
            else {name for name in new if vocabulary.standards[name].meaning not in given}
        )
    for name, standard in vocabulary.standards.items():
        if name in new and standard.meaning:
            yield ListItem(Line(f"{standard.label}: {standard.meaning}."))


def _other_law(result: Result, assessment: Assessment, tense: Tense, said: set[Premise]) -> Iterator[Line]:
    """A national law is argued only where it differs from its parent act."""
    if result.repeats_parent:
        yield from departures(result)
        return
    if result.status.is_open:
        yield from facts((reason for reason in result.reasons if not reason.for_standard), result, said)
        if result.status.in_scope:
            yield Line(f"This law {tense.applies} too.")
        if result in open_points.asking(assessment):
            subject = "The standard" if result.status.in_scope else f"Whether this law {tense.applies}"
            yield sentence(f"{subject} turns on the separate question above.", result, deciding_provisions(result))
        else:
            yield from open_points.by_reply(result, assessment.shown[0], tense)
    elif result.status.may_reach:
        yield from _rules(deciding_provisions(result) if result.outcome else (), result)
        yield from facts(result.reasons, result, said)
        first, *dates = verdict_lines(result, tense)
        yield first._replace(text=f"So {in_sentence(first.text)}", citations=() if result.outcome else first.citations)
        yield from dates
    else:
        yield from without_verdict(result, tense)
    yield from departures(result)


def departures(result: Result) -> Iterator[Line]:
    """A provision of the parent act that has no match is named once. That the ship is outside has been said."""
    unmatched = set()
    for departure in result.departures:
        if departure.parents and not departure.own:
            if departure.parents.provisions in unmatched:
                continue
            unmatched.add(departure.parents.provisions)
        if result.status.may_reach or not departure.is_of_verdict:
            yield departure_line(departure, result)


def without_verdict(result: Result, tense: Tense) -> Iterator[Line]:
    """A later law that does not reach the ship, or is not held, in a sentence or two."""
    for line in verdict_lines(result, tense):
        if result.status is Status.NOT_APPLICABLE and not result.barred_by:
            is_unread = any(provision.treatment == "not_held" for provision in line.provisions)
            verb = "is taken not to apply" if is_unread else f"{tense.does} not apply"
            line = line._replace(text=f"This law {verb}, since {vd.exclusion(result)}.")
        elif result.status is Status.NOT_IN_FORCE:
            yield Line(f"This law {tense.does} not apply on the day asked about.")
        yield line
    if not result.text_held:
        yield Line("The ship is therefore not assessed under this head.")
    for text, source, message in open_points.messages([result]):
        if message and not message.effect.to_confirm:
            yield sentence(text, source, message.provisions)


def figures(assessment: Assessment, *, with_working: bool = False) -> Iterator[Line]:
    for strictest in assessment.figures:
        result, text = strictest.result, strictest_text(strictest, with_working=with_working) + "."
        yield sentence(text, result, strictest.figure.provisions, named=result is not assessment.shown[0])
