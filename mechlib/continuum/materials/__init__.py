"""Materials under one direct stress: stress-strain curves, tests on specimens, necking, creep and relaxation."""
