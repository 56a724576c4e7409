"""What the drawings of beams, frames and trusses share."""
