"""Sets the arguments of frames beside PredPatt's, and says why they differ."""
