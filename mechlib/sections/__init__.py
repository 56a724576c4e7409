"""Cross-sections, solid and thin-walled."""
