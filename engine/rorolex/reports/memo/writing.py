"""The memo that an officer would otherwise draft: a page to sign, and the reasoning as an annex."""

from rorolex.reports.brief import Brief
from rorolex.reports.documents.blocks import Document
from rorolex.reports.documents.writing import FORMATS, write_document
from rorolex.reports.memo.annex import annex
from rorolex.reports.memo.first_page import first_page
from rorolex.results.assessment import Assessment

__all__ = ["FORMATS", "write_memo"]


def write_memo(assessment: Assessment, form: str) -> bytes:
    brief = Brief(assessment)
    return write_document(Document("Memo: stability requirements", [*first_page(brief), *annex(brief)]), form)
