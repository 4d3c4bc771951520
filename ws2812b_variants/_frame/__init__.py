"""What runs for every frame."""
