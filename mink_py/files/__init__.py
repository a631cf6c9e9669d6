"""Bytes on a disk: decoding, atomic writing, and the versioned envelope of what Mink stores."""
