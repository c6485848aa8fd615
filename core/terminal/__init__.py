"""The command line, `forest-carbon`. Its options come from the same declarations as the toolbox."""
