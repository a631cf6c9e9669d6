"""What the author of a dictionary set does with it. These functions return data; `mink dict` prints it."""
