"""Each tool as the toolbox and the command line both show it: its title, its help, and how a result becomes outputs."""
