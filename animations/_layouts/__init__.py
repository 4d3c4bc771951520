"""Makes layouts from grids, points and files, and finds their rows and columns."""
