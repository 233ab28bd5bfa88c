"""Fleet lists in the formats that offices save, read as rows of facts."""
