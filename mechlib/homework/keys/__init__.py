"""Keys: an expected answer with all that is needed to judge a typed one. A number, a formula or a choice."""
