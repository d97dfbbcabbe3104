"""The Shifts page: working time, rest and the dates of the plan."""
