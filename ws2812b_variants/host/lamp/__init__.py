"""The lamp that `serve --web` plays between streams. It depends on neither HTTP nor WLED."""
