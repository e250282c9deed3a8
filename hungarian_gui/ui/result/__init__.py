"""The panel that presents the result."""
