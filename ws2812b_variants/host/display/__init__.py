"""Shows simulated LEDs: in the terminal, in pictures and in GIFs."""
