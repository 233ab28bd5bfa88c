"""A ship's facts, and reading them from typed values and ship files."""
