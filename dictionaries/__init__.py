"""The dictionary sets that ship with Mink, one folder each."""
