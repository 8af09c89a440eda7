"""The network that parts a mix into voice, drums, bass and other."""
