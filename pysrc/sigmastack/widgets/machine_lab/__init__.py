"""The sections of the lab for any machine."""
