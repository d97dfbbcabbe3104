"""What a page shows until there is a result for it."""

from core.model.language import tr
from core.model.problem import Ref
from gui.document import Document
from gui.text import set_role
from gui.widgets import EmptyState


class WaitingRoom(EmptyState):
    def __init__(self, document: Document, icon: str) -> None:
        super().__init__(icon, "", "")
        self._document = document
        self.solve = self.add_button(tr("Solve"), document.solve_requested.emit)
        self.enter_rates = self.add_button(tr("Enter rates"), lambda: document.reveal_requested.emit(Ref("person", "")))
        set_role(self.enter_rates, "primary")

    def explain(self, title: str, text: str, needs_rates: bool) -> None:
        """The words give way to news of a running search, or of missing rates."""
        search = self._document.search
        unpaid = needs_rates and not any(person.rate for person in self._document.plan.people)
        self.enter_rates.setVisible(unpaid)
        self.solve.setVisible(not unpaid and not search.running)
        if unpaid:
            self.say(
                tr("This plan has no costs to trade"), tr("Enter hourly rates in the Rate column of the People page.")
            )
        elif search.running and not search.seconds:
            self.say(
                tr("Getting ready…"), tr("The first Solve on a computer takes longer. You can go on working meanwhile.")
            )
        elif search.running:
            self.say(tr("Solving…"), tr("The first result appears here as soon as there is one."))
        else:
            self.say(title, text)
