"""What only Blinka has: Linux boards, and USB adapters. None of it goes onto a board."""
