"""Finds the fenced blocks of the README and the manual, and runs the commands shown in them."""

import re
import shlex
import shutil

from support import EXAMPLES, ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"(?ms)^```(\w*)\n(.*?)^```$", page.read_text("utf-8"))
    return [(language, text) for language, text in found if language in languages or not languages]


def transcripts(page):
    """Each command with the output shown for it."""
    for _, text in blocks(page, "console"):
        yield from (part.partition("\n")[::2] for part in re.split(r"(?m)^\$ ", text)[1:])


def prepare(folder):
    shutil.copytree(EXAMPLES, folder / "docs" / "examples")


def output_of(command):
    program, *arguments = shlex.split(command)
    assert program == "rorolex"
    result = run(*arguments)
    assert (result.exit_code == 0) != result.output.startswith("Error: "), result.output
    return result.output


def matches(shown, output):
    """A line that is only an ellipsis stands for any lines. The width of a gap or a row of dots does not count."""

    def plain(text):
        return re.sub(r"([ .])\1+", r"\1", "".join(line.rstrip() + "\n" for line in text.splitlines()))

    pattern = "(?:.*\n)*?".join(map(re.escape, plain(shown).split("…\n")))
    return re.fullmatch(pattern, plain(output)) is not None
