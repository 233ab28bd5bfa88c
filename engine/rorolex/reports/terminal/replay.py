"""A replayed answer for a terminal."""

from rorolex.common.formats import capitalised, long_date
from rorolex.reports.terminal.screen import Screen
from rorolex.results.published import Replay


def replay_text(replay: Replay) -> str:
    screen = Screen()
    verdict, colour = ("THE SAME ANSWER", "green") if replay.same else ("THE ANSWER HAS CHANGED", "red")
    screen.banner(f"The saved answer for {long_date(replay.on)}", verdict, colour)
    if replay.saved_digest == replay.digest:
        screen.row(f"The knowledge base is unchanged ({replay.digest}).")
    else:
        screen.row(f"The knowledge base was {replay.saved_digest or 'not recorded'}, and is now {replay.digest}.")
    for identifier in dict.fromkeys(change.instrument for change in replay.changes):
        now = replay.answer.instruments.get(identifier)
        screen.heading(now.title if now else identifier)
        if now:
            screen.row(f"Today: {now.text}")
        for change in (change for change in replay.changes if change.instrument == identifier):
            screen.row(f"{capitalised(change.about)}: was {change.before}, is now {change.now}.", mark="•")
    return str(screen)
