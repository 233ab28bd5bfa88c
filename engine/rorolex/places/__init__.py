"""Names of countries and ports to their codes."""
