"""All that explains one valid schedule, worked out once."""

from core.analysis.bookings import Bookings
from core.analysis.chain import deciding_chain
from core.analysis.floats import latest_pieces
from core.analysis.sequence import Sequence
from core.model.plan import Plan
from core.model.schedule import Schedule


class Workings:
    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.bookings = Bookings(plan, schedule)
        self.sequence = Sequence(self.bookings)
        self.chain = deciding_chain(self.bookings, self.sequence)
        self.latest = latest_pieces(self.bookings, self.sequence)

    def float_of(self, task: str) -> int:
        """In working minutes, or on the clock for an unattended task."""
        layout = self.bookings.layout
        return layout.worked(layout.tasks[task], layout.stretches[task][0].start, self.latest[task][0].start)
