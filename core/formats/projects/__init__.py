"""What MS Project and Primavera files have in common: outlines, working weeks, resources and progress."""
