"""The inputs of each job, declared once for the toolbox, Python and the manual. Nothing here imports pandas."""
