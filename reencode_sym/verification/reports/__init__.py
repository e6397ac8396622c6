"""What a run gives back, and the file of a counterexample."""
