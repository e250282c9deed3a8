"""Turns sheets of cells into a plan, and notes every guess on the way."""
