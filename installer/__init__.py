"""First-run set-up. It uses only the standard library, since nothing else may be there yet."""
