"""An office's record of who has read which provision's encoding, and whether that still holds."""
