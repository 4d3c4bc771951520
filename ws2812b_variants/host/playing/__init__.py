"""Plays frames until the user stops them."""
