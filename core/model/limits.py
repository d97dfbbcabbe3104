"""Sizes beyond which a figure is taken for a slip of the keyboard."""

from core.model.plan import DAY

HORIZON_YEARS = 50
# Minutes from the plan's start; working time is never laid out further.
HORIZON = HORIZON_YEARS * 365 * DAY
LARGEST_NUMBER = 10**9
FIRST_YEAR = 1900
LAST_START_YEAR = 2999
