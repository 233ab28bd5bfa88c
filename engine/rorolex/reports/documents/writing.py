"""A document as Markdown, HTML or a Word file, on A4."""

import io
import zipfile

from rorolex.reports.documents.blocks import Document
from rorolex.reports.documents.markdown import markdown

FORMATS = ("md", "html", "docx")
# Word files are written from templates because the libraries for them need lxml, which a browser's Python lacks.
_WORD_PARTS = {
    "[Content_Types].xml": "content_types.xml",
    "_rels/.rels": "package_relations.xml",
    "docProps/core.xml": "properties.xml",
    "word/_rels/document.xml.rels": "relations.xml",
    "word/document.xml": "document.xml",
    "word/footer1.xml": "footer.xml",
    "word/numbering.xml": "numbering.xml",
    "word/settings.xml": "settings.xml",
    "word/styles.xml": "styles.xml",
}


def write_document(document: Document, form: str) -> bytes:
    if form == "md":
        return markdown(document).encode()
    if form == "html":
        return _rendered("document.html", document).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name, template in _WORD_PARTS.items():
            text = _rendered(f"word/{template}", document)
            package.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _rendered(template: str, document: Document) -> str:
    from rorolex.reports.pages import environment

    return environment().get_template(template).render(document=document)
