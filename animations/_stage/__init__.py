"""What scenes and playlists do with their layers."""
