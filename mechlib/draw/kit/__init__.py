"""The drawing kit: quick artists for the marks that textbook figures are made of."""
