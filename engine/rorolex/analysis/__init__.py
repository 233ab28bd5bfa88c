"""Case splitting, and all that is built on it."""
