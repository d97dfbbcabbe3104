"""Pages that change the plan."""
