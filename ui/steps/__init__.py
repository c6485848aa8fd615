"""The pages of the panel, one for each step of a job."""
