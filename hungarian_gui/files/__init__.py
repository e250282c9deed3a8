"""Bytes to sheets to a reading to a plan, and the way back out."""
