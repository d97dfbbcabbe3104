"""Why the schedule is as it is, and what would make it shorter."""
