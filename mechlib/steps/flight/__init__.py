"""Worked steps for airworthiness and airframe loads."""
