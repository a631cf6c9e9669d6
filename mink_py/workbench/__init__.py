"""The workbench: a page for writing dictionaries, and HTTP and WebSocket access for other programs."""
