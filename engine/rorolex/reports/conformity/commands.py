"""An example ship as a command to paste, and as a query for the form."""

from collections.abc import Sequence
from urllib.parse import urlencode

from rorolex.common.formats import shell_word
from rorolex.facts.ship import Plain
from rorolex.results.published_law import Finding, WordedDifference
from rorolex.wording.ships import flag_of, typed


def _compact(value: Plain) -> str:
    if isinstance(value, list):
        return ("-" if isinstance(value[0], str) else ";").join(map(typed, value))
    return typed(value)


def command_for(shown: WordedDifference | Finding, rules: Sequence[str] = ()) -> str:
    words = ["rorolex", "assess", "--on", shown.on]
    for name, value in shown.ship.items():
        text = _compact(value)
        # A negative number that stood alone would be read as an option.
        words += [f"{flag_of(name)}={text}"] if text.startswith("-") else [flag_of(name), text]
    words += [word for name, value in shown.readings.items() for word in ("--reading", f"{name}={value}")]
    words += ["--topic", shown.topic] if shown.topic else []
    words += [word for folder in rules for word in ("--rules", folder)]
    return " ".join(map(shell_word, words))


def query_for(shown: WordedDifference | Finding) -> str:
    facts = {name: typed(value) for name, value in shown.ship.items()}
    readings = {f"reading.{name}": value for name, value in shown.readings.items()}
    return urlencode(facts | {"on": shown.on} | readings | ({"topic": shown.topic} if shown.topic else {}))
