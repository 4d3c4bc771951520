"""The page of `--web`, and WLED's JSON API. A thread of their own serves them."""
