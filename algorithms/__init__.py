"""The Processing provider: layers in, one call of `core/`, layers out."""
