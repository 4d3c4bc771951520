"""Reads and writes users' files and drives."""
