"""The transports. Each takes a finished plan, and is imported only when it is chosen."""
