"""What `serve --web` plays while no stream is coming. It knows neither HTTP nor WLED."""
