"""The general path: places tasks with named people and a roster, keeping every rule at once."""
