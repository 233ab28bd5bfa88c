"""Runs an audit of the law, and then has it worded and laid out."""
