"""The parts from which the worked steps of beams, frames and trusses are put together."""
