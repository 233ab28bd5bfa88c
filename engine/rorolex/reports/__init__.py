"""Answers as text, documents and pages."""
