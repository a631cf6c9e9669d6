"""Speech recognition that a dictionary set guides: `mink listen --in-domain`. It needs the `speech` extra."""
