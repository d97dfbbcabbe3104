"""Changes to a plan, as pure functions.

Each returns a new plan whose unchanged parts are the same objects, or raises an InputError in the planner's words.
"""
