"""Instruments and their amendments, consolidated into versions."""
