"""The local application and its HTTP API."""
