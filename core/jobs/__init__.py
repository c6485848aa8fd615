"""A file for each public entry, which reads like that job's steps."""
