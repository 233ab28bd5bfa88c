"""The `rorolex` command."""

import atexit
import errno
import gc
import io
import os
import signal
import sys
from importlib import import_module
from typing import Any, NoReturn

import click

from rorolex.errors import InputError, RuleError

# Each command's module is imported only when it is used.
COMMANDS = {
    "assess": "ship_commands",
    "fleet": "fleet_command",
    "facts": "ship_arguments",
    "serve": "serve_command",
    "timeline": "change_commands",
    "what-if": "change_commands",
    "diff": "analysis_commands",
    "compare": "analysis_commands",
    "verify": "analysis_commands",
    "query": "query_command",
    "show": "law_commands",
    "docs": "law_commands",
    "review": "review_commands",
    "replay": "ship_commands",
    "coverage": "law_commands",
    "sources": "source_commands",
    "check": "law_commands",
}
REFUSED = 2
SIGNALLED = 128  # a shell adds the signal's number to this
READER_LEFT = 141
# The rules are very many small objects that live to the end. Sweeping them for garbage again and again is wasted.
GARBAGE_THRESHOLDS = (1_000_000, 10, 10)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"rorolex.cli.{COMMANDS[cmd_name]}"), cmd_name.replace("-", "_"))
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            _leave(REFUSED, *(f"Error: {fault}" for fault in error.faults))
        except RuleError as error:
            _leave(REFUSED, *str(error).split("\n"))
        except KeyboardInterrupt:  # click would end these two with status 1, which means that rows were refused
            _leave(SIGNALLED + signal.SIGINT, "Stopped.")
        except BrokenPipeError as error:
            _leave_after(error)


def _leave(status: int, *lines: str) -> NoReturn:
    from rorolex.common.formats import printable

    for line in lines:
        click.echo(printable(line), err=True)
    raise SystemExit(status)


def _leave_after(error: OSError) -> NoReturn:
    # Python would try to write the rest of the output as it ends, and complain again.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if not error.filename and error.errno in (errno.EPIPE, errno.EINVAL):  # Windows reports a closed pipe as invalid
        _leave(READER_LEFT)
    _leave(REFUSED, f"Error: {error.filename or 'the output cannot be written'}: {error.strerror or error}.")


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="rorolex")
def rorolex() -> None:
    """Which stability rules bind a ro-ro passenger ship, and why.

    \b
    Examples:
      rorolex assess --flag DK --route DK-DE --passengers 1150 --persons 1200 --keel-laid 2025-03-01
      rorolex assess ship.yaml --on 2015-07-01 --explain
      rorolex fleet ships.xlsx -o audit.xlsx
      rorolex show art-6-2

    The encoding is model-written and is not legal advice.
    """


def _leave_memory_to_the_system() -> None:
    """Freeing the rules object by object would take a tenth of the time of a whole answer."""
    everything = gc.get_objects()
    everything.append(everything)
    gc.freeze()


def main() -> None:
    gc.set_threshold(*GARBAGE_THRESHOLDS)
    atexit.register(_leave_memory_to_the_system)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    if sys.platform == "win32":
        from colorama import just_fix_windows_console

        just_fix_windows_console()
    # By default these signals end Python at once, and leave drafts and temporary files behind.
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(SIGNALLED + number))
    try:
        rorolex(prog_name="rorolex", color=False if os.environ.get("NO_COLOR") else None)
    except OSError as error:
        _leave_after(error)
