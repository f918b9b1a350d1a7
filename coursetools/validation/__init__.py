"""The validation page: our fits beside the published figures, and the calibration study."""
