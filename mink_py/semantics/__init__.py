"""Dictionary files, conversion to λ-terms, and the verdict."""
