"""What `mink stream` and `mink listen` share: input as it arrives, and output as it grows."""
