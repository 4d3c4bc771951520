"""What scenes and playlists do with their layers. A board loads each part when it is needed."""
