"""Facts and a version of the law to conclusions, with the trace of how they were reached."""
