"""A provision's citation and its place in the instrument, both from its id."""

from typing import NamedTuple

from rorolex.common.formats import natural_order


class ProvisionName(NamedTuple):
    """'Article 6(2)' is the number '6(2)' in the series 'Article'. A name with no such number is all series."""

    series: str
    number: str = ""
    ending: str = ""  # such as the act of which it is

    def __str__(self) -> str:
        return f"{self.series} {self.number}{self.ending}" if self.number else self.series


def is_part_of(identifier: str, whole: str) -> bool:
    return identifier == whole or identifier.startswith((whole + "-", whole + "."))


def series_of(identifier: str, forms: dict[str, str]) -> str | None:
    """The longest start of the id, such as `art` or `annex-1`, that has a form of citation."""
    return max((start for start in forms if (identifier + "-").startswith(start + "-")), key=len, default=None)


def cite(identifier: str, forms: dict[str, str], in_parent_act: str = "") -> ProvisionName | None:
    """With the form "Article {}" for `art`, the id art-9-2-a is cited as Article 9(2)(a).

    A borrowed provision with no number keeps the last part of `in_parent_act`, its citation there.
    """
    series = series_of(identifier, forms)
    if series is None:
        return None
    form, (first, *rest) = forms[series], identifier[len(series) + 1 :].split("-")
    if not first:
        return ProvisionName(form.rpartition(",")[0] if "{}" in form else form)
    if first.isalpha() and "," in in_parent_act and "," in form:
        return ProvisionName(f"{form.rpartition(',')[0]},{in_parent_act.rpartition(',')[2]}")
    number = first + "".join(f"({part})" for part in rest)
    before, gap, ending = form.partition(" {}")
    if gap and first[0].isdigit() and ending[:1] in ("", " "):
        return ProvisionName(before, number, ending)
    return ProvisionName(form.replace("{}", number))


def position_in_instrument(identifier: str, forms: dict[str, str]) -> tuple[int, object]:
    series = series_of(identifier, forms)
    return list(forms).index(series) if series else len(forms), natural_order(identifier)
