"""Files and typed text to facts."""
