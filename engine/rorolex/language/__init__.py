"""Text in the rule language to a checked syntax tree."""
