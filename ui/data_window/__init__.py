"""The window that shows the user's own rows, and takes their choices and corrections."""
