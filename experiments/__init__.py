"""A paper's experiment on phrase-structure trees, which `mink evaluate adjoining` runs."""
