"""What the user has chosen for a job, and how that becomes runs, layers and a record."""
