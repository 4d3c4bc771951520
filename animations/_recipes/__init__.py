"""What the effects in `effects/` are made from."""
