"""Changes the law one step at a time, to learn whether the legal cases would notice."""
