"""Heights and wood densities for the trees that lack them."""
