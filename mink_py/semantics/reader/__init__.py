"""From `.mink` files to statements."""
