"""Turns the parse tree of a statement into its syntax tree."""

import re
from dataclasses import replace
from typing import Any, cast

from lark import Token, Tree

from rorolex.common.formats import printable
from rorolex.language import kinds
from rorolex.language import statements as st
from rorolex.language import vocabulary as vo
from rorolex.language.diagnostics import Word
from rorolex.language.expression_builder import Children, ExpressionBuilder
from rorolex.language.expressions import Name


def _text(token: str | None) -> str:
    return " ".join(printable(token[1:-1]).split()) if token else ""


class StatementBuilder(ExpressionBuilder):
    def optional_word(self, token: Token | None) -> Word | None:
        return self.word(token) if token else None

    def quoted_word(self, token: Token) -> Word:
        return Word(_text(token), self.at(token))

    def template(self, token: Token) -> st.Template:
        parts = re.split(r"\{(\w+)\}", _text(token))
        return tuple(Name(self.at(token), part) if index % 2 else part for index, part in enumerate(parts))

    def texts(self, tokens: Children) -> tuple[str, ...]:
        return tuple(map(_text, tokens))

    def header(self, children: Children) -> st.Header:
        return st.Header(self.word(children[0]), self.word(children[1]) if children[1:] else None)

    # ---- Vocabulary

    def measure(self, children: Children) -> kinds.Measure:
        name, written_unit = children
        self.diagnostics.require(self.word(name), "type", kinds.KINDS)
        kind = kinds.KINDS.get(name, kinds.TEXT)
        unit = kinds.plural_unit(str(written_unit)) if written_unit else kind.unit
        if written_unit and kinds.UNITS[unit][0] != kind:
            self.diagnostics.add(self.at(written_unit), f"'{unit}' is not a unit for {kind.described}.")
        return kinds.Measure(kind, unit)

    def fact(self, children: Children) -> vo.Fact:
        name, label, measure, *clauses = children
        fact = vo.Fact(self.word(name), _text(label), measure)
        for clause in clauses:
            first = clause.children[0] if clause.children else None
            match clause.data:
                case "asks":
                    fact.question = _text(first)
                case "whether":
                    fact.whether, fact.of_all = _text(first), _text(clause.children[-1])
                case "found_in":
                    fact.found_in = _text(first)
                case "usual":
                    fact.is_usual = True
                case "other_values":
                    fact.takes_others = True
                case "reads":
                    fact.reads = tuple(_text(token) for token in clause.children if token)
                case "bounds":
                    fact.bounds = tuple(clause.children)
                case "aliases" | "first_port" | "other_ports" | "last_port" | "port_countries":
                    setattr(fact, clause.data, getattr(fact, clause.data) + first)
                case "typically":
                    fact.typical = first
                case "choice":
                    fact.choices[str(first)] = _text(clause.children[1])
                    fact.spellings[str(first)] = clause.children[2] or ()
                case "presumed":
                    fact.presumed, fact.presumption = self.optional_word(first), _text(clause.children[1])
                case "stands_for":
                    fact.stands_for = first
                case "postpones":
                    fact.postpones_day = True
        return fact

    def family(self, children: Children) -> vo.Family:
        name, preposition, *described, usual, grounds = children
        template = self.fact([name, *described])
        return vo.Family(template, preposition.text, self.word(usual), _text(grounds))

    def parameter(self, children: Children) -> vo.Parameter:
        return vo.Parameter(self.word(children[0]), _text(children[1]))

    def choice_check(self, children: Children) -> vo.ChoiceCheck:
        standards, fact, finding, text = children
        return vo.ChoiceCheck(standards, self.word(fact), self.word(finding), self.template(text))

    def headings(self, children: Children) -> vo.FurtherHeadings:
        facts, *clauses = children
        texts: dict[str, tuple[str, ...]] = {}
        for clause in clauses:
            texts[str(clause.data)] = texts.get(clause.data, ()) + clause.children[0]
        return vo.FurtherHeadings(facts, **texts)

    def figure(self, children: Children) -> vo.Figure:
        name, label, measure, stricter = children
        direction = {"higher": 1, "lower": -1}[stricter.children[0]] if stricter else 0
        return vo.Figure(self.word(name), _text(label), measure, direction)

    def standard(self, children: Children) -> vo.Standard:
        name, label, equivalent, meaning, includes, test, unless = children
        described = self.word(name), _text(label), self.optional_word(equivalent), _text(meaning)
        return vo.Standard(*described, includes or (), _text(test), _text(unless))

    def role(self, children: Children) -> vo.Role:
        name, label, fact, bearers = children
        return vo.Role(self.word(name), _text(label), str(fact or ""), bearers)

    def reading(self, children: Children) -> vo.Reading:
        name, question, *pairs, grounds = children
        values = {str(value): _text(label) for value, label in zip(pairs[::2], pairs[1::2], strict=True)}
        return vo.Reading(self.word(name), _text(question), values, _text(grounds))

    def topic(self, children: Children) -> vo.Topic:
        return vo.Topic(self.word(children[0]), _text(children[1]), children[2] or ())

    def synonyms(self, children: Children) -> vo.Synonyms:
        return vo.Synonyms(_text(children[0]), children[1])

    def reserved(self, children: Children) -> vo.Reserved:
        return vo.Reserved(children[0])

    def inference(self, children: Children) -> vo.Inference:
        conclusion, stated, condition, on, grounds = children
        return vo.Inference(conclusion, self.word(stated), condition, self.optional_word(on), _text(grounds))

    def ordinal(self, token: Token | None, otherwise: int) -> int:
        return self.day_of(token).toordinal() if token else otherwise

    def membership(self, children: Children) -> vo.Membership:
        members, excepted, first, last, unconfirmed, because = children
        first, last = self.ordinal(first, vo.FIRST_DAY), self.ordinal(last, vo.LAST_DAY)
        return vo.Membership(members, excepted or (), first, last, bool(unconfirmed), _text(because))

    def places(self, children: Children) -> vo.PlaceSet:
        return vo.PlaceSet(self.word(children[0]), _text(children[1]), tuple(children[2:]))

    def territory(self, children: Children) -> vo.Territory:
        return vo.Territory(children[0], self.word(children[1]), self.ordinal(children[2], vo.FIRST_DAY))

    def home_waters(self, children: Children) -> vo.HomeWaters:
        first, second, reading, value = self.names(children)
        return vo.HomeWaters((first, second), reading, value)

    def national_law(self, children: Children) -> vo.NationalLaw:
        return vo.NationalLaw(children[0])

    def relation(self, children: Children) -> vo.Relation:
        return vo.Relation(self.word(children[0]), children[1], self.word(children[2]))

    def presumption(self, children: Children) -> vo.Presumption:
        return vo.Presumption(self.word(children[0]), children[1], _text(children[2]))

    def caution(self, children: Children) -> vo.Caution:
        name, text, condition, effect = children
        if effect is None or effect.data == "bars":
            return vo.Caution(self.word(name), _text(text), condition, effect is not None)
        state, address = effect.children
        return vo.Caution(self.word(name), _text(text), condition, False, self.word(state), _text(address))

    def curve(self, children: Children) -> vo.Curve:
        return vo.Curve(_text(children[0]), self.word(children[1]), children[2] or ())

    def plot(self, children: Children) -> vo.Plot:
        figure, instrument, fact = self.names(children[:3])
        return vo.Plot(figure, instrument, fact, (children[3], children[4]), tuple(children[5:]))

    # ---- Provisions

    def provision(self, children: Children) -> st.ProvisionText:
        action, identifier, summary, *clauses = children
        provision = st.ProvisionText(action.text, self.word(identifier), _text(summary))
        topic = None
        for clause in clauses:
            if isinstance(clause, list):
                provision.rules += [rule if rule.effect.defines else replace(rule, topic=topic) for rule in clause]
            elif isinstance(clause, st.Example):
                provision.examples.append(clause)
            elif isinstance(clause, st.Follows):
                provision.follows.append(clause)
            elif clause.data == "rule_topic":
                topic = self.word(clause.children[0])
            else:
                self.annotate(provision, clause)
        return provision

    def annotate(self, provision: st.ProvisionText, clause: Tree[Any]) -> None:
        parts: Children = clause.children
        match clause.data:
            case "cited_as" | "no_effect" | "not_held":
                setattr(provision, clause.data, _text(parts[0]))
            case "explains" | "encoded_in":
                setattr(provision, clause.data, getattr(provision, clause.data) + parts[0])
            case "transposes":
                provision.transposes += [(self.word(parts[1]), original) for original in parts[0]]
            case "incorporates":
                provision.incorporates = st.Borrowing(self.word(parts[0]), parts[1], parts[2] or ())
            case "as_it_stood":
                provision.as_it_stood = st.Borrowing(self.optional_word(parts[2]), self.quoted_word(parts[1]), parts[0])
            case "accepts":
                provision.accepts.append(st.Acceptance(parts[0], parts[1]))
            case "penalty":
                provision.penalties.append(st.PenaltyClause(*self.texts(parts)))
            case "witness":
                provision.witnesses.append(st.Witness(tuple(parts[:-1]), _text(parts[-1])))

    def repeal(self, children: Children) -> st.Repeal:
        return st.Repeal(children[1], bool(children[0]))

    def renumbering(self, children: Children) -> st.Renumbering:
        return st.Renumbering(children[1], self.word(children[2]), bool(children[0]))

    def reuse(self, children: Children) -> st.Reuse:
        return st.Reuse(self.word(children[0]), children[1], tuple(children[2:-1]), children[-1])

    def version(self, children: Children) -> Word:
        token = children[0]
        return Word(st.AS_AMENDED, self.at(token)) if token.type == "AMENDED" else self.quoted_word(token)

    def following(self, children: Children) -> st.Following:
        return st.Following(self.word(children[0]), children[1], children[2])

    def follows(self, children: Children) -> st.Follows:
        provisions, instrument, version, *clauses = children
        parent_act = st.Following(self.word(instrument), version) if instrument else None
        despite = tuple(word for clause in clauses if clause.data == "exception" for word in clause.children[0])
        return st.Follows(provisions, parent_act, self.swaps(clauses), despite)

    def swaps(self, clauses: Children) -> tuple[st.StatedDifference, ...]:
        return tuple(stated for clause in clauses for stated in self.differences(clause.data, clause.children))

    def differences(self, clause: str, parts: Children) -> list[st.StatedDifference]:
        new, old = parts[0], parts[-1]
        kind = cast(st.DifferenceClause, str(clause).removeprefix("swap_"))
        match kind:
            case "expression":
                return [st.StatedDifference(kind, old.at, old, new)]
            case "comparator" | "force":
                return [st.StatedDifference(kind, old.at, old.text, new.text)]
            case "text" | "role":
                return [st.StatedDifference(kind, self.at(old), _text(old), _text(new))]
            case "without":
                return [st.StatedDifference(kind, old.at, old)]
            case "only_if":
                return [st.StatedDifference(kind, new.at, new=new)]
            case "keeping" | "omitting" | "ignoring":
                return [st.StatedDifference(kind, word.at, word.text) for word in old]
        return []

    def definition(self, children: Children) -> list[st.Rule]:
        name, label, reads, formula = children
        target, text = st.value_target(str(name)), self.template(reads) if reads else ()
        return [st.Rule(st.Effect(target, self.at(name), formula=formula, text=text, defines=_text(label)))]

    def rule(self, children: Children) -> list[st.Rule]:
        condition, *effects, despite = children
        return [st.Rule(effect, next(iter(condition.children), None), despite or ()) for effect in effects]

    def effect(self, kind: st.TargetKind, name: Token, **parts: Any) -> st.Effect:
        return st.Effect(st.Target(kind, str(name)), self.at(name), **parts)

    def applies(self, children: Children) -> st.Effect:
        return st.Effect(st.SCOPE, self.at(children[0]))

    def does_not_apply(self, children: Children) -> st.Effect:
        return st.Effect(st.SCOPE, self.at(children[0]), holds=False)

    def standard_is(self, children: Children) -> st.Effect:
        return st.Effect(st.STANDARD, children[0][0].at, options=children[0])

    def standard_should_be(self, children: Children) -> st.Effect:
        return replace(self.standard_is(children), force="should")

    def no_standard(self, children: Children) -> st.Effect:
        return st.Effect(st.STANDARD, self.at(children[0]))

    def value_is(self, children: Children) -> st.Effect:
        return self.effect(st.TargetKind.VALUE, children[0], formula=children[1])

    def duty(self, children: Children) -> st.Effect:
        name, who, role, verb, what, due, service = children
        duty = self.effect(
            st.TargetKind.DUTY, name, formula=due, text=self.template(what), before_service=bool(service)
        )
        return replace(duty, who=_text(who), force=st.FORCES[verb.text], role=_text(role))

    def no_duty(self, children: Children) -> st.Effect:
        return self.effect(st.TargetKind.DUTY, children[0], holds=False)

    def message(self, children: Children) -> st.Effect:
        kind, name, text, confirm = children
        return self.effect(st.TargetKind(kind.text), name, text=self.template(text), to_confirm=bool(confirm))

    def text_not_held(self, children: Children) -> st.Effect:
        name, text = children
        return self.effect(st.TargetKind.UNHELD, name, text=self.template(text))

    def check(self, children: Children) -> st.Effect:
        name, text, test = children
        return self.effect(st.TargetKind.CHECK, name, formula=test, text=self.template(text))

    def example_base(self, children: Children) -> st.ExampleBase:
        return st.ExampleBase(children[0])

    def example(self, children: Children) -> st.Example:
        title, on, *readings, given, expected = children
        chosen = {str(reading.children[0]): str(reading.children[1]) for reading in readings}
        return st.Example(_text(title), self.at(title), self.day_of(on) if on else None, chosen, given or (), expected)
