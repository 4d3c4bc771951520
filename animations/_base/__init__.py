"""What effects, scenes and playlists all stand on: checks, time, memory and strips."""
