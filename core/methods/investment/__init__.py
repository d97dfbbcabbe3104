"""Lu and Zhou (2019): the least investment that meets a deadline when a key resource has outages."""

from core.methods.investment.genetic import double_list_ga
from core.methods.investment.stages import three_stage

__all__ = ["double_list_ga", "three_stage"]
