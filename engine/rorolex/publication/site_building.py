"""Builds the site with MkDocs, from the generated pages and the manual."""

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from markupsafe import Markup
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page as MkDocsPage

from rorolex.common.atomic import replacing_folder
from rorolex.common.formats import long_date, shortened
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError
from rorolex.publication.editions import site_editions
from rorolex.publication.site import render
from rorolex.reports.pages import TEMPLATES, shared_style
from rorolex.reports.site import manual, search
from rorolex.reports.site.assets import assets
from rorolex.reports.site.library import SitePage, framed, pages_of
from rorolex.sources.store import links
from rorolex.wording.ships import DISCLAIMER

MARKER = ".rorolex-site"
Progress = Callable[[SitePage], None]


def build_site(law: KnowledgeBase, folder: Path, progress: Progress = lambda page: None) -> Path:
    try:
        with replacing_folder(folder, MARKER) as draft, tempfile.TemporaryDirectory() as scratch:
            _build(law, Path(scratch), draft, progress)
            (draft / "editions").mkdir()
            for name, content in site_editions(law):
                (draft / name).write_bytes(content)
    except (OSError, MkDocsException) as error:
        cause = getattr(error, "strerror", None) or shortened(str(error), 200)
        raise InputError(Fault(str(folder), f"the site cannot be built: {cause}.")) from None
    return folder / "index.html"


def _build(law: KnowledgeBase, scratch: Path, site: Path, progress: Progress) -> None:
    shutil.copytree(manual.FOLDER, scratch / "docs" / "manual", copy_function=shutil.copyfile)
    config = load_config(
        str(TEMPLATES / "site" / "mkdocs.yml"),
        docs_dir=str(scratch / "docs"),
        site_dir=str(site),
        markdown_extensions=[{name: dict(settings)} for name, settings in manual.EXTENSIONS.items()],
        copyright=f"Law checked to {long_date(law.checked_to)}. {DISCLAIMER}",
    )
    config.theme.static_templates.clear()  # a site map needs the address of a server
    config.plugins["law"] = _LawPages(law, progress)
    build(config)


class _LawPages(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """The law's pages are HTML already, so each enters as an empty file and is filled once Markdown has run."""

    def __init__(self, law: KnowledgeBase, progress: Progress) -> None:
        self.law, self.links, self.progress = law, links(law), progress

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        contents: dict[str, str | bytes] = {**assets(), "assets/shared.css": shared_style()}
        contents[search.PATH] = search.search_index(self.law, self.links)
        for page in pages_of(self.law).values():
            if page.template != "manual":
                contents[page.path.removesuffix(".html") + ".md"] = ""
        for path, content in contents.items():
            files.append(File.generated(config, path, content=content))
        return files

    def on_page_content(self, html: str, /, *, page: MkDocsPage, config: MkDocsConfig, files: Files) -> str:
        ours = pages_of(self.law)[page.file.dest_uri]
        page.title = ours.full_title
        body = Markup(html) if ours.template == "manual" else render(self.law, self.links, ours)
        self.progress(ours)
        return framed(self.law, ours, body)
