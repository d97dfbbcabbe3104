"""What the page's banner has to say."""

from datetime import datetime

from core.analysis.crew_size import Count
from core.model.language import tr
from core.model.plan import Plan, Skill
from core.model.schedule import Schedule
from core.reports.crew_size import crew_text
from gui.review import Review


def finish_out_of_reach(plan: Plan, answer: Schedule, review: Review) -> datetime | None:
    """The finish of an answer that missed the deadline when it was found, so that solving again would not help."""
    finish = max((piece.end for piece in answer.pieces), default=plan.start)
    found_late = answer.figures and answer.figures.late and answer.figures == review.figures and not review.faults
    return finish if found_late and plan.deadline and finish > plan.deadline else None


def hiring_text(rows: list[Count]) -> str:
    """What making up these numbers adds, and what it leaves in the plan."""
    kinds = [[row for row in rows if isinstance(row.resource, Skill) == people] for people in (True, False)]
    hires, machines = (sum(row.missing for row in kind) for kind in kinds)
    news = [tr("Added {crew}.", crew=crew_text(hires, machines))]
    if any(spare := [sum(row.spare for row in kind) for kind in kinds]):
        news.append(tr("The plan keeps {crew} that it could do without.", crew=crew_text(*spare)))
    if hires:
        news.append(tr("You can name new people on the People page."))
    return " ".join(news)
