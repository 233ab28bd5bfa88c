"""What an example expects, as phrases such as 'provision art-1', 'no duty x' or 'height 2 m under art-2'."""

from collections.abc import Iterable
from typing import NamedTuple

from rorolex.common.formats import iso_date
from rorolex.common.fraction import Fraction
from rorolex.corpus.model import Provision
from rorolex.errors import did_you_mean
from rorolex.facts.ship import plain_number
from rorolex.facts.values.dates import read_day
from rorolex.facts.values.numbers import read_number
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.results.conclusions import Conclusion
from rorolex.results.formulas import Constant
from rorolex.results.result import Result
from rorolex.results.values import Compliance, Open

_PLAIN = ("status", "version", "provision", "standard", "force", "in_scope", "text_held")
_LISTS = ("options", "missing")
_ITEMS = {
    "duty": (TargetKind.DUTY,),
    "notice": (TargetKind.NOTICE, TargetKind.WARNING, TargetKind.GAP, TargetKind.UNHELD),
    "finding": (TargetKind.FINDING,),
    "check": (TargetKind.CHECK,),
}
MILLIONTH = Fraction(1, 1_000_000)


class Expectation(NamedTuple):
    absent: bool
    word: str
    name: str  # of the figure, duty, check or message that it is about
    wanted: str
    under: str  # the provision on which it must rest


def read_expectation(phrase: str) -> Expectation:
    claim, _, under = " ".join(phrase.split()).partition(" under ")
    word, _, wanted = claim.removeprefix("no ").partition(" ")
    name = "" if word in (*_PLAIN, *_LISTS, "because") else word
    if word in _ITEMS:
        name, _, wanted = wanted.partition(" ")
    return Expectation(claim.startswith("no "), word, name, wanted, under)


def disappointment(expected: Expectation, result: Result, conclusions: Iterable[Conclusion]) -> str | None:
    """What was found instead, or None if the expectation is met. A ValueError if it cannot be read."""
    if expected.word == "because":
        return _rests_on(expected.wanted, (source for step in result.reasons for source in step.provisions))
    kinds_meant = _ITEMS.get(expected.word, (TargetKind.VALUE,))
    named = (found for found in conclusions if found.target.name == expected.name)
    meant = next((found for found in named if found.target.kind in kinds_meant), None)
    if not expected.name:
        found = _of_verdict(expected, result)
    elif expected.word in _ITEMS:
        found = _of_item(expected, result, meant)
    else:
        found = _of_figure(expected, result, meant)
    if found or not expected.under:
        return found
    return _rests_on(expected.under, meant.provisions if meant else ())


def _of_verdict(expected: Expectation, result: Result) -> str | None:
    word, requirement = expected.word, result.requirement
    if word in _LISTS:
        options = requirement.options if requirement else ()
        listed = result.missing if word == "missing" else options
        return None if sorted(listed) == sorted(expected.wanted.split()) else f"{word}: {' '.join(listed) or 'none'}"
    found: dict[str, list[str | None]] = {
        "status": [result.published_status],
        "version": [result.version],
        "provision": [provision.id for provision in result.provisions] or [None],
        "standard": [result.standard],
        "in_scope": [{True: "yes", False: "no", None: "open"}[result.status.in_scope]],
        "text_held": ["yes" if result.text_held else "no"],
        "force": [requirement.force if requirement else None],
    }
    wanted = None if expected.absent else expected.wanted
    return None if wanted in found[word] else f"the {word} is {found[word][0]} (status {result.published_status})"


def _of_item(expected: Expectation, result: Result, item: Conclusion | None) -> str | None:
    general = {result.barred_by.name.text if result.barred_by else "", *(caveat.id for caveat in result.caveats)}
    if item is None and not (expected.word == "notice" and expected.name in general):
        return None if expected.absent else "there is none"
    if item and item.consequence is None:
        return "it is still open"
    found = iso_date(due) if item and (due := item.day) else "undated"
    if item and isinstance(item.consequence, Compliance):
        found = "unknown" if isinstance(item.consequence.met, Open) else "met" if item.consequence.met else "not_met"
    return f"there is one ({found})" if expected.absent or expected.wanted not in ("", found) else None


def _of_figure(expected: Expectation, result: Result, figure: Conclusion | None) -> str | None:
    figures = result.law.vocabulary.figures
    if expected.name not in figures:
        hint = did_you_mean(expected.name, [*_PLAIN, *_LISTS, *_ITEMS, *figures])
        raise ValueError(f"'{expected.name}' cannot be expected.{hint}")
    consequence, measure = figure.consequence if figure else None, figures[expected.name].measure
    if consequence is None:
        return None if expected.absent else "it is not given"
    if not isinstance(consequence, Constant):
        is_met = expected.wanted == ("yes" if consequence else "no")
        return None if is_met and not expected.absent else f"it is {consequence}"
    value = consequence.value
    if measure.kind == kinds.DATE:
        is_met = not expected.absent and read_day(expected.wanted).toordinal() == value
        return None if is_met else f"it is {iso_date(int(value))}"
    # A value with more than six decimals cannot always be written out, so it is met to within a millionth.
    margin: kinds.Number = MILLIONTH if value % MILLIONTH else 0
    is_met = not expected.absent and -margin <= value - read_number(expected.wanted, measure) <= margin
    return None if is_met else f"it is {plain_number(value, measure.kind)}"


def _rests_on(wanted: str, provisions: Iterable[Provision]) -> str | None:
    cited = dict.fromkeys(provision.id for provision in provisions)
    return None if wanted in cited else f"it rests on {', '.join(cited) or 'nothing'}"
