"""A Wyoming intent service, for the voice pipeline of Home Assistant."""
