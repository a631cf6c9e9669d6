"""λ-terms: read, print, reduce."""
