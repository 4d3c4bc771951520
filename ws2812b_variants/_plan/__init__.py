"""What runs once, as a strip is made. It does no I/O."""
