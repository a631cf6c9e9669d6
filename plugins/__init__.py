"""The plugins that ship with Mink, registered through entry points like any other."""
